"""Chooses the unlabelled sentences. Only plainly written ones are taken, which one pattern can split."""

import gzip
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from random import Random

from .corpus import STRAIGHT, Sentence

ABBREVIATION = r"(?:Mrs?|Ms|Dr|St|Jr|Inc|U\.S)\.(?=[ ,])"
PREFIX = r"(?i:(?:anti|co|e|ex|inter|mid|multi|non|post|pre|pro|re|semi|sub|un)-)"
CLITIC = r"n't\b|(?<=\w)'(?:s|m|d|re|ve|ll)\b"
WORD = re.compile(
    rf"{ABBREVIATION}|\d+(?:[.,:]\d+)+|o'clock|[Cc]an(?=not\b)|\w+(?=n't\b)|{CLITIC}|{PREFIX}?\w+|--|\S"
)
PLAIN = re.compile(r"""(?:[A-Za-z]+(?:'[a-z]+)?|\d[\d.,:]*|[ ,;:"()%$—-]|(?<=s)' )*+""")
SENTENCE_END = re.compile(
    r'(?:(?<=[a-z0-9)][.?!])|(?<=[.?!]"))(?<!Mr\.)(?<!Mrs\.)(?<![DSJ][rt]\.) (?=["A-Z])'
)
SPEAKERS = {"I", "me", "my", "you", "your", "we", "our", "us", "n't"}
CHARACTERS = {"he", "she", "him", "her", "they", "them", "said", "says", "tells", "asks", "shall", "must"}


def plain_words(text: str) -> list[str] | None:
    whole = re.fullmatch(r'("?[A-Z].*[^.])[.?!]"?', text)
    if not whole or text.count('"') % 2 or text.count("(") != text.count(")"):
        return None
    return WORD.findall(text) if PLAIN.fullmatch(re.sub(ABBREVIATION, "A", whole[1])) else None


def sentences_of(paragraphs: Iterable[str]) -> Iterator[list[str]]:
    """Each plain sentence once, and each quoted one again by itself: quotations are the dialogue here."""
    seen = set()
    for paragraph in paragraphs:
        paragraph = " ".join(paragraph.translate(STRAIGHT).split())
        quoted = re.findall(r'(?<!\S)"([A-Z][^"]{12,}[.?!])"', paragraph)
        for text in (text for part in [paragraph, *quoted] for text in SENTENCE_END.split(part)):
            if text not in seen and (words := plain_words(text)) and len(words) <= 40:
                seen.add(text)
                yield words


def appeal(words: Sequence[str]) -> float:
    """How much likelier a sentence is to be drawn: treebanks and encyclopedias are poor in everyday talk."""
    vocabulary = {word if word == "I" else word.lower() for word in words}
    names = sum(not word.islower() and word[0].isalnum() and word != "I" for word in words[1:]) / len(words)
    return (
        (1 + 30 * bool(vocabulary & SPEAKERS) + 3 * len(vocabulary & CHARACTERS))
        * (30 if vocabulary & {"?", "!"} else 1)
        * (2 if len(words) <= 14 else 1)
        * math.exp(-6 * names)
    )


def draw(sentences: Iterable[list[str]], tokens: int) -> Iterator[list[str]]:
    random = Random(0)
    for words in sorted(sentences, key=lambda words: random.expovariate(appeal(words))):
        if (tokens := tokens - len(words)) < 0:
            return
        yield words


def lines(paths: Iterable[Path]) -> Iterator[str]:
    for path in sorted(paths):
        yield from gzip.decompress(path.read_bytes()).decode().split("\n")


def word_set(words: Iterable[str]) -> set[str]:
    return {word.lower() for word in words if word[0].isalnum()}


def choose(data: Path, source: str, tokens: int, excluded: Sequence[str]) -> list[Sentence]:
    """Leaves out any sentence that shares half of its words with an excluded one."""
    if source == "tatoeba":
        texts: Iterable[str] = re.findall(r"(?m)^[^\t\n]+", (data / "tatoeba/cmn-eng.tsv").read_text())
    else:
        texts = lines(data.glob(f"raw/en-{source}*.txt.gz"))
    tests = [word_set(WORD.findall(text)) for text in excluded]
    drawn = ((words, word_set(words)) for words in draw(sentences_of(texts), tokens))
    return [
        Sentence(words)
        for words, own in drawn
        if all(2 * len(own & test) < len(own | test) for test in tests)
    ]
