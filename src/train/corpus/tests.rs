use super::*;

/// Loads files that stand for a corpus. `expected` is its trees, less `ROOT`.
#[track_caller]
fn check(kind: Kind, files: &[(&str, &str)], expected: &[&str]) {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    let path = if kind == Kind::File { files[0].0 } else { "" }.into();
    let sentences = load(
        folder.path(),
        &Source { kind, path, split: Split::Train, encoding: None, skip: 0, other: None },
    )
    .unwrap();
    let expected: Vec<_> = expected.iter().map(|tree| format!("(ROOT {tree})")).collect();
    assert_eq!(sentences.iter().filter_map(format::brackets::write).collect::<Vec<_>>(), expected);
}

#[track_caller]
fn check_masc(trees: &str, expected: &[&str]) {
    check(Kind::Masc, &[("splits.tsv", "a\tnews\ttrain\nb\tnews\tdev\n"), ("a", trees)], expected);
}

#[test]
fn masc_loses_its_markup_and_keeps_its_brackets() {
    check_masc(
        "((CODE <TURN>)) ((NP-1 (CODE <bracket>) (PRO$ its) (NN a$$b) (POS &#39;s) (CODE -RRB-) (SU /) (NN (-NONE- *))))",
        &["(NP (-LRB- [) (PRP$ its) (NN a/b) (POS 's) (-RRB- -RRB-) (SYM /))"],
    );
}

#[test]
fn masc_quotes_open_and_close() {
    check_masc(
        "((X (\" \") (UH a) (\" \"))) ((X (UH b) (. .) (\" \")))",
        &["(X (`` \") (UH a) ('' \"))", "(X (UH b) (. .) ('' \"))"],
    );
}

#[test]
fn only_the_preposition_to_is_retagged() {
    check_masc("(VP (TO to) (PP (TO to) (NN bed)))", &["(VP (TO to) (PP (IN to) (NN bed)))"]);
}

#[test]
fn hyphens_are_split_where_the_parts_are_known() {
    let split = "(NP (ADJP (RB ill) (HYPH -) (VBN fed)) (NNS owls))";
    let unknown = "(NP (JJ ill-bred) (NNS owls))";
    check_masc(&format!("{split} (NP (JJ ill-fed) (NNS owls)) {unknown}"), &[split, split, unknown]);
}

#[test]
fn craft_loses_its_wrappers() {
    let trees = "((TITLE (NP (NN a) (HYPH /) (NN b)))) ((CAPTION (NP (NN c)) (. .)))";
    let expected = ["(NP (NN a) (SYM /) (NN b))", "(FRAG (NP (NN c)) (. .))"];
    check(Kind::Craft, &[("craft-ids-train.txt", "7\n"), ("penn/7.tree", trees)], &expected);
}

#[test]
fn gum_takes_the_tags_of_its_gold_half() {
    let dependencies = ("dep/a.conllu", "1 Go go VERB VB _ 0 root _ _");
    check(
        Kind::Gum,
        &[("splits.tsv", "a\ttrain\n"), dependencies, ("const/a.ptb", "(S (NN Go))")],
        &["(S (VB Go))"],
    );
}

#[test]
fn a_users_file_loses_only_traces_and_function_tags() {
    check(
        Kind::File,
        &[("a.ptb", "(S (NP-SBJ (-NONE- *)) (PP-DIR (TO to) (N-X bed)))")],
        &["(S (PP (TO to) (N-X bed)))"],
    );
}
