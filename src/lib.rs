//! Phrase-structure and dependency trees from a small model.
//!
//! The items at the root are the library's stable surface. The hidden modules serve the command, the
//! page and the tests, and may change in any release.

#[doc(hidden)]
pub mod error;
#[doc(hidden)]
pub mod limits;
#[doc(hidden)]
pub mod tree;

#[doc(hidden)]
pub mod format;
#[doc(hidden)]
pub mod text;

#[doc(hidden)]
pub mod draw;
#[doc(hidden)]
pub mod eval;

#[doc(hidden)]
pub mod linear;
#[doc(hidden)]
pub mod search;

#[doc(hidden)]
pub mod dependency;
#[doc(hidden)]
pub mod phrase;
#[doc(hidden)]
pub mod tag;

#[doc(hidden)]
pub mod convert;
#[doc(hidden)]
pub mod model;
#[doc(hidden)]
pub mod parser;
#[doc(hidden)]
pub mod widget;

#[doc(hidden)]
pub mod page;

#[cfg(feature = "train")]
#[doc(hidden)]
pub mod file;
#[cfg(feature = "train")]
#[doc(hidden)]
pub mod train;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[cfg(feature = "web")]
#[doc(hidden)]
pub mod web;

pub use error::{Error, ErrorKind, Position, Result};
pub use parser::{Constraint, Heads, Options, Parser, Reading};
pub use tree::{Dependency, DependencyTree, Phrase, PhraseTree, Sentence, Span, Token, View};
