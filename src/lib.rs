//! Phrase-structure and dependency trees from a small model.
//!
//! ```
//! use treelet::{Format, Parser};
//!
//! let parser = Parser::built_in("en")?;
//! for sentence in parser.parse("She saw the dog.")? {
//!     let brackets = Format::Brackets.write(&sentence, 1)?;
//!     assert_eq!(brackets, "(ROOT (S (NP (PRP She)) (VP (VBD saw) (NP (DT the) (NN dog))) (. .)))\n");
//!
//!     let arc = &sentence.dependencies.as_ref().unwrap().arcs()[0];
//!     assert_eq!((arc.relation.as_str(), arc.head), ("nsubj", Some(1)));
//! }
//! # Ok::<(), treelet::Error>(())
//! ```
//!
//! Given tokens, under a constraint:
//!
//! ```
//! use treelet::{Constraint, Input, Options, Parser};
//!
//! let sentence = &treelet::sentences("I ate the cake with a fork", Input::Tokens)?[0];
//! let mut options = Options::default();
//! options.constraints.push(Constraint::Phrase { from: 2, to: 7, label: None });
//! let tree = Parser::built_in("en")?.analyse(sentence, &options)?.phrases.unwrap();
//! assert!(tree.phrases().iter().any(|phrase| (phrase.from, phrase.to) == (2, 7)));
//! # Ok::<(), treelet::Error>(())
//! ```
//!
//! Converting a given tree, and drawing both:
//!
//! ```
//! use treelet::{Options, Parser, View};
//!
//! let given = &treelet::read_trees("(S (NP (PRP We)) (VP (VBD left)))")?[0];
//! let both = Parser::built_in("en")?.convert(given, &Options::default())?;
//! assert!(treelet::svg(&both, View::Both).contains(">nsubj<"));
//! # Ok::<(), treelet::Error>(())
//! ```
//!
//! The default feature, `cli`, brings the command's dependencies. A library needs only `models`, for
//! [`Parser::built_in`], or no feature at all with [`Parser::from_bytes`].
//!
//! The items at the root are the library's stable surface. The hidden modules serve the command, the
//! page and the tests, and may change in any release.

#[doc(hidden)]
pub mod error;
#[doc(hidden)]
pub mod limits;
mod sort;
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
pub mod segment;
#[doc(hidden)]
pub mod tag;

#[doc(hidden)]
pub mod neural;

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
pub use format::{Format, read as read_trees};
pub use parser::{Constraint, Heads, Options, Parser, Reading};
pub use text::{Input, sentences};
pub use tree::{Dependency, DependencyTree, Phrase, PhraseTree, Sentence, Span, Token, View};

/// A standalone picture of those of the trees in `view` that the sentence has.
pub fn svg(sentence: &Sentence, view: View) -> String {
    draw::svg(sentence, view, &draw::Style::default(), &draw::table_width)
}
