use crate::format::{self, looks_like_tree, read};
use crate::{ErrorKind, limits};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

/// `expected` is the trees as they are written, or the error.
#[track_caller]
fn check(input: &str, expected: &str) {
    let written =
        read(input).map(|trees| trees.iter().filter_map(super::write).collect::<Vec<_>>().join("\n"));
    assert_eq!(written.unwrap_or_else(|error| error.to_string()), expected);
}

#[track_caller]
fn check_words(input: &str, expected: &str) {
    assert_eq!(read(input).unwrap()[0].text, expected);
}

#[test]
fn every_notation_gives_the_same_tree() {
    for input in [
        "(S (NP I) (VP ran))",
        "[S [NP I] [VP ran]]",
        "[.S [.NP I ] [.VP ran ] ]",
        "% a tree\n\\Tree [.{S} \\qroof{I}.NP [.VP ran ].VP ]",
        "\\begin{forest}[S [NP [I]] [VP [{ran}]]]\\end{forest}",
        "\u{feff}# sent 1\r\n( (S(NP\u{a0}I)\r\n(VP ran) ) )\r\n\u{1a}",
        "(TOP (S (NP I) (VP ran)))",
    ] {
        check(input, "(ROOT (S (NP I) (VP ran)))");
    }
}

#[test]
fn trees_are_written_back_whole() {
    let traced = "( (S (NP-SBJ-1 (NNP Ann))\n  (VP (VBD left)\n    (NP (-NONE- *-1)))) )";
    check(traced, "(ROOT (S (NP-SBJ-1 (NNP Ann)) (VP (VBD left) (NP (-NONE- *-1)))))");
    check_words(traced, "Ann left");
    check("(VP (ADVP very gladly) left)", "(ROOT (VP (ADVP very gladly) left))");
    check("((NP a) (. .)) (X b)", "(ROOT (NP a) (. .))\n(ROOT (X b))");
    check("[.S [ a b ] c ]", "(ROOT (S (X a b) c))");
    check("[CP [C ] [TP it fell]]", "(ROOT (CP (C (-NONE- *)) (TP it fell)))");
}

#[test]
fn brackets_can_be_words() {
    check("[N cat(s)]", "(ROOT (N cat-LRB-s-RRB-))");
    check_words("(NP (N cat(s)) (-LRB- -LSB-) (SYM :-RRB-))", "cat(s) [ :)");
    check("(X (-LRB- -LSB-) (-RRB- ]))", "(ROOT (X (-LRB- -LSB-) (-RRB- ])))");
    check("(X (-LRB- () (-RRB- )))", "(ROOT (X (-LRB- -LRB-) (-RRB- -RRB-)))");
    check("[CP [C[+wh] if] \\[sic\\]]", "(ROOT (CP (C[+wh] if) [sic]))");
}

#[test]
fn faults_have_a_place_and_a_cause() {
    check("(S (NP I)", "1:1: unclosed bracket: `(S` has no matching `)`");
    check("[S [NP é]\n [VP ran", "2:2: unclosed bracket: `[VP` has no matching `]`");
    check("(NP (NN tea) (HYPH ) (NN pot))", "1:14: the bracket `(HYPH )` holds no word");
    check("(S (NP I)))", "1:11: this `)` closes no bracket");
    check("(S (NP I)) ran", "1:12: `ran` stands outside the tree's brackets");
    check("\nDogs bark", "2:1: expected a tree, in brackets or in CoNLL-U columns");
    check(" \n", "");
}

#[test]
fn a_missing_bracket_swallows_no_other_tree() {
    for tree in ["(ROOT (X a))\n", "(S (X a))\n"] {
        let text = format!("{tree}{}\n{}", &tree[..tree.len() - 2], tree.repeat(limits::SENTENCE_TOKENS + 1));
        assert!(read(&text).unwrap_err().to_string().starts_with("2:1: unclosed bracket"));
        let good = format::entries(&text, format::detect(&text)).filter(|entry| entry.sentence.is_ok());
        assert_eq!(good.count(), limits::SENTENCE_TOKENS + 2);
    }
}

#[test]
fn limits_are_named() {
    let nested = |depth| "(X ".repeat(depth) + "a" + &")".repeat(depth);
    let wide = |child: &str| format!("(S {})", child.repeat(100_000));
    for (input, limit) in
        [(nested(100_000), "10000 levels"), (wide("a "), "2000 tokens"), (wide("(-NONE- *)"), "50000 nodes")]
    {
        let error = read(&input).unwrap_err();
        assert!(error.kind == ErrorKind::Limit && error.message.ends_with(limit), "{error}");
    }
    check(&nested(limits::NESTING), &format!("(ROOT {})", nested(limits::NESTING)));
}

#[test]
fn trees_are_told_from_sentences() {
    let trees = [
        "(S (NP I) (VP ran))",
        " [S [NP I]] ",
        "(S (NP I)",
        "(S (NP I)))",
        "(A (B c))\n(D e)",
        "1 Go _ _ _ _ 0 root _ _",
    ];
    assert_eq!(trees.map(looks_like_tree), [true; 6]);
    let sentences = [
        "(Sadly) we left.",
        "[sic] was added",
        "(We left.)",
        "(See (a) above) and go",
        "(Bring the file(s))",
        "(we never closed this",
        "1 in 5 of us is 3 feet too tall",
        "#1 fans (all (of us))",
        "",
    ];
    assert_eq!(sentences.map(looks_like_tree), [false; 9]);
}

fn tree() -> impl Strategy<Value = String> {
    let word = r"([a-c\[\]{}\\#%_*<&猫.]|-LRB-|-RSB-){1,3}";
    word.prop_recursive(5, 30, 3, |child| {
        ("[A-C](-SBJ)?|-NONE-", prop::collection::vec(child, 1..4))
            .prop_map(|(label, children)| format!("({label} {})", children.join(" ")))
    })
    .prop_map(|inside| format!("(ROOT (S {inside}))"))
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn the_writer_inverts_the_reader(tree in tree()) {
        check(&tree, &tree);
    }

    #[test]
    fn whatever_is_read_can_be_read_back(text in r"[(\[]([()\[\]{}. \na\\_]|-NONE-|-RRB-|\\qroof){0,14}[)\]]") {
        for written in read(&text).iter().flatten().filter_map(super::write) {
            check(&written, &written);
        }
    }
}

#[test]
fn a_word_that_is_taken_for_a_label_is_named() {
    let warnings = |text| crate::format::read(text).unwrap().remove(0).warnings;
    assert!(warnings("[[the dog] [barked loudly]]")[0].starts_with("“the” was read as a label"));
    assert!(warnings("[[NP the dog] [VP barked]]").is_empty());
}
