//! A recipe: the TOML that says what a model is made from. `docs/training.md` describes each key.

use super::corpus::{Kind, Source, Split};
use crate::file::Encoding;
use crate::model::GuideBalance;
use crate::phrase::Templates;
use crate::{Position, limits};
use anyhow::{Result, anyhow, ensure};
use serde::{Deserialize, Serialize};
use std::path::{Path, PathBuf};

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Recipe {
    #[serde(skip)]
    pub text: String,
    pub name: String,
    pub language: String,
    pub licence: String,
    pub seed: u64,
    /// The share of short sentences that are also seen in lower case, or without their final stop.
    pub variants: f32,
    pub treebank: Vec<Treebank>,
    pub dev: Vec<Source>,
    pub raw: Raw,
    pub tagger: Tagger,
    pub phrases: Parser,
    pub templates: Templates,
    pub dependencies: Parser,
    pub guides: Guides,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Treebank {
    pub kind: Kind,
    pub path: PathBuf,
    pub encoding: Option<Encoding>,
    pub credit: Option<String>,
    /// How many times an epoch sees each sentence.
    #[serde(default = "once")]
    pub weight: f32,
    /// Take only the first so many.
    pub sentences: Option<usize>,
}

fn once() -> f32 {
    1.0
}

impl Treebank {
    pub fn source(&self) -> Source {
        Source { kind: self.kind, path: self.path.clone(), split: Split::Train, encoding: self.encoding }
    }
}

/// Unlabelled text, and what is learned from it.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Raw {
    pub files: Vec<PathBuf>,
    pub credit: Option<String>,
    /// How many of the commonest words get a cluster.
    pub clustered: usize,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Tagger {
    pub epochs: usize,
    pub folds: usize,
    pub weights: usize,
}

impl Default for Tagger {
    fn default() -> Self {
        Self { epochs: 6, folds: 5, weights: 300_000 }
    }
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Parser {
    /// With none, the model has no such parser.
    pub epochs: usize,
    pub beam: usize,
    pub weights: usize,
}

impl Default for Parser {
    fn default() -> Self {
        Self { epochs: 10, beam: 16, weights: 1_000_000 }
    }
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Guides {
    pub epochs: usize,
    pub phrase_weights: usize,
    pub dependency_weights: usize,
    pub balance: GuideBalance,
}

impl Default for Guides {
    fn default() -> Self {
        Self {
            epochs: 6,
            phrase_weights: 250_000,
            dependency_weights: 80_000,
            balance: GuideBalance::default(),
        }
    }
}

impl Recipe {
    /// An error starts with the line and column, where it has them.
    pub fn from_toml(text: &str) -> Result<Self> {
        let mut recipe: Self = toml::from_str(text).map_err(|error| {
            let Position { line, column, .. } = Position::of(text, error.span().map_or(0, |span| span.start));
            anyhow!("{line}:{column}: {}", error.message())
        })?;
        recipe.text = text.replace("\r\n", "\n");
        Ok(recipe)
    }

    /// The default settings, for a user's own files.
    pub fn for_files(train: &[&Path], dev: &[PathBuf]) -> Result<Self> {
        let entry = |table: &str, path: &Path| {
            format!(
                "[[{table}]]\nkind = \"file\"\npath = {}\n",
                toml::Value::from(path.to_string_lossy().as_ref())
            )
        };
        let entries =
            train.iter().map(|path| entry("treebank", path)).chain(dev.iter().map(|path| entry("dev", path)));
        Self::from_toml(&entries.collect::<Vec<_>>().join("\n"))
    }

    /// Sets the encoding of the treebanks that name none.
    pub fn assume(&mut self, encoding: Option<Encoding>) {
        let train = self.treebank.iter_mut().map(|treebank| &mut treebank.encoding);
        train.chain(self.dev.iter_mut().map(|dev| &mut dev.encoding)).for_each(|own| *own = own.or(encoding));
    }

    /// Names what is wrong before any work is done.
    pub fn check(&self, data: &Path) -> Result<()> {
        ensure!(!self.treebank.is_empty(), "the recipe has no [[treebank]]");
        let paths =
            self.treebank.iter().map(|treebank| &treebank.path).chain(self.dev.iter().map(|dev| &dev.path));
        for path in paths.chain(&self.raw.files).map(|path| data.join(path)) {
            ensure!(path.exists(), "{}: there is no such file or folder", path.display());
        }
        for Treebank { path, weight, .. } in &self.treebank {
            ensure!(
                *weight > 0.0 && *weight <= 100.0,
                "the `weight` of {} must be above 0 and at most 100",
                path.display()
            );
        }
        for (name, Parser { beam, .. }) in [("phrases", self.phrases), ("dependencies", self.dependencies)] {
            ensure!((1..=limits::BEAM).contains(&beam), "`{name}.beam` must be from 1 to {}", limits::BEAM);
        }
        ensure!(self.tagger.epochs > 0, "`tagger.epochs` must be at least 1");
        ensure!(self.tagger.folds > 1, "`tagger.folds` must be at least 2");
        ensure!((0.0..=1.0).contains(&self.variants), "`variants` must be from 0 to 1");
        ensure!(self.raw.clustered == 0 || !self.raw.files.is_empty(), "`raw.clustered` needs `raw.files`");
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(toml: &str, message: &str) {
        let error = Recipe::from_toml(toml).and_then(|recipe| recipe.check(Path::new(""))).unwrap_err();
        assert!(error.to_string().starts_with(message), "{error}");
    }

    #[test]
    fn faults_are_named_before_the_work() {
        check("[phrases]\nepoch = 3", "2:1: unknown field `epoch`");
        check("seed = 1", "the recipe has no [[treebank]]");
        check("[[treebank]]\nkind = 'file'\npath = 'gone.ptb'", "gone.ptb: there is no such file");
        check(
            "[[treebank]]\nkind = 'file'\npath = '.'\n[phrases]\nbeam = 0",
            "`phrases.beam` must be from 1",
        );
    }
}
