//! Shift-reduce phrase-structure parsing (Zhu et al. 2013).

mod oracle;
mod system;

pub use oracle::oracle;
pub use system::{Action, Item, Label, PhraseSystem, Side, phrases, stack};
