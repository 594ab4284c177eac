"""The ways in which people type a sentence that treebanks seldom show.

Curly quotes and sentences in capitals need no examples: Rust undoes both before the network sees them.
"""

from dataclasses import replace
from random import Random

from .corpus import Sentence

LOWER_CASE = 0.07
TITLE_CASE = 0.01
SHORT = 12
NO_STOP_IF_SHORT = 0.25
NO_STOP = 0.08


def without_stop(sentence: Sentence) -> Sentence:
    last = len(sentence.words) - 1
    if last == 0 or sentence.words[last] not in {".", "?", "!"} or last + 1 in (sentence.heads or []):
        return sentence
    if sentence.heads and sentence.heads[last] == 0:
        return sentence
    layers = {name: values[:last] for name, values in vars(sentence).items() if values and name != "phrases"}
    phrases = [(label, start, min(end, last)) for label, start, end in sentence.phrases or [] if start < last]
    return Sentence(**layers, phrases=phrases or None)


def vary(sentence: Sentence, random: Random) -> Sentence:
    """The words that remain keep their places."""
    chance = random.random()
    if chance < LOWER_CASE + TITLE_CASE:
        case = str.lower if chance < LOWER_CASE else str.capitalize
        sentence = replace(sentence, words=[case(word) for word in sentence.words])
    no_stop = NO_STOP_IF_SHORT if len(sentence.words) <= SHORT else NO_STOP
    # Whoever does not bother with case is less likely to bother with a stop.
    return without_stop(sentence) if random.random() < no_stop or chance < LOWER_CASE / 3 else sentence
