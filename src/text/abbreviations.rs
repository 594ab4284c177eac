//! Which stops belong to the word before them.

use super::lexicon::{ABBREVIATIONS, BEFORE_NUMBERS, LABELLED, MONTHS, OPENERS, STARTERS, TITLES};
use super::normalise;
use super::patterns::dotted;
use super::scanner::{Gap, Piece};

pub fn attach_stops<'a>(text: &'a str, mut pieces: Vec<Piece<'a>>) -> Vec<Piece<'a>> {
    let (mut kept, mut next) = (0, 0);
    while let Some(&(mut piece)) = pieces.get(next) {
        next += 1;
        let has_stop = pieces.get(next).is_some_and(|stop| stop.text == "." && stop.gap == Gap::None);
        if has_stop && keeps_stop(pieces[..kept].last(), &piece, &pieces[next + 1..]) {
            piece.text = &text[piece.start..=piece.end()];
            next += 1;
        }
        pieces[kept] = piece;
        kept += 1;
    }
    pieces.truncate(kept);
    pieces
}

/// Whether the word is one that has a capital only at the start of a sentence.
pub fn is_starter(piece: &Piece) -> bool {
    piece.is_capitalised() && STARTERS.has(&normalise(piece.text))
}

fn is_initial(pieces: &[Piece]) -> bool {
    matches!(pieces, [letter, stop, ..] if is_capital(letter) && stop.text == ".")
}

fn is_capital(piece: &Piece) -> bool {
    piece.is_capitalised() && piece.text.chars().nth(1).is_none()
}

/// Whether a new sentence plainly starts here, whatever came before.
pub fn starts_afresh(after: &[Piece]) -> bool {
    let is_opener = |piece: &Piece| matches!(piece.text, "\"" | "“" | "‘" | "(" | "[");
    let after = &after[after.iter().take(2).take_while(|piece| is_opener(piece)).count()..];
    after.first().is_some_and(|next| {
        is_starter(next) || next.text == "I" || next.is_capitalised() && OPENERS.has(next.text)
    }) && !is_initial(after)
}

fn keeps_stop(before: Option<&Piece>, word: &Piece, after: &[Piece]) -> bool {
    let is_dotted = dotted(word.text) == Some(word.text.len());
    let Some(next) = after.first() else { return is_dotted };
    if word.is_number() {
        // The number of an item in a list.
        let is_short = word.text.len() <= 2 || word.text.len() <= 5 && word.text.contains('.');
        let starts_item =
            |before: &Piece| matches!(before.text, "." | ":") || word.gap == Gap::Line && !before.is_word();
        return is_short && word.gap != Gap::None && before.is_none_or(starts_item);
    }
    if is_dotted || BEFORE_NUMBERS.has(word.text) && next.is_number() {
        true
    } else if is_capital(word) {
        let is_label = word.text == "I" || before.is_some_and(|before| LABELLED.has(before.text));
        let is_attached =
            word.gap == Gap::None && before.is_some_and(|before| matches!(before.text, "°" | "/"));
        is_initial(after) || !is_label && !is_attached && !starts_afresh(after) || next.text == ","
    } else if TITLES.has(word.text) {
        // `ms`, `rep` and `gen` are words too, and `St` and `Dr` end the names of streets.
        let is_street = matches!(word.text, "St" | "Dr")
            && before.is_some_and(|name| name.is_capitalised() && !is_starter(name));
        word.is_capitalised() && !is_street || !starts_afresh(after) || word.text.starts_with('v')
    } else if MONTHS.has(word.text) || word.text == "etc" {
        !next.is_capitalised()
    } else if ABBREVIATIONS.has(word.text) {
        !starts_afresh(after)
    } else if BEFORE_NUMBERS.has(word.text) && before.is_some_and(|before| before.text == "(") {
        true
    } else {
        word.is_word()
            && next.gap == Gap::None
            && matches!(next.text, "," | ";" | ":")
            && word.text.len() <= 5
    }
}
