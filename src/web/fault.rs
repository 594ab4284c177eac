//! Errors as plain JavaScript objects, which can leave a worker. `www/lib/errors.js` makes `Error`s of them.

use crate::{Error, ErrorKind};
use serde::Serialize;
use wasm_bindgen::JsValue;

#[derive(Serialize)]
struct Fault<'a> {
    kind: ErrorKind,
    message: &'a str,
    line: Option<usize>,
    column: Option<usize>,
    /// In UTF-16 units.
    offset: Option<usize>,
}

/// `input` is the text that the error's position refers to.
pub fn to_js(error: &Error, input: &str) -> JsValue {
    let at = error.position;
    let fault = Fault {
        kind: error.kind,
        message: &error.message,
        line: at.map(|at| at.line),
        column: at.map(|at| at.column),
        offset: at.and_then(|at| input.get(..at.offset)).map(|before| before.encode_utf16().count()),
    };
    serde_wasm_bindgen::to_value(&fault).unwrap_or_else(JsValue::from)
}
