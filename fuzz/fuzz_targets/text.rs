#![no_main]

use treelet::format::Format;
use treelet::text::{self, Input};

libfuzzer_sys::fuzz_target!(|text: &str| {
    for input in [Input::Text, Input::Lines, Input::Tokens, Input::Tagged] {
        for sentence in text::entries(text, input).flat_map(|entry| entry.sentence) {
            assert_eq!(sentence.text, text[sentence.span.start..sentence.span.end]);
            assert!(sentence.tokens.iter().all(|token| !text::normalise(&token.form).is_empty()));
            treelet_fuzz::write_every_way(&sentence);
            treelet_fuzz::reads_back(&sentence, Format::Conllu);
        }
    }
});
