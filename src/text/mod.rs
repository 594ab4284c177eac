//! Sentences and tokens by rule.
