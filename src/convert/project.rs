//! Phrases derived from Universal Dependencies by rule, for a model that has no phrase parser.
//!
//! A word projects layers from the inside out. The rules use universal tags and relations alone, so they hold
//! for any language; only the labels' names differ.

use super::agreement::depths;
use crate::tree::{DependencyTree, Phrase, Token};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Layer {
    /// The word's own phrase.
    Own,
    /// With its adposition.
    Marked,
    /// With its auxiliaries and copula.
    Predicate,
    /// With its subject.
    Clause,
    /// With its subordinator.
    Subordinate,
    /// With its other conjuncts.
    Coordinate,
}

fn base(relation: &str) -> &str {
    relation.split(':').next().unwrap_or(relation)
}

fn layer(relation: &str) -> Option<Layer> {
    Some(match base(relation) {
        // Aspect markers and other particles stay beside their word.
        "case" if relation == "case:aspect" => Layer::Own,
        "case" => Layer::Marked,
        "aux" | "cop" => Layer::Predicate,
        "nsubj" | "csubj" | "expl" | "advcl" | "dislocated" | "vocative" | "discourse" | "parataxis" => {
            Layer::Clause
        }
        "mark" => Layer::Subordinate,
        "conj" => Layer::Coordinate,
        "punct" | "cc" => return None,
        _ => Layer::Own,
    })
}

fn own_label(upos: &str, is_chinese: bool) -> &'static str {
    match upos {
        "VERB" | "AUX" => "VP",
        "ADJ" => "ADJP",
        "ADV" => "ADVP",
        "ADP" => "PP",
        "NUM" => "QP",
        "INTJ" => "INTJ",
        "DET" if is_chinese => "DP",
        _ => "NP",
    }
}

