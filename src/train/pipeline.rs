//! From a recipe to a model file.

use super::checkpoints::{Checkpoints, fingerprint, write_whole};
use super::clusters::Bigrams;
use super::examples::{Example, Role, inventory, variant};
use super::learner::Learner;
use super::random::Random;
use super::recipe::Recipe;
use super::tasks::Workshop;
use super::{corpus, progress, raw};
use crate::linear::{Clusters, PackedTable};
use crate::model::{Card, ModelFile, WordClusters};
use crate::parser::model_forms;
use crate::phrase::WordPairs;
use crate::{Parser, Sentence};
use anyhow::{Context, Result, ensure};
use std::path::{Path, PathBuf};

/// A treebank with more XPOS tags than this has morphology in them, and its UPOS tags serve better.
const MOST_TAGS: usize = 200;

pub struct Job {
    pub recipe: Recipe,
    /// The folder that the recipe's paths start from.
    pub data: PathBuf,
    pub out: PathBuf,
    /// Where to keep checkpoints for good. Otherwise they lie beside `out` until it is written.
    pub work: Option<PathBuf>,
}

pub fn run(job: &Job) -> Result<()> {
    job.recipe.check(&job.data)?;
    let folder = job.out.parent().filter(|folder| *folder != Path::new(""));
    ensure!(folder.is_none_or(Path::is_dir), "cannot write {}: its folder does not exist", job.out.display());
    ensure!(!job.out.is_dir(), "cannot write {}: it is a folder", job.out.display());
    let (train, dev) = load(&job.recipe, &job.data)?;

    let scratch = PathBuf::from(format!("{}.checkpoints", job.out.display()));
    let learner = Learner {
        checkpoints: Checkpoints::open(job.work.as_ref().unwrap_or(&scratch))?,
        seed: job.recipe.seed,
        scores_each_epoch: !job.recipe.quiet,
    };
    let file = build(job, &learner, train, dev)?;
    Parser::from_file(&file).context("the treebanks gave no model")?;
    let bytes = file.to_bytes();
    write_whole(&job.out, &bytes)?;
    progress::say(format_args!("wrote {}: {:.2} MB", job.out.display(), bytes.len() as f64 / 1e6));
    if job.work.is_none() {
        std::fs::remove_dir_all(&scratch).with_context(|| format!("cannot remove {}", scratch.display()))?;
    }
    Ok(())
}

type Weighed = (Sentence, f32, Role);

fn load(recipe: &Recipe, data: &Path) -> Result<(Vec<Weighed>, Vec<Sentence>)> {
    let mut random = Random::new(&[recipe.seed]);
    let (mut train, mut dev) = (Vec::new(), Vec::new());
    for treebank in &recipe.treebank {
        let mut sentences = corpus::load(data, &treebank.source())?;
        sentences.truncate(treebank.sentences.unwrap_or(usize::MAX));
        let tokens: usize = sentences.iter().map(|sentence| sentence.tokens.len()).sum();
        progress::say(format_args!(
            "{}: {} sentences, {tokens} tokens",
            treebank.path.display(),
            sentences.len()
        ));
        for sentence in sentences {
            let variant = random.chance(recipe.variants).then(|| variant(&sentence, &mut random)).flatten();
            train.extend(
                [Some(sentence), variant]
                    .into_iter()
                    .flatten()
                    .map(|sentence| (sentence, treebank.weight, treebank.role)),
            );
        }
    }
    for source in &recipe.dev {
        dev.extend(corpus::load(data, source)?);
    }
    let has_phrases =
        train.iter().any(|(sentence, _, role)| sentence.phrases.is_some() && *role == Role::Gold);
    ensure!(
        !recipe.needs_phrases() || (has_phrases && recipe.phrases.epochs > 0),
        "a `role`, word pairs, a reranker and self-training each need a phrase parser, from a treebank with no `role`"
    );
    Ok((train, dev))
}

fn build(job: &Job, learner: &Learner, mut train: Vec<Weighed>, mut dev: Vec<Sentence>) -> Result<ModelFile> {
    let recipe = &job.recipe;
    let tokens = || train.iter().flat_map(|(sentence, ..)| &sentence.tokens);
    let tagged = tokens().filter_map(|token| token.xpos.as_ref());
    let is_poor = 2 * tagged.clone().count() < tokens().count() || inventory(tagged, 1).len() > MOST_TAGS;
    let is_universal =
        is_poor && 2 * tokens().filter(|token| token.upos.is_some()).count() > tokens().count();
    if is_universal {
        let sentences = train.iter_mut().map(|weighed| &mut weighed.0).chain(&mut dev);
        sentences
            .flat_map(|sentence| &mut sentence.tokens)
            .for_each(|token| token.xpos.clone_from(&token.upos));
    }

    let mut file = ModelFile::default();
    let packed = if recipe.raw.clustered > 0 { clusters(job, learner)? } else { PackedTable::default() };
    let (clusters, fingerprint) = (Clusters(packed.unpack()?), fingerprint(&(&train, &packed)));
    file.put(&WordClusters(packed));
    file.put(&recipe.guides.balance);
    file.put(&card(recipe, Vec::new()));
    let mut workshop = Workshop {
        recipe,
        data: &job.data,
        learner,
        train: train
            .into_iter()
            .map(|(sentence, weight, role)| Example::new(sentence, &clusters, weight, role))
            .collect(),
        dev: dev.into_iter().map(|sentence| Example::new(sentence, &clusters, 1.0, Role::Gold)).collect(),
        clusters,
        pairs: WordPairs::default(),
        fingerprint,
        file,
        dev_scores: Vec::new(),
    };
    workshop.tagger(is_universal)?;
    if !is_universal {
        workshop.upos()?;
    }
    workshop.lemmas()?;
    workshop.dependency_guide()?;
    workshop.dependency_parser()?;
    if workshop.has_phrases() {
        workshop.transform()?;
        workshop.phrase_guide()?;
        workshop.phrase_parser("phrases")?;
        workshop.word_pairs()?;
        workshop.convert_and_retrain()?;
        workshop.reranker()?;
        workshop.self_train()?;
    }
    workshop.file.put(&card(recipe, workshop.dev_scores));
    Ok(workshop.file)
}

fn card(recipe: &Recipe, dev_scores: Vec<(String, f64)>) -> Card {
    let credit =
        |credit: &Option<String>, path: &Path| credit.clone().unwrap_or_else(|| path.display().to_string());
    let treebanks = recipe.treebank.iter().map(|treebank| credit(&treebank.credit, &treebank.path));
    let or_else = |given: &str, otherwise: &str| if given.is_empty() { otherwise } else { given }.to_owned();
    Card {
        name: or_else(&recipe.name, "custom"),
        language: or_else(&recipe.language, "und"),
        recipe: recipe.text.clone(),
        corpora: treebanks.chain(recipe.raw.credit.clone()).collect(),
        licence: or_else(&recipe.licence, "that of its corpora"),
        dev_scores,
    }
}

fn clusters(Job { recipe, data, .. }: &Job, learner: &Learner) -> Result<PackedTable> {
    let key = fingerprint(&(raw::fingerprint(data, &recipe.raw.files), recipe.raw.clustered));
    learner.checkpoints.cached("clusters", key, || {
        let mut bigrams = Bigrams::default();
        for path in progress::bar("raw text", recipe.raw.files.len()).wrap_iter(recipe.raw.files.iter()) {
            raw::sentences(&data.join(path), |sentence| {
                bigrams.add(&model_forms(&sentence.tokens));
                true
            })?;
        }
        Ok(bigrams.cluster(recipe.raw.clustered))
    })
}
