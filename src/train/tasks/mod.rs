//! Each part of a model as a task for the perceptron.

mod arc_guide;
mod dependencies;
mod heterogeneous;
mod lexical;
mod phrase_standard;
mod phrase_task;
mod phrases;
mod rerank;
mod semi_supervised;
mod span_guide;
mod tags;
mod transform;
mod translated;
mod words;

use super::checkpoints::fingerprint;
use super::dictionary::Entry;
use super::examples::Example;
use super::learner::{Course, Learned, Learner, Task};
use super::random::Random;
use super::recipe::Recipe;
use crate::eval::Counts;
use crate::linear::{Clusters, Words};
use crate::model::ModelFile;
use crate::phrase::WordPairs;
use crate::text::Folding;
use anyhow::Result;
use serde::Serialize;
use std::path::Path;

/// Guides make few mistakes, and a narrow beam finds them.
const GUIDE_BEAM: usize = 6;

/// A model in the making.
pub struct Workshop<'a> {
    pub recipe: &'a Recipe,
    pub data: &'a Path,
    pub learner: &'a Learner,
    pub clusters: Clusters,
    pub pairs: WordPairs,
    pub dictionary: Vec<Entry>,
    pub folding: Folding,
    pub train: Vec<Example>,
    /// Sentences with no tree, for the segmenter.
    pub words_only: Vec<Example>,
    pub dev: Vec<Example>,
    /// Covers the examples and tables as they stand.
    pub fingerprint: u64,
    pub file: ModelFile,
    pub dev_scores: Vec<(String, f64)>,
}

/// One perceptron's name, epochs and most weights.
type Plan<'a> = (&'a str, usize, usize);

impl Workshop<'_> {
    /// Trains on whatever `prepare` makes of the examples, each with its share of their weight.
    fn learn<'e, T: Task>(
        &'e self,
        plan: Plan<'_>,
        task: &T,
        settings: impl Serialize,
        prepare: impl Fn(&'e Example) -> Vec<(T::Example, f32)>,
    ) -> Result<Learned> {
        let weighed = |example: &'e Example| {
            prepare(example).into_iter().map(|(item, share)| (item, share * example.weight))
        };
        let train: Vec<_> = self.train.iter().flat_map(weighed).collect();
        let dev: Vec<_> = self.dev.iter().flat_map(&prepare).map(|item| item.0).collect();
        self.learn_from(plan, task, settings, &train, &dev)
    }

    fn learn_from<T: Task>(
        &self,
        (name, epochs, size): Plan<'_>,
        task: &T,
        settings: impl Serialize,
        train: &[(T::Example, f32)],
        dev: &[T::Example],
    ) -> Result<Learned> {
        let fingerprint = fingerprint(&(self.fingerprint, settings));
        self.learner.learn(&Course { name, task, train, dev, epochs, size, fingerprint })
    }

    /// To be called with whatever changes the examples or tables, so that no checkpoint from before is used.
    fn changed(&mut self, change: impl Serialize) {
        self.fingerprint = fingerprint(&(self.fingerprint, change));
    }

    fn note(&mut self, measure: &str, learned: &Learned) {
        self.dev_scores.retain(|score| score.0 != measure);
        self.dev_scores
            .extend(learned.dev_score.map(|score| (measure.to_owned(), (score * 100.0).round() / 100.0)));
    }
}

/// Folds are runs of sentences, so that a document's rare words are as unknown as a new document's.
fn fold_of(index: usize, count: usize, folds: usize) -> usize {
    index / (count / (20 * folds)).max(1) % folds
}

/// The words with a few made unknown, since new text has more unknown words than the treebank shows.
fn forgetful(mut words: Words, random: &mut Random) -> Words {
    (0..words.count()).filter(|_| random.chance(0.04)).for_each(|at| words.forget(at));
    words
}

fn accuracy(outcomes: impl Iterator<Item = bool>) -> Counts {
    outcomes.map(|is_right| Counts { gold: 1, system: 1, correct: is_right.into() }).sum()
}
