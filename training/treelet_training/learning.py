"""Trains the student on what the teacher has labelled."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from random import Random

import numpy as np
import torch
from numpy.typing import NDArray
from safetensors.torch import save_file
from torch import Tensor

from .augment import vary
from .command import Arrays, Command, Names
from .corpus import Sentence, equal_batches, whole
from .loop import Schedule, fit
from .student import Shape, Student

LONGEST = 70
LEAST_COUNT = 12
LATE = 0.65
"""The share of the run after which the late mix is drawn."""

Batch = tuple[Arrays, list[int], Tensor]
Vocabulary = Callable[[Iterable[str]], tuple[list[str], Tensor]]
"""From the corpora's words to the student's pieces, and a row of pretrained knowledge for each."""


@dataclass(frozen=True)
class Mix:
    """How many times an epoch each corpus is drawn, on average."""

    early: Mapping[str, float]
    late: Mapping[str, float]


def labelled(command: Command, name: str) -> list[tuple[Sentence, NDArray[np.float16]]]:
    sentences = command.sentences(command.work / f"labelled/{name}.jsonl")
    ends = np.cumsum([len(sentence.words) for sentence in sentences])
    pairs = zip(sentences, np.split(np.load(command.work / f"labelled/{name}.npy"), ends[:-1]), strict=True)
    return [(sentence, hints) for sentence, hints in pairs if len(hints) <= LONGEST]


def common(names: Iterable[str]) -> list[str]:
    return sorted(name for name, count in Counter(names).items() if count >= LEAST_COUNT)


def names_of(pieces: Sequence[str], sentences: Sequence[Sentence]) -> Names:
    return Names(
        "\n".join(pieces),
        common(tag for sentence in sentences for tag in sentence.tags or []),
        common(tag for sentence in sentences for tag in sentence.upos or []),
        common(phrase[0] for sentence in sentences for phrase in sentence.phrases or []),
        common(name for sentence in sentences for name in sentence.relations or [] if name != "root"),
    )


def train(
    command: Command, shape: Shape, schedule: Schedule, mix: Mix, vocabulary: Vocabulary, weights: Path
) -> None:
    corpora = {name: labelled(command, name) for name in mix.early}
    pairs = [pair for corpus in corpora.values() for pair in corpus]
    pieces, knowledge = vocabulary(word for sentence, _ in pairs for word in sentence.words)
    names = names_of(pieces, [sentence for sentence, _ in pairs])
    command.keep(names)
    student = Student(shape, names, command.arrays([pairs[0][0]]), knowledge, pairs[0][1].shape[1])

    def epoch(progress: float) -> Iterator[Batch]:
        random = Random(progress)
        drawn = [
            (vary(sentence, random), hints)
            for name, times in (mix.early if progress < LATE else mix.late).items()
            for sentence, hints in corpora[name]
            for _ in range(int(times + random.random()))
        ]
        arrays = command.arrays([sentence for sentence, _ in drawn])
        lengths = [len(sentence.words) for sentence, _ in drawn]
        for batch in equal_batches(lengths, schedule.batch_tokens, random):
            hints = np.stack([drawn[at][1][: lengths[at]] for at in batch], 1)
            yield arrays, batch, torch.from_numpy(hints).float()

    fit(student, epoch, lambda batch: student.losses(*batch), schedule, command.work / "student.pt")
    with whole(weights) as partial:
        save_file(student.tensors(), partial)
