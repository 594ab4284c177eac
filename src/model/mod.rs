//! The model file.

use serde::{Deserialize, Serialize};

/// What a model says of itself.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Card {
    pub name: String,
    pub language: String,
    /// The text of the recipe that made it.
    pub recipe: String,
    pub corpora: Vec<String>,
    pub licence: String,
    pub dev_scores: Vec<(String, f64)>,
}
