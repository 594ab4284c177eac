//! The options that several commands share.

use super::output::To;
use crate::file::Encoding;
use crate::{Heads, Options, Parser, View};
use anyhow::{Context, Result, bail};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use std::path::{Path, PathBuf};

const BUILT_IN: [&str; 2] = ["en", "en-classic"];
const MOST_THREADS: usize = 256;

#[derive(clap::Args)]
pub struct Decoding {
    /// The input's encoding, such as windows-1252 or gb18030 [default: UTF-8 or UTF-16]
    #[arg(long, value_name = "NAME")]
    pub encoding: Option<Encoding>,
}

#[derive(clap::Args)]
pub struct Files {
    /// Files to read; none, or -, is standard input
    #[arg(value_name = "FILE", default_value = "-", hide_default_value = true)]
    pub paths: Vec<PathBuf>,
    #[command(flatten)]
    pub decoding: Decoding,
    /// Report each bad sentence and do the rest; the exit code is still 1
    #[arg(long)]
    pub keep_going: bool,
    /// Sentences to work on at once [default: one for each core]
    #[arg(long, value_name = "N", value_parser = up_to(MOST_THREADS))]
    pub threads: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Language {
    Auto,
    En,
    Zh,
}

#[derive(clap::Args)]
pub struct Analysis {
    /// The trees that text, svg and json show
    #[arg(long, value_parser = one_of(&[("phrases", View::Phrases), ("dependencies", View::Dependencies), ("both", View::Both)]))]
    pub view: Option<View>,
    /// The style of dependencies: Universal Dependencies, or heads by table
    #[arg(long, default_value = "ud", value_parser = one_of(&[("ud", Heads::Ud), ("collins", Heads::Collins)]))]
    heads: Heads,
    /// The language, which chooses a built-in model
    #[arg(long, default_value = "auto")]
    lang: Language,
    /// A built-in model (en, en-classic) or a model file
    #[arg(long, value_name = "NAME|FILE")]
    model: Option<PathBuf>,
    /// The beam's width [default: the model's own]
    #[arg(long, value_name = "N", value_parser = up_to(crate::limits::BEAM))]
    beam: Option<usize>,
}

impl Analysis {
    pub fn parser(&self) -> Result<Parser> {
        match (&self.model, self.lang) {
            (Some(model), _) => load(model),
            (None, Language::Zh) => load(Path::new("zh")),
            (None, _) => load(Path::new("en")),
        }
    }

    pub fn names_model(&self) -> bool {
        self.model.is_some()
    }

    /// `shown` is what a picture shows if `--view` does not say.
    pub fn options(&self, to: To, shown: View) -> Options {
        let view = match to.format() {
            Some(format) => format.view(),
            None => self.view.unwrap_or(if to == To::Json { View::Both } else { shown }),
        };
        Options { view, heads: self.heads, beam: self.beam, ..Options::default() }
    }
}

pub fn load(model: &Path) -> Result<Parser> {
    let name = model.to_string_lossy();
    if BUILT_IN.contains(&&*name) {
        return Ok(Parser::built_in(&name)?);
    } else if name == "zh" && !model.is_file() {
        bail!("there is no built-in Chinese model; train one with `treelet train`, and pass it with --model");
    }
    let missing =
        || format!("{name}: neither a built-in model ({}) nor a file that can be read", BUILT_IN.join(", "));
    Parser::from_bytes(&std::fs::read(model).with_context(missing)?).context(name.into_owned())
}

pub fn up_to(limit: usize) -> impl Fn(&str) -> Result<usize, String> + Clone {
    move |text| {
        let number = text.parse().ok().filter(|number| (1..=limit).contains(number));
        number.ok_or_else(|| format!("expected a number from 1 to the limit of {limit}"))
    }
}

fn one_of<T: Copy + Send + Sync>(choices: &'static [(&'static str, T)]) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(choices.iter().map(|(name, _)| name)).try_map(|chosen| {
        choices.iter().find(|(name, _)| *name == chosen).map(|choice| choice.1).ok_or("unknown")
    })
}
