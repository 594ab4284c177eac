//! The words as models see them.

use crate::text::{Folding, normalise};
use crate::tree::Token;

/// Each token in one spelling. Capitals say nothing in a sentence that has no small letters, so they are undone.
pub fn model_forms(tokens: &[Token]) -> Vec<String> {
    let mut forms: Vec<String> = tokens.iter().map(|token| normalise(&token.form).into_owned()).collect();
    let capitalised = forms.iter().filter(|form| form.contains(char::is_uppercase)).count();
    if capitalised > 1 && !forms.iter().any(|form| form.contains(char::is_lowercase)) {
        forms.iter_mut().filter(|form| *form != "I").for_each(|form| *form = form.to_lowercase());
    }
    forms
}

/// The same, in one Chinese script.
pub fn folded_forms(tokens: &[Token], folding: &Folding) -> Vec<String> {
    model_forms(tokens).into_iter().map(|form| folding.fold(form)).collect()
}

/// A warning, if most of the letters are of a script that the model has not learned.
pub(super) fn foreign_script(forms: &[String], language: &str) -> Option<String> {
    let (name, is_native): (_, fn(char) -> bool) = match language {
        "en" => ("English", |letter| letter < '\u{250}' || ('\u{1e00}'..'\u{1f00}').contains(&letter)),
        "zh" => ("Chinese", |letter| {
            letter >= '\u{2e80}' && !matches!(letter, '\u{3040}'..'\u{3100}' | '\u{ac00}'..'\u{d7b0}')
        }),
        _ => return None,
    };
    // Chinese borrows Latin names freely, so there only kana and the like count against it.
    let firsts = || forms.iter().filter_map(|form| form.chars().find(|letter| letter.is_alphabetic()));
    let is_borrowing = language == "zh" && firsts().any(is_native);
    let words = || firsts().filter(|letter| !(is_borrowing && letter.is_ascii()));
    // Japanese words mostly start with Chinese characters, and have their endings in hiragana.
    let characters = || forms.iter().flat_map(|form| form.chars());
    let hiragana = characters().filter(|letter| ('\u{3041}'..'\u{30a0}').contains(letter)).count();
    let is_japanese = is_borrowing && 5 * hiragana > characters().count();
    (is_japanese || 2 * words().filter(|&letter| is_native(letter)).count() < words().count()).then(|| {
        format!("this model knows {name} and the sentence is in another script, so its trees mean little")
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Sentence;

    fn forms(text: &str) -> Vec<String> {
        model_forms(&Sentence::from_words(text.split(' ')).tokens)
    }

    #[test]
    fn shouting_is_undone() {
        assert_eq!(forms("I SAID “ NO ”").join(" "), "I said \" no \"");
        assert_eq!(forms("NASA said NO").join(" "), "NASA said NO");
    }

    #[test]
    fn another_script_is_noticed() {
        assert!(foreign_script(&forms("Где вокзал ?"), "en").is_some());
        assert!(foreign_script(&forms("Zoë likes π ."), "en").is_none());
        assert!(foreign_script(&forms("私は猫 が 好き です 。"), "zh").is_some());
        assert!(foreign_script(&forms("奈雪 の 茶 开 了 新 店 。"), "zh").is_none());
    }
}
