//! The guides that a given tree or a user's constraint makes, and the choice among a search's N best.

mod agreement;
mod arc_constraints;
mod dependency_guide;
mod given_arcs;
mod given_phrases;
mod phrase_constraints;
mod phrase_guide;
mod project;
mod restyle;
mod textbook;

pub use agreement::{LAMBDA, blend, conflicts, head_agreement, interpolate, phrase_agreement};
pub use arc_constraints::{ArcConstraints, FixedArc};
pub use dependency_guide::DependencyGuideFeatures;
pub use given_arcs::{GivenArcs, Style};
pub use given_phrases::GivenPhrases;
pub use phrase_constraints::{FixedPhrase, PhraseConstraints};
pub use phrase_guide::PhraseGuideFeatures;
pub use project::project;
pub use restyle::head_table_style;
pub use textbook::treebank_phrases;

use crate::search::{NAT, Score};

/// What breaking a constraint costs: more than any model's preference, yet no dead end.
const PENALTY: Score = 4096 * NAT;
