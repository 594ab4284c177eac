//! The phrase parser, and its guide.

use super::{GUIDE_BEAM, Workshop, forgetful};
use crate::convert::{GivenArcs, PhraseGuideFeatures, Style};
use crate::eval::{BracketScores, Counts};
use crate::linear::{Features, Linear, Weights, Words};
use crate::model::{Perceptron, PhraseGuide, PhraseParser};
use crate::phrase::{Action, LabelAtoms, PhraseFeatures, PhraseSystem, Templates, oracle, phrases};
use crate::search::{Move, System, Width, search};
use crate::train::decode::{Update, mistakes};
use crate::train::examples::{Example, inventory};
use crate::train::learner::Task;
use crate::train::random::Random;
use crate::tree::{DependencyTree, PhraseTree, Sentence};
use anyhow::Result;

/// A sentence to parse, with the tree that guides it if there is one.
struct Item<'a> {
    example: &'a Example,
    /// None for a development tree with a label that training lacks.
    gold: Option<Vec<Move>>,
    given: Option<GivenArcs>,
}

struct Phrases<'a> {
    labels: &'a [String],
    atoms: LabelAtoms,
    templates: Templates,
    beam: usize,
}

impl<'a> Phrases<'a> {
    fn item(&self, example: &'a Example, given: Option<(&DependencyTree, Style)>) -> Option<Item<'a>> {
        let gold = oracle(example.sentence.phrases.as_ref()?, &example.sentence.tokens, self.labels);
        let gold = gold.map(|moves| [moves, vec![Action::Idle.step()]].concat());
        Some(Item {
            example,
            gold,
            given: given.map(|(tree, style)| GivenArcs::new(&tree.projective(), &example.tags(), style)),
        })
    }

    fn system(&self, item: &Item) -> PhraseSystem {
        PhraseSystem::new(item.example.forms.len(), self.labels.len())
    }

    fn parser(&self, words: Words) -> PhraseFeatures<'_> {
        PhraseFeatures { words, labels: &self.atoms, templates: self.templates }
    }

    fn judge(
        &self,
        item: &Item,
        features: impl Features<PhraseSystem>,
        weights: &Weights,
    ) -> Vec<(i64, Counts)> {
        let gold = &item.example.sentence;
        let mut found = Sentence { tokens: gold.tokens.clone(), ..Sentence::default() };
        let beam = search(self.system(item), &mut Linear::new(weights, features), Width::of(self.beam));
        let judged = beam.states().map(|state| {
            found.phrases = Some(PhraseTree::from_phrases(&gold.tokens, &phrases(state, self.labels)));
            let mut scores = BracketScores::default();
            (state.score(), scores.add(gold, &found).map(|()| scores.brackets).unwrap_or_default())
        });
        judged.collect()
    }
}

impl<'a> Task for Phrases<'a> {
    type Example = Item<'a>;

    fn classes(&self) -> usize {
        PhraseSystem::new(1, self.labels.len()).moves()
    }

    fn mistakes(&self, item: &Item, weights: &Weights, random: &mut Random) -> Vec<Update> {
        let Some(gold) = &item.gold else { return Vec::new() };
        let words = forgetful(item.example.training_words(item.given.is_some(), random), random);
        match &item.given {
            None => mistakes(self.system(item), self.parser(words), gold, weights, self.beam),
            Some(given) => mistakes(
                self.system(item),
                PhraseGuideFeatures { words, labels: &self.atoms, given },
                gold,
                weights,
                self.beam,
            ),
        }
    }

    fn answers(&self, item: &Item, weights: &Weights) -> Vec<(i64, Counts)> {
        match &item.given {
            None => self.judge(item, self.parser(item.example.guessed_words()), weights),
            Some(given) => self.judge(
                item,
                PhraseGuideFeatures { words: item.example.words.clone(), labels: &self.atoms, given },
                weights,
            ),
        }
    }
}

impl Workshop<'_> {
    fn labels(&self) -> Vec<String> {
        let trees = self.train.iter().filter_map(|example| example.sentence.phrases.as_ref());
        // In a big treebank, a label seen a handful of times is a slip, and each label slows every state.
        let least = 1 + trees.clone().count() / 4_000;
        inventory(trees.flat_map(PhraseTree::phrases).map(|phrase| phrase.label), least)
    }

    pub fn phrase_parser(&mut self) -> Result<()> {
        let (names, settings, templates) = (self.labels(), self.recipe.phrases, self.recipe.templates);
        if names.is_empty() || settings.epochs == 0 {
            return Ok(());
        }
        let task = Phrases { labels: &names, atoms: LabelAtoms::new(&names), templates, beam: settings.beam };
        let learned = self.learn(
            ("phrases", &task),
            (settings.epochs, settings.weights),
            (templates, settings.beam),
            |example| task.item(example, None).map(|item| (item, 1.0)).into_iter().collect(),
        )?;
        self.note("bracket F1", &learned);
        self.file.put(&PhraseParser {
            perceptron: Perceptron { names, weights: learned.weights },
            templates,
            beam: settings.beam,
        });
        Ok(())
    }

    /// Every phrase tree is a pair with its own head-table dependencies. One that comes with a UD tree
    /// teaches that style instead, with its relations and without.
    pub fn phrase_guide(&mut self) -> Result<()> {
        let (names, settings) = (self.labels(), self.recipe.guides);
        if names.is_empty() || settings.epochs == 0 {
            return Ok(());
        }
        let has_plain_trees = self
            .train
            .iter()
            .any(|example| example.sentence.phrases.is_some() && example.sentence.dependencies.is_none());
        let task = Phrases {
            labels: &names,
            atoms: LabelAtoms::new(&names),
            templates: Templates::default(),
            beam: GUIDE_BEAM,
        };
        let learned =
            self.learn(("phrase guide", &task), (settings.epochs, settings.phrase_weights), (), |example| {
                let Some(table) = example.sentence.phrases.as_ref().map(PhraseTree::dependencies) else {
                    return Vec::new();
                };
                let pairs = match &example.sentence.dependencies {
                    Some(tree) if has_plain_trees => {
                        vec![(tree, Style::Universal, 1.5), (tree, Style::Bare, 0.7)]
                    }
                    Some(tree) => vec![
                        (tree, Style::Universal, 1.0),
                        (tree, Style::Bare, 0.5),
                        (&table, Style::Table, 1.0),
                    ],
                    None => vec![(&table, Style::Table, 1.0), (&table, Style::Bare, 0.1)],
                };
                pairs
                    .into_iter()
                    .filter_map(|(tree, style, share)| {
                        Some((task.item(example, Some((tree, style)))?, share))
                    })
                    .collect()
            })?;
        self.note("bracket F1 of the guide alone", &learned);
        self.file.put(&PhraseGuide(Perceptron { names, weights: learned.weights }));
        Ok(())
    }
}
