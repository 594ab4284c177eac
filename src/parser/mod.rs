//! [`Parser`] composes the stages.

pub mod backend;
pub mod classic;
mod options;
mod trace;

pub use options::{Constraint, Heads, Options};
pub use trace::{Built, Candidate, Selection, Trace, TracedState};

use crate::model::Card;
use crate::{Error, Result, Sentence, View};
use serde::{Deserialize, Serialize};

/// One analysis of a sentence, with its share of the probability among those offered.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reading {
    pub sentence: Sentence,
    pub probability: f32,
}

pub struct Parser {
    card: Card,
}

fn no_model<T>() -> Result<T> {
    Err(Error::model("no model format is defined yet"))
}

impl Parser {
    pub fn from_bytes(_bytes: &[u8]) -> Result<Self> {
        no_model()
    }

    /// `en` or `en-classic`.
    #[cfg(feature = "models")]
    pub fn built_in(_name: &str) -> Result<Self> {
        no_model()
    }

    pub fn card(&self) -> &Card {
        &self.card
    }

    /// Finds the trees of a sentence that has tokens. Tags that it has are kept.
    pub fn analyse(&self, _sentence: &Sentence, _options: &Options) -> Result<Sentence> {
        no_model()
    }

    /// Up to `count` distinct analyses, best first, chosen to differ.
    pub fn readings(&self, _sentence: &Sentence, _options: &Options, _count: usize) -> Result<Vec<Reading>> {
        no_model()
    }

    /// Adds the tree that `options.view` asks for and the sentence lacks, guided by the one that it has.
    pub fn convert(&self, _sentence: &Sentence, _options: &Options) -> Result<Sentence> {
        no_model()
    }

    /// The search for one kind of tree, step by step.
    pub fn trace(&self, _sentence: &Sentence, _kind: View, _options: &Options) -> Result<Trace> {
        no_model()
    }

    /// The candidates of a conversion from dependencies to phrases.
    pub fn selection(&self, _sentence: &Sentence, _options: &Options) -> Result<Selection> {
        no_model()
    }
}
