//! Training: corpora, recipes and the perceptron.
