"""Sentences with whichever layers they have, and the files that hold them."""

import json
import math
import os
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from random import Random

Phrase = tuple[str, int, int]

STRAIGHT = str.maketrans({"’": "'", "‘": "'", "“": '"', "”": '"'})
ESCAPES = {"-LRB-": "(", "-RRB-": ")", "-LSB-": "[", "-RSB-": "]", "-LCB-": "{", "-RCB-": "}"}


@dataclass
class Sentence:
    words: list[str]
    tags: list[str] | None = None
    phrases: list[Phrase] | None = None
    """Parents first."""
    heads: list[int] | None = None
    """Counted from 1, with 0 for the root."""
    relations: list[str] | None = None
    upos: list[str] | None = None
    lemmas: list[str] | None = None


def read_brackets(path: Path) -> list[Sentence]:
    """Reads cleaned trees, one a line under ROOT."""
    sentences = []
    for line in path.read_text().splitlines():
        words: list[str] = []
        tags: list[str] = []
        phrases: list[Phrase] = []
        open_phrases: list[int] = []
        for tag, word, label in re.findall(r"\(([^ ()]+) ([^ ()]+)\)|\(([^ ()]+)|\)", line):
            if word:
                words.append(re.sub("-[LR][RSC]B-", lambda escape: ESCAPES[escape[0]], word))
                tags.append(tag)
            elif label:
                open_phrases.append(len(phrases))
                phrases.append((label, len(words), 0))
            else:
                index = open_phrases.pop()
                phrases[index] = (*phrases[index][:2], len(words))
        sentences.append(Sentence(words, tags, phrases[1:]))
    return sentences


def read_conllu(path: Path) -> list[Sentence]:
    sentences = []
    for block in path.read_text().strip().split("\n\n"):
        rows = [line.split("\t") for line in block.split("\n") if re.match(r"\d+\t", line)]
        _, words, lemmas, upos, tags, _, heads, relations, *_ = map(list, zip(*rows, strict=True))
        sentences.append(Sentence(words, tags, None, [int(head) for head in heads], relations, upos, lemmas))
    return sentences


def read_json(path: Path) -> list[Sentence]:
    return [Sentence(**json.loads(line)) for line in path.read_text().split("\n") if line]


def write_json(path: Path, sentences: Iterable[Sentence]) -> None:
    with whole(path) as partial:
        partial.write_text("".join(json.dumps(vars(sentence)) + "\n" for sentence in sentences))


@contextmanager
def whole(path: Path) -> Iterator[Path]:
    """Gives a path to write to, then renames it: a file that exists is a stage that finished."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f"partial-{path.name}")
    yield partial
    os.replace(partial, path)


def batches(lengths: Sequence[int], tokens: int, random: Random | None = None) -> list[list[int]]:
    """Groups indices by length, about `tokens` a group, so that little is padding."""
    order = list(range(len(lengths)))
    if random:
        random.shuffle(order)
    groups: list[list[int]] = [[]]
    for index in sorted(order, key=lambda index: lengths[index]):
        if groups[-1] and (len(groups[-1]) + 1) * (lengths[index] + 2) > tokens:
            groups.append([])
        groups[-1].append(index)
    if random:
        random.shuffle(groups)
    return groups


def equal_batches(lengths: Sequence[int], tokens: int, random: Random) -> list[list[int]]:
    """Groups indices of exactly one length, so that nothing is padding."""
    by_length = defaultdict(list)
    for index in random.sample(range(len(lengths)), len(lengths)):
        by_length[lengths[index]].append(index)
    groups = []
    for length, indices in by_length.items():
        count = math.ceil(length * len(indices) / max(tokens, length))
        groups += [indices[start::count] for start in range(count)]
    return random.sample(groups, len(groups))
