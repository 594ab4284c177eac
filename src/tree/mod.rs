//! Tokens, phrase trees, dependency trees, and the head tables that lead from one to the other.

mod dependency;
mod phrase;
mod sentence;

pub use dependency::{Dependency, DependencyTree, TreeFault};
pub use phrase::{Event, Node, NodeId, Phrase, PhraseTree, TreeBuilder, category};
pub use sentence::{Columns, EmptyNode, Multiword, Sentence, Span, Token, View};
