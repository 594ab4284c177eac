//! `treelet train`.

use super::arguments::Decoding;
use std::path::PathBuf;

const USAGE: &str = "treelet train RECIPE.toml --data DIR --out FILE
       treelet train [--phrases TRAIN] [--dependencies TRAIN] --dev DEV... --out FILE";

/// Train a model, from a recipe or from your own treebank
#[derive(clap::Args)]
#[command(override_usage = USAGE)]
#[command(group = clap::ArgGroup::new("source").required(true).multiple(true))]
#[command(group = clap::ArgGroup::new("treebank").multiple(true).requires("dev"))]
pub struct Arguments {
    /// A recipe, which names corpora and settings
    #[arg(value_name = "RECIPE.toml", group = "source", requires = "data", conflicts_with_all = ["treebank", "dev"])]
    recipe: Option<PathBuf>,
    /// The folder that holds the recipe's corpora
    #[arg(long, value_name = "DIR", conflicts_with = "treebank")]
    data: Option<PathBuf>,
    /// Bracketed trees to learn from
    #[arg(long, value_name = "TRAIN", groups = ["source", "treebank"])]
    phrases: Option<PathBuf>,
    /// CoNLL-U to learn from
    #[arg(long, value_name = "TRAIN", groups = ["source", "treebank"])]
    dependencies: Option<PathBuf>,
    /// Held-out trees of each kind, scored after each epoch
    #[arg(long, value_name = "DEV", num_args = 1..)]
    dev: Vec<PathBuf>,
    /// The model file to write
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    #[command(flatten)]
    decoding: Decoding,
}

pub fn run(_arguments: Arguments) -> anyhow::Result<()> {
    anyhow::bail!("there is no trainer in this build")
}
