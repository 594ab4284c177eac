//! What the page knows and decides. None of it touches the browser, so all of it is tested natively;
//! `web::app` holds the components that show it.

pub mod corrections;
pub mod document;
pub mod encoding;
pub mod export;
pub mod focus;
pub mod gallery;
pub mod glossary;
pub mod lattice;
pub mod lessons;
pub mod link;
pub mod settings;
pub mod state;

#[cfg(test)]
mod tests;

use crate::Sentence;

/// The words `tokens[from..to]`, with the middle of a long stretch left out.
pub fn words(sentence: &Sentence, from: usize, to: usize) -> String {
    let mut forms: Vec<&str> =
        sentence.tokens.iter().take(to).skip(from).map(|token| token.form.as_str()).collect();
    if forms.len() > 9 {
        forms.splice(4..forms.len() - 3, ["…"]);
    }
    forms.join(if sentence.language() == "zh" { "" } else { " " })
}

/// A run of Chinese characters is the same as any words that it is cut into.
fn same_words(given: &Sentence, other: &Sentence) -> bool {
    let [given_forms, other_forms] =
        [given, other].map(|sentence| sentence.tokens.iter().map(|token| &token.form));
    if given.unsegmented {
        return given_forms.flat_map(|form| form.chars()).eq(other_forms.flat_map(|form| form.chars()));
    }
    given_forms.eq(other_forms)
}
