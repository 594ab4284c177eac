#![no_main]

use treelet::format::{self, Format};

libfuzzer_sys::fuzz_target!(|text: &str| {
    format::looks_like_tree(text);
    for sentence in format::entries(text, Some(Format::Brackets)).flat_map(|entry| entry.sentence) {
        treelet_fuzz::write_every_way(&sentence);
        let written = Format::Brackets.write(&sentence, 1).unwrap();
        assert_eq!(format::read(&written).unwrap().len(), 1);
    }
});
