"""From a data folder to a model file. Run it again after any interruption: finished stages are skipped."""

import argparse
import logging
import shutil
import tomllib
from pathlib import Path
from typing import Any

import torch
import transformers

from . import learning, raw, teaching
from .command import Command
from .corpus import whole, write_json
from .loop import Schedule
from .student import Shape

STAGES = ("gather", "teacher", "student", "pack")


def gather(command: Command, data: Path, recipe: dict[str, Any], excluded: list[Path]) -> None:
    for name, source in recipe["treebanks"].items():
        if (path := command.work / "treebanks" / name).exists():
            continue
        with whole(path) as partial:
            if "kind" in source:
                split = source.get("split", "train")
                partial.write_text(
                    command.run("corpus", source["kind"], data / source["path"], "--split", split)
                )
            else:
                shutil.copyfile(data / source["path"], partial)
    tests = [line.split("\t")[0] for path in excluded for line in path.read_text().splitlines()]
    for name, tokens in recipe["raw"].items():
        if not (path := command.work / f"raw/{name}.jsonl").exists():
            write_json(path, raw.choose(data, name, tokens, tests))


def treebanks(recipe: dict[str, Any], split: str) -> list[str]:
    stems = (Path(name).stem for name in recipe["treebanks"])
    return list(dict.fromkeys(stem for stem in stems if stem.endswith(f"-{split}")))


def teach(work: Path, recipe: dict[str, Any]) -> None:
    corpora = [*treebanks(recipe, "train"), *recipe["raw"]]
    if all((work / f"labelled/{name}.jsonl").exists() for name in corpora):
        return
    teacher = teaching.train(work, treebanks(recipe, "train"), Schedule(**recipe["teacher"]))
    for name in treebanks(recipe, "dev"):
        teaching.report(teacher, work, name)
    teaching.write_labels(teacher, work, corpora)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m treelet_training", description=__doc__)
    parser.add_argument("recipe", type=Path)
    parser.add_argument("--data", type=Path, required=True, help="the folder of corpora")
    parser.add_argument("--out", type=Path, required=True, help="the model file to write")
    parser.add_argument("--classic", type=Path, help="the model to take a lemmatiser and guides from")
    parser.add_argument("--work", type=Path, default="target/neural", help="where finished stages are kept")
    parser.add_argument("--treelet", type=Path, default="target/release/treelet", help="the command")
    parser.add_argument("--exclude", type=Path, nargs="*", default=[], help="test sentences, one a line")
    parser.add_argument("--only", choices=STAGES, nargs="+", default=STAGES, help="the stages to run")
    parser.add_argument("--threads", type=int, default=1)
    options = parser.parse_args()

    logging.basicConfig(format="%(asctime)s %(message)s", datefmt="%H:%M:%S", level=logging.INFO)
    logging.getLogger("httpx2").setLevel(logging.WARNING)
    transformers.logging.set_verbosity_error()
    transformers.logging.disable_progress_bar()
    torch.set_num_threads(options.threads)
    torch.set_flush_denormal(True)
    torch.manual_seed(0)

    recipe = tomllib.loads(options.recipe.read_text())
    command = Command(options.treelet, options.work)
    weights = options.work / "student.safetensors"
    if "gather" in options.only:
        gather(command, options.data, recipe, options.exclude)
    if "teacher" in options.only:
        teach(options.work, recipe)
    if "student" in options.only and not weights.exists():
        shape, mix = Shape(**recipe["network"]), learning.Mix(**recipe["mix"])
        learning.train(command, shape, Schedule(**recipe["student"]), mix, weights)
    if "pack" in options.only:
        dev = sorted(options.work.glob("treebanks/*-dev.*"))
        classic = ["--classic", options.classic] if options.classic else []
        files = [options.recipe, command.names, weights, "--out", options.out]
        command.run("neural", "pack", *files, *classic, "--dev", *dev)


if __name__ == "__main__":
    main()
