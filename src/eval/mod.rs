//! Scores against gold trees.
