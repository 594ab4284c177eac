"""The stages that a recipe with a [words] table adds."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from torch import Tensor

from ..command import Command
from ..corpus import read_json, whole, write_json
from ..loop import Schedule
from . import text, words


def gather(work: Path, data: Path, recipe: dict[str, Any]) -> None:
    held_out = "".join((data / path).read_text() for path in recipe["words"]["held_out"])
    excluded, lists = re.findall(r"(?m)^# text = (.*)", held_out), text.WordLists(data)
    for name, units in recipe["raw"].items():
        if not (path := work / f"text/{name}.jsonl").exists():
            write_json(path, text.choose(data, name, units, excluded, lists))


def find_words(work: Path, data: Path, recipe: dict[str, Any], treebanks: Sequence[str]) -> None:
    """The teacher learns from the first treebank."""
    names = [name for name in [*treebanks, *recipe["raw"]] if not (work / f"features/{name}.npy").exists()]
    if names:
        lists = text.WordLists(data)
        segmenter = words.train(work, treebanks[0], lists, Schedule(**recipe["words"]["teacher"]))
        for name in names:
            words.write_words(segmenter, work, name, lists)


def segmenter(command: Command, data: Path, recipe: dict[str, Any]) -> Path:
    """Trains the perceptron that ships, on the treebank and on the teacher's words and tags."""
    if (model := command.work / "words.tlm").exists():
        return model
    labelled = (each for name in recipe["raw"] for each in read_json(command.work / f"labelled/{name}.jsonl"))
    lines = (" ".join(map("/".join, zip(each.words, each.tags or [], strict=True))) for each in labelled)
    with whole(tagged := command.work / "words.txt") as partial:
        partial.write_text("".join(f"{line}\n" for line in lines))
    settings = recipe["words"]["student"].replace("LABELLED", tagged.resolve().as_posix())
    (path := command.work / "words.toml").write_text(settings)
    command.run("train", path, "--data", data, "--work", command.work / "checkpoints", "--out", model)
    return model


def vocabulary(command: Command, corpora: Iterable[str]) -> tuple[list[str], Tensor]:
    def corpus(name: str) -> tuple[list[str], Path]:
        sentences = command.sentences(command.work / f"labelled/{name}.jsonl")
        return [word for each in sentences for word in each.words], command.work / f"features/{name}.npy"

    return words.vocabulary(map(corpus, corpora))
