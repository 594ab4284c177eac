//! Each part of a model as a task for the perceptron.

mod dependencies;
mod lexical;
mod phrases;
mod tags;

use super::checkpoints::fingerprint;
use super::examples::Example;
use super::learner::{Course, Learned, Learner, Task};
use super::random::Random;
use super::recipe::Recipe;
use crate::eval::Counts;
use crate::linear::Words;
use crate::model::ModelFile;
use anyhow::Result;

/// Guides make few mistakes, and a narrow beam finds them.
const GUIDE_BEAM: usize = 6;

/// A model in the making.
pub struct Workshop<'a> {
    pub recipe: &'a Recipe,
    pub learner: &'a Learner,
    pub train: Vec<Example>,
    pub dev: Vec<Example>,
    /// Covers the examples as they stand.
    pub fingerprint: u64,
    pub file: ModelFile,
    pub dev_scores: Vec<(String, f64)>,
}

impl Workshop<'_> {
    /// Trains on whatever `prepare` makes of the examples.
    fn learn<'e, T: Task>(
        &'e self,
        (name, task): (&str, &T),
        (epochs, size): (usize, usize),
        settings: impl serde::Serialize,
        prepare: impl Fn(&'e Example) -> Vec<(T::Example, f32)>,
    ) -> Result<Learned> {
        let weighed = |example: &'e Example| {
            prepare(example).into_iter().map(|(item, share)| (item, share * example.weight))
        };
        let train: Vec<_> = self.train.iter().flat_map(weighed).collect();
        let dev: Vec<_> = self.dev.iter().flat_map(&prepare).map(|item| item.0).collect();
        let fingerprint = fingerprint(&(self.fingerprint, settings));
        self.learner.learn(&Course { name, task, train: &train, dev: &dev, epochs, size, fingerprint })
    }

    fn note(&mut self, measure: &str, learned: &Learned) {
        self.dev_scores.retain(|score| score.0 != measure);
        self.dev_scores
            .extend(learned.dev_score.map(|score| (measure.to_owned(), (score * 100.0).round() / 100.0)));
    }
}

/// The words with a few made unknown, since new text has more unknown words than the treebank shows.
fn forgetful(mut words: Words, random: &mut Random) -> Words {
    (0..words.count()).filter(|_| random.chance(0.04)).for_each(|at| words.forget(at));
    words
}

fn accuracy(outcomes: impl Iterator<Item = bool>) -> Counts {
    outcomes.map(|is_right| Counts { gold: 1, system: 1, correct: is_right.into() }).sum()
}
