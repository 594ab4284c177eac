//! What a caller can ask of the parser.

use crate::tree::View;
use serde::{Deserialize, Serialize};

/// The style of dependency tree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Heads {
    /// Universal Dependencies.
    #[default]
    Ud,
    /// Heads by table, read off the phrase tree.
    Collins,
}

/// Something that the trees must obey. Tokens count from 0, and a phrase covers `tokens[from..to]`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case", deny_unknown_fields)]
#[non_exhaustive]
pub enum Constraint {
    /// These words are a phrase, with this label if one is given.
    Phrase {
        from: usize,
        to: usize,
        label: Option<String>,
    },
    /// These words are no phrase, or none with this label.
    NoPhrase {
        from: usize,
        to: usize,
        label: Option<String>,
    },
    Tag {
        token: usize,
        tag: String,
    },
    /// The token depends on `head`, or is the root if there is none.
    Arc {
        token: usize,
        head: Option<usize>,
        relation: Option<String>,
    },
    /// In Chinese text, a word starts after this many characters (code points) of the sentence's `text`.
    /// The other constraints count the words that result.
    Boundary {
        at: usize,
    },
    /// No word starts there.
    NoBoundary {
        at: usize,
    },
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Options {
    /// The trees to find. Both are chosen together, so that they agree.
    pub view: View,
    pub heads: Heads,
    /// The beam's width, in place of the model's own.
    pub beam: Option<usize>,
    pub constraints: Vec<Constraint>,
}
