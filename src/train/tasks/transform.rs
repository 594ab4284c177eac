//! Iterative transformation (Jiang et al. 2012): a phrase treebank of another standard is turned into ours by
//! guided parsers, which are trained in both directions on each other's output.

use super::phrase_task::{Given, Phrases, judge};
use super::{GUIDE_BEAM, Workshop};
use crate::linear::Weights;
use crate::train::examples::{Example, Role};
use crate::train::learner::Task;
use crate::train::progress;
use crate::tree::{Phrase, PhraseTree};
use anyhow::Result;
use rayon::prelude::*;

/// How many candidates predict-self converts back.
const CANDIDATES: usize = 3;

type Trees = Vec<Vec<Phrase>>;

/// A treebank, with the task of building trees in its standard.
struct Standard<'a> {
    examples: Vec<&'a Example>,
    task: Phrases<'a>,
}

fn phrases_of(example: &Example) -> Given {
    Given::Phrases(example.sentence.phrases.as_ref().map(PhraseTree::phrases).unwrap_or_default())
}

impl<'a> Standard<'a> {
    fn best(&self, example: &'a Example, given: Given, weights: &Weights) -> Vec<Phrase> {
        self.task.parse(&self.task.item(example, None, given), weights).swap_remove(0).1
    }

    /// Another standard's trees in this one. With a converter back, the candidate that best gives the
    /// original again is taken (predict-self).
    fn convert(&self, other: &Self, weights: &Weights, back: Option<&Weights>) -> Trees {
        let convert = |&example: &&'a Example| {
            let mut candidates =
                self.task.parse(&self.task.item(example, None, phrases_of(example)), weights);
            candidates.dedup_by(|one, other| one.1 == other.1);
            let mut candidates = candidates.into_iter().map(|candidate| candidate.1);
            let Some(back) = back else { return candidates.next().unwrap_or_default() };
            let errors = |phrases: &Vec<Phrase>| {
                let counts =
                    judge(&example.sentence, &other.best(example, Given::Phrases(phrases.clone()), back));
                counts.gold + counts.system - 2 * counts.correct
            };
            candidates.take(CANDIDATES).min_by_key(errors).unwrap_or_default()
        };
        other.examples.par_iter().map(convert).collect()
    }
}

impl Workshop<'_> {
    /// A parser for a standard; given the same sentences' trees in the other, a converter into it.
    fn learn_standard<'a>(
        &self,
        name: &str,
        standard: &Standard<'a>,
        given: Option<&Trees>,
    ) -> Result<Weights> {
        let item = |(at, &example): (usize, &&'a Example)| {
            let given = given.map_or(Given::Nothing, |trees| Given::Phrases(trees[at].clone()));
            (standard.task.item(example, example.sentence.phrases.as_ref(), given), 1.0)
        };
        let train: Vec<_> = standard.examples.iter().enumerate().map(item).collect();
        let plan = (name, self.recipe.transformation.epochs, usize::MAX);
        let learned = self.learn_from(plan, &standard.task, (self.recipe.templates, given), &train, &[])?;
        progress::say(name);
        Ok(learned.weights.unpack(standard.task.classes())?)
    }

    fn standard(&self, role: Role) -> Standard<'_> {
        let examples: Vec<&Example> = self
            .train
            .iter()
            .filter(|example| example.role == role && example.sentence.phrases.is_some())
            .collect();
        let trees = examples.iter().filter_map(|example| example.sentence.phrases.as_ref());
        Standard { task: Phrases::new(trees, &self.pairs, self.recipe.templates, GUIDE_BEAM), examples }
    }

    /// Puts our standard's trees in place of those of the treebanks marked `transform`.
    pub fn transform(&mut self) -> Result<()> {
        let (settings, ours, theirs) =
            (self.recipe.transformation, self.standard(Role::Gold), self.standard(Role::Transform));
        if theirs.examples.is_empty() {
            return Ok(());
        }
        let parser = self.learn_standard("parser of the other standard", &theirs, None)?;
        let mut ours_as_theirs: Trees =
            ours.examples.par_iter().map(|example| theirs.best(example, Given::Nothing, &parser)).collect();
        let (mut theirs_as_ours, mut back) = (Trees::new(), None);
        for round in 0..=settings.rounds {
            if round > 0 {
                let weights =
                    self.learn_standard(&format!("converter back {round}"), &theirs, Some(&theirs_as_ours))?;
                ours_as_theirs = theirs.convert(&ours, &weights, None);
                back = settings.predict_self.then_some(weights);
            }
            let weights = self.learn_standard(&format!("converter {round}"), &ours, Some(&ours_as_theirs))?;
            theirs_as_ours = ours.convert(&theirs, &weights, back.as_ref());
        }
        self.changed(&theirs_as_ours);
        let examples = self
            .train
            .iter_mut()
            .filter(|example| example.role == Role::Transform && example.sentence.phrases.is_some());
        examples.zip(theirs_as_ours).for_each(|(example, phrases)| example.set_phrases(Some(&phrases)));
        Ok(())
    }
}
