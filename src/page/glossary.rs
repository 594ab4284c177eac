//! Every label in plain words, with an example.

use crate::draw::Kind;
use crate::draw::label::Label;
use crate::tree::category;

/// Lines of `label | name | meaning | example` under a heading for each set. Square brackets mark the
/// part of the example that bears the label.
const TABLE: &str = include_str!("glossary.txt");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Set {
    Phrases,
    Tags,
    Universal,
    Relations,
    /// The labels of syntax courses, which no model uses.
    Courses,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Term {
    pub label: &'static str,
    pub name: &'static str,
    pub meaning: &'static str,
    pub example: &'static str,
}

pub fn terms(set: Set) -> impl Iterator<Item = Term> {
    let lines = TABLE.split("\n\n").nth(set as usize).unwrap_or_default().lines().skip(1);
    lines.filter_map(|line| {
        let mut fields = line.split(" | ");
        Some(Term {
            label: fields.next()?,
            name: fields.next()?,
            meaning: fields.next()?,
            example: fields.next()?,
        })
    })
}

/// A relation's subtype, or a label's function tags and markup, fall back on the plain label.
pub fn explain(kind: Kind, label: &str) -> Option<Term> {
    let find =
        |sets: &[Set], label: &str| sets.iter().flat_map(|&set| terms(set)).find(|term| term.label == label);
    if kind == Kind::Arc {
        return find(&[Set::Relations], label).or_else(|| find(&[Set::Relations], label.split(':').next()?));
    }
    let sets = [Set::Phrases, Set::Tags, Set::Universal, Set::Courses];
    let stem = Label::marked_up(category(label)).stem();
    find(&sets, label)
        .or_else(|| find(&sets, &stem))
        .or_else(|| find(&sets, "X′").filter(|_| stem.ends_with('′')))
}
