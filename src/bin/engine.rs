//! `treelet-engine.wasm`: the parser and the converters, for `www/lib/worker.js`.

use treelet::Parser;
use treelet::web::{fault, protocol};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Model(Parser);

#[wasm_bindgen]
impl Model {
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: &[u8]) -> Result<Self, JsValue> {
        Parser::from_bytes(bytes).map(Self).map_err(|error| fault::to_js(&error, ""))
    }

    pub fn card(&self) -> Result<String, JsValue> {
        protocol::encode(self.0.card()).map_err(|error| fault::to_js(&error, ""))
    }

    pub fn call(&self, request: &str) -> Result<String, JsValue> {
        protocol::answer(&self.0, request).map_err(|error| fault::to_js(&error, ""))
    }
}

fn main() {}
