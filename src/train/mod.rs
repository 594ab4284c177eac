//! Training: corpora, recipes and the perceptron.

pub mod corpus;
