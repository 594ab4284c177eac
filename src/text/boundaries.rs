//! Where sentences end within a paragraph.

use super::abbreviations::{is_starter, starts_afresh};
use super::lexicon::{List, SAYING, TITLES};
use super::patterns::emoticon;
use super::scanner::{Gap, Piece, is_unspaced};

/// The number of pieces in the first sentence. Nothing before it matters, so text can be cut at any boundary.
pub fn first_sentence(pieces: &[Piece]) -> usize {
    let mut has_word = false;
    let mut at = 0;
    while at < pieces.len() {
        has_word |= pieces[at].is_word();
        let mark = at;
        at += 1;
        let is_mark = is_terminal(&pieces[mark]) || is_dotted_word(&pieces[mark]);
        if is_mark {
            at += trailers(&pieces[at..]);
        }
        let (sentence, after) = pieces.split_at(at);
        if after.is_empty()
            || has_word && (is_mark && ends_at_mark(sentence, mark, after) || ends_unmarked(sentence, after))
        {
            break;
        }
    }
    at
}

fn is_terminal(piece: &Piece) -> bool {
    piece
        .text
        .chars()
        .all(|c| matches!(c, '.' | '!' | '?' | '…' | '。' | '！' | '？' | '｡' | '।' | '؟' | '‼' | '⁉'))
}

fn is_dotted_word(piece: &Piece) -> bool {
    piece.text.ends_with('.') && piece.text.starts_with(char::is_alphabetic)
}

fn is_face(piece: &Piece) -> bool {
    emoticon(piece.text).is_some() || piece.text.starts_with(|c| matches!(c, '☀'..='➿' | '🌀'..='🫿'))
}

/// How many pieces after a final mark still belong to its sentence: closing quotes, faces, `[12]`.
fn trailers(after: &[Piece]) -> usize {
    let mut count = 0;
    loop {
        count += match &after[count..] {
            [piece, ..]
                if matches!(
                    piece.text,
                    ")" | "]" | "}" | "”" | "’" | "''" | "’’" | "」" | "』" | "）" | "》"
                ) =>
            {
                1
            }
            [quote, rest @ ..] if matches!(quote.text, "\"" | "'" | "»" | "*") => {
                let stands_apart = rest.first().is_none_or(|next| next.gap != Gap::None);
                let opens_chinese = count == 0 && is_chinese_opening(rest);
                if quote.gap == Gap::None && !opens_chinese || stands_apart && quote.text == "\"" {
                    1
                } else {
                    return count;
                }
            }
            [face, ..] if is_face(face) && face.gap != Gap::Line => 1,
            [open, note, close, ..]
                if open.text == "[" && note.is_number() && close.text == "]" && open.gap != Gap::Line =>
            {
                3
            }
            _ => return count,
        };
    }
}

/// With no spaces to go by, a straight quote opens if the next one follows a word or mark and has no colon.
fn is_chinese_opening(after: &[Piece]) -> bool {
    let is_chinese =
        after.first().is_some_and(|next| next.gap == Gap::None && next.text.starts_with(is_unspaced));
    is_chinese && after.iter().take(100).filter(|piece| piece.text == "\"").count() % 2 == 1
}

fn ends_at_mark(sentence: &[Piece], mark: usize, after: &[Piece]) -> bool {
    let (stop, trailers, next) = (&sentence[mark], &sentence[mark + 1..], &after[0]);
    let is_closed = trailers.iter().any(|piece| !is_face(piece));
    if matches!(next.text, "," | ";" | ":" | "，" | "、" | "；") || is_terminal(next) {
        return false;
    }
    if is_dotted_word(stop) {
        return !TITLES.has(stop.text.trim_end_matches('.')) && starts_afresh(after) && next.gap != Gap::None;
    }
    let is_ellipsis = stop.text.starts_with("..") || stop.text.starts_with('…');
    if stop.text.starts_with(['。', '！', '？', '｡']) || next.text.starts_with(is_unspaced) {
        // In `“快走！”她喊道。` the quotation is the start of the sentence, and not the end of one.
        let is_reported = !sentence[..mark].iter().any(|piece| matches!(piece.text, "：" | ":"));
        let goes_on = is_closed && is_reported && stop.text != "。" && next.is_word();
        return !goes_on && !is_ellipsis && (stop.text != "." || next.gap != Gap::None);
    }
    if next.gap == Gap::None {
        let follows_word = sentence[mark - 1].text.len() > 1;
        return next.is_capitalised() && follows_word && (is_starter(next) || stop.text != ".");
    }
    if is_ellipsis {
        return next.is_capitalised() && next.text != "I";
    }
    if stop.text == "." {
        let is_spaced_ellipsis = stop.gap != Gap::None && sentence[mark - 1].text == ".";
        return !(next.is_lower() && (is_closed || is_spaced_ellipsis));
    }
    if is_closed {
        return !next.is_lower() && !reports_speech(after) && !matches!(next.text, "-" | "--" | "—" | "–");
    }
    !(next.is_lower() && List("yahoo jeopardy").has(sentence[mark - 1].text))
}

/// Whether the words are like `Kim asked.`
fn reports_speech(after: &[Piece]) -> bool {
    let subject = after.iter().take(3).take_while(|piece| piece.is_capitalised()).count();
    subject > 0 && after.get(subject).is_some_and(|verb| SAYING.has(verb.text))
}

/// Headings, list items and hasty writing end with no mark.
fn ends_unmarked(sentence: &[Piece], after: &[Piece]) -> bool {
    let (last, next) = (&sentence[sentence.len() - 1], &after[0]);
    if next.gap == Gap::Line {
        let is_spaced = after.get(1).is_some_and(|second| second.gap == Gap::Space);
        let is_item =
            matches!(next.text, "-" | "*" | "•" | "‣" | "◦") || next.is_number() && next.text.ends_with('.');
        if is_item && is_spaced || last.is_word() && is_starter(next) && !is_title(after) {
            return true;
        }
    }
    is_face(last) && next.is_capitalised() && next.gap != Gap::None
}

fn is_title(words: &[Piece]) -> bool {
    words.get(1).is_none_or(|second| second.is_capitalised() && second.text != "I")
}
