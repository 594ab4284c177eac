//! `treelet-draw.wasm`: the readers and the drawing code, for `www/lib/drawing.js`.

use treelet::format;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = looksLikeTree)]
pub fn looks_like_tree(text: &str) -> bool {
    format::looks_like_tree(text)
}

fn main() {}
