//! The dependency parser, and its guide.

use super::{GUIDE_BEAM, Workshop, accuracy, forgetful};
use crate::convert::{DependencyGuideFeatures, GivenPhrases};
use crate::dependency::{ArcEager, DependencyFeatures, arcs, oracle};
use crate::eval::Counts;
use crate::linear::{Atom, Features, Linear, Weights, atoms};
use crate::model::{DependencyGuide, DependencyParser, Perceptron};
use crate::search::{Move, System, Width, search};
use crate::train::decode::{Update, mistakes};
use crate::train::examples::{Example, inventory};
use crate::train::learner::Task;
use crate::train::random::Random;
use crate::tree::{Dependency, DependencyTree};
use anyhow::Result;

/// A sentence to parse, with the tree that guides it if there is one.
struct Item<'a> {
    example: &'a Example,
    tree: &'a DependencyTree,
    /// None for a development tree with a relation that training lacks.
    gold: Option<Vec<Move>>,
    given: Option<GivenPhrases>,
}

struct Dependencies<'a> {
    relations: &'a [String],
    atoms: Vec<Atom>,
    beam: usize,
}

impl<'a> Dependencies<'a> {
    fn items(&self, example: &'a Example, given: Option<GivenPhrases>) -> Vec<(Item<'a>, f32)> {
        let item = |tree| (Item { example, tree, gold: oracle(tree, self.relations), given }, 1.0);
        example.sentence.dependencies.as_ref().map(item).into_iter().collect()
    }

    fn system(&self, item: &Item) -> ArcEager {
        ArcEager::new(item.example.forms.len(), self.relations.len())
    }

    fn judge(&self, item: &Item, features: impl Features<ArcEager>, weights: &Weights) -> Vec<(i64, Counts)> {
        let is_same = |(one, other): (&Dependency, &Dependency)| {
            one.head == other.head
                && (one.head.is_none() || one.relation.split(':').next() == other.relation.split(':').next())
        };
        let beam = search(self.system(item), &mut Linear::new(weights, features), Width::of(self.beam));
        let judge =
            |state| accuracy(arcs(state, self.relations).arcs().iter().zip(item.tree.arcs()).map(is_same));
        beam.states().map(|state| (state.score(), judge(state))).collect()
    }
}

impl<'a> Task for Dependencies<'a> {
    type Example = Item<'a>;

    fn classes(&self) -> usize {
        ArcEager::new(1, self.relations.len()).moves()
    }

    fn mistakes(&self, item: &Item, weights: &Weights, random: &mut Random) -> Vec<Update> {
        let Some(gold) = &item.gold else { return Vec::new() };
        let (words, relations) =
            (forgetful(item.example.training_words(item.given.is_some(), random), random), &self.atoms);
        match &item.given {
            None => {
                mistakes(self.system(item), DependencyFeatures { words, relations }, gold, weights, self.beam)
            }
            Some(given) => mistakes(
                self.system(item),
                DependencyGuideFeatures { words, relations, given },
                gold,
                weights,
                self.beam,
            ),
        }
    }

    fn answers(&self, item: &Item, weights: &Weights) -> Vec<(i64, Counts)> {
        let (example, relations) = (item.example, &self.atoms);
        match &item.given {
            None => {
                self.judge(item, DependencyFeatures { words: example.guessed_words(), relations }, weights)
            }
            Some(given) => self.judge(
                item,
                DependencyGuideFeatures { words: example.words.clone(), relations, given },
                weights,
            ),
        }
    }
}

impl Workshop<'_> {
    fn relations(&self) -> Vec<String> {
        let trees = self.train.iter().filter_map(|example| example.sentence.dependencies.as_ref());
        let arcs = trees.flat_map(|tree| tree.projective().arcs().to_vec());
        inventory(arcs.filter(|arc| arc.head.is_some()).map(|arc| arc.relation), 1)
    }

    pub fn dependency_parser(&mut self) -> Result<()> {
        let (names, settings) = (self.relations(), self.recipe.dependencies);
        if names.is_empty() || settings.epochs == 0 {
            return Ok(());
        }
        let task = Dependencies { relations: &names, atoms: atoms(&names), beam: settings.beam };
        let learned = self.learn(
            ("dependencies", settings.epochs, settings.weights),
            &task,
            settings.beam,
            |example| task.items(example, None),
        )?;
        self.note("LAS", &learned);
        self.file.put(&DependencyParser {
            perceptron: Perceptron { names, weights: learned.weights },
            beam: settings.width(),
        });
        Ok(())
    }

    /// Learns from the sentences that have both trees.
    pub fn dependency_guide(&mut self) -> Result<()> {
        let (names, settings) = (self.relations(), self.recipe.guides);
        if !self.train.iter().any(Example::has_both_trees) || settings.epochs == 0 {
            return Ok(());
        }
        let task = Dependencies { relations: &names, atoms: atoms(&names), beam: GUIDE_BEAM };
        let learned = self.learn(
            ("dependency guide", settings.epochs, settings.dependency_weights),
            &task,
            (),
            |example| {
                let given = example
                    .sentence
                    .phrases
                    .clone()
                    .filter(|_| example.has_both_trees())
                    .map(GivenPhrases::new);
                given.map_or(Vec::new(), |given| task.items(example, Some(given)))
            },
        )?;
        self.note("LAS of the guide alone", &learned);
        self.file.put(&DependencyGuide(Perceptron { names, weights: learned.weights }));
        Ok(())
    }
}
