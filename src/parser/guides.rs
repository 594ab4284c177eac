//! The learned guides, with their moves renumbered for whichever parser they are to guide.

use super::backend::Inventory;
use crate::Result;
use crate::dependency::ArcEager;
use crate::linear::{Atom, Weights, atoms};
use crate::model::{DependencyGuide, GuideBalance, ModelFile, Perceptron, PhraseGuide};
use crate::phrase::{LabelAtoms, PhraseSystem};
use crate::search::System;

pub struct Guides {
    pub phrases: Option<Weights>,
    pub dependencies: Option<Weights>,
    pub balance: GuideBalance,
    pub label_atoms: LabelAtoms,
    pub relation_atoms: Vec<Atom>,
}

impl Guides {
    pub fn load(file: &ModelFile, Inventory { labels, relations, .. }: &Inventory) -> Result<Self> {
        let phrases =
            |PhraseGuide(guide)| renumber(&guide, labels, |names| PhraseSystem::new(1, names).moves());
        let dependencies =
            |DependencyGuide(guide)| renumber(&guide, relations, |names| ArcEager::new(1, names).moves());
        Ok(Self {
            phrases: file.get()?.map(phrases).transpose()?,
            dependencies: file.get()?.map(dependencies).transpose()?,
            balance: file.get()?.unwrap_or_default(),
            label_atoms: LabelAtoms::new(labels),
            relation_atoms: atoms(relations),
        })
    }
}

/// In both systems the moves that have no label come first, and then an equal run for each label.
fn renumber(guide: &Perceptron, names: &[String], moves: fn(usize) -> usize) -> Result<Weights> {
    let mut places: Vec<Option<u16>> = (0..moves(0) as u16).map(Some).collect();
    for name in guide.names.iter().take(Inventory::MOST) {
        let first = names.iter().position(|other| other == name).map(moves);
        places.extend((0..moves(1) - moves(0)).map(|kind| first.map(|first| (first + kind) as u16)));
    }
    guide.weights.unpack_as(moves(names.len()), &places)
}