/// Parents first. Chinese gets the Chinese Treebank's labels, and other languages the Penn Treebank's.
pub fn project(tokens: &[Token], tree: &DependencyTree, language: &str) -> Vec<Phrase> {
    let is_chinese = language == "zh";
    let tree = tree.projective();
    let arcs = tree.arcs();
    let mut order: Vec<usize> = (0..arcs.len()).collect();
    let depths = depths(&tree.heads());
    order.sort_by_key(|&word| std::cmp::Reverse(depths[word]));
    let mut dependents = vec![Vec::new(); arcs.len()];
    (0..arcs.len())
        .filter_map(|word| Some((word, arcs[word].head?)))
        .for_each(|(word, head)| dependents[head].push(word));
    let mut extents: Vec<(usize, usize)> = (0..arcs.len()).map(|word| (word, word + 1)).collect();
    let mut phrases = Vec::new();
    for word in order {
        let (relation, upos) = (base(&arcs[word].relation), tokens[word].upos.as_deref().unwrap_or("X"));
        let own = own_label(upos, is_chinese);
        // Going outward, a dependent can be in no lower layer than one nearer the word.
        let (left, right) =
            dependents[word].split_at(dependents[word].partition_point(|&other| other < word));
        let mut layered: Vec<(Layer, usize)> = Vec::new();
        for side in [left.iter().rev().collect::<Vec<_>>(), right.iter().collect()] {
            // Marks and conjunctions at the edges are left to the phrase above.
            let inner = side
                .iter()
                .rposition(|&&other| layer(&arcs[other].relation).is_some())
                .map_or(0, |last| last + 1);
            let mut level = Layer::Own;
            for at in 0..inner {
                let next = side[at..].iter().find_map(|&&other| layer(&arcs[other].relation));
                level = level.max(next.unwrap_or(level));
                layered.push((level, *side[at]));
            }
        }
        let has = |wanted: &str| dependents[word].iter().any(|&other| base(&arcs[other].relation) == wanted);
        let is_clause = own == "VP" && relation != "conj" || has("nsubj") || has("csubj") || has("cop");
        let is_minor = matches!(
            relation,
            "case"
                | "mark"
                | "aux"
                | "cop"
                | "cc"
                | "punct"
                | "det"
                | "clf"
                | "compound"
                | "flat"
                | "fixed"
                | "goeswith"
        ) || (matches!(relation, "amod" | "nummod") && !is_chinese);
        let (mut from, mut to, mut label) = (word, word + 1, own);
        for level in [
            Layer::Own,
            Layer::Marked,
            Layer::Predicate,
            Layer::Clause,
            Layer::Subordinate,
            Layer::Coordinate,
        ] {
            let members = || layered.iter().filter(|member| member.0 == level).map(|member| member.1);
            let follows = members().all(|member| member > word);
            let is_wanted = match level {
                Layer::Own => !is_minor,
                Layer::Predicate => is_chinese && is_clause && label != "VP",
                Layer::Clause => is_clause,
                _ => false,
            };
            if members().next().is_none() && !is_wanted {
                continue;
            }
            members()
                .for_each(|member| (from, to) = (from.min(extents[member].0), to.max(extents[member].1)));
            label = match (level, is_chinese) {
                (Layer::Marked, true) if follows && matches!(relation, "nmod" | "det" | "amod") => "DNP",
                (Layer::Marked, true) if follows => "LCP",
                (Layer::Marked, false) if follows && tokens[to - 1].upos.as_deref() == Some("PART") => label,
                (Layer::Marked, _) => "PP",
                (Layer::Predicate, _) => "VP",
                (Layer::Clause, true) if is_clause => "IP",
                (Layer::Clause, false) if is_clause => "S",
                (Layer::Subordinate, true) => "CP",
                (Layer::Subordinate, false) => "SBAR",
                _ => label,
            };
            phrases.push(Phrase { label: label.into(), from, to });
        }
        extents[word] = dependents[word]
            .iter()
            .fold((from, to), |(from, to), &other| (from.min(extents[other].0), to.max(extents[other].1)));
    }
    if let Some(top) = phrases.last_mut() {
        (top.from, top.to) = (0, arcs.len());
    }
    phrases.reverse();
    phrases.sort_by_key(|phrase| (phrase.from, std::cmp::Reverse(phrase.to)));
    phrases.dedup();
    phrases
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::Format;
    use crate::tree::{Dependency, PhraseTree, Sentence};

    /// Words are written `form/UPOS/head/relation`.
    fn check(language: &str, words: &str, expected: &str) {
        let rows: Vec<Vec<&str>> = words.split(' ').map(|word| word.split('/').collect()).collect();
        let mut sentence = Sentence::from_words(rows.iter().map(|row| row[0]));
        sentence.tokens.iter_mut().zip(&rows).for_each(|(token, row)| token.upos = Some(row[1].into()));
        let arc = |row: &Vec<&str>| Dependency {
            head: row[2].parse::<usize>().unwrap().checked_sub(1),
            relation: row[3].into(),
        };
        let phrases = project(
            &sentence.tokens,
            &DependencyTree::new(rows.iter().map(arc).collect()).unwrap(),
            language,
        );
        sentence.phrases = Some(PhraseTree::from_phrases(&sentence.tokens, &phrases));
        assert_eq!(Format::Brackets.write(&sentence, 1).unwrap().trim(), format!("(ROOT {expected})"));
    }

    #[test]
    fn projects_a_clause() {
        check(
            "de",
            "Sie/PRON/2/nsubj wohnt/VERB/0/root in/ADP/4/case Bonn/PROPN/2/obl ./PUNCT/2/punct",
            "(S (NP (PRON Sie)) (VP (VERB wohnt) (PP (ADP in) (NP (PROPN Bonn)))) (PUNCT .))",
        );
    }

    #[test]
    fn uses_chinese_treebank_labels() {
        check(
            "zh",
            "我/PRON/3/nmod 的/PART/1/case 茶/NOUN/4/nsubj 凉/VERB/0/root",
            "(IP (NP (DNP (NP (PRON 我)) (PART 的)) (NOUN 茶)) (VP (VERB 凉)))",
        );
    }
}
