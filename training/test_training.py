"""Toy runs that need no corpus and no download.

TREELET names the command, by default the release build. KEEP_TOY_MODEL names a file for the toy model.
"""

import gzip
import itertools
import json
import os
import shutil
import tempfile
import unittest
from dataclasses import replace
from pathlib import Path
from random import Random

import numpy as np
import torch
from safetensors.torch import save_file
from treelet_training import augment, charts, raw, teaching
from treelet_training.chinese import segmenter, text, words
from treelet_training.command import Command, Names
from treelet_training.corpus import read_brackets, write_json
from treelet_training.loop import Schedule, fit
from treelet_training.student import Shape, Student
from treelet_training.teacher import FEATURES, Example, Teacher

ROOT = Path(__file__).parent.parent
TREELET = Path(os.environ.get("TREELET", ROOT / "target/release/treelet"))
TREES = """\
(ROOT (S (NP (DT The) (NNS owls)) (VP (VBP hunt)) (. .)))
(ROOT (S (NP (NNS Voles)) (VP (VBP fear) (NP (NNS owls))) (. .)))
(ROOT (S (NP (NNS Owls)) (VP (VBP hunt) (NP (DT the) (NNS voles))) (. .)))
"""
ARCS = [
    ([2, 3, 0, 3], "det nsubj root punct"),
    ([2, 0, 2, 2], "nsubj root obj punct"),
    ([2, 0, 4, 2, 2], "nsubj root det obj punct"),
]
UPOS = {"DT": "DET", "NNS": "NOUN", "VBP": "VERB", ".": "PUNCT"}
PIECES = ["[UNK]", "the", "owl", "vole", "##s", "hunt", "fear", "."]
NAMES = Names(
    "\n".join(PIECES), [*UPOS], [*UPOS.values()], ["S", "NP", "VP"], ["det", "nsubj", "obj", "punct"]
)


class Toys(unittest.TestCase):
    def setUp(self):
        torch.manual_seed(0)
        torch.set_num_threads(1)
        self.work = Path(self.enterContext(tempfile.TemporaryDirectory()))
        (self.work / "trees.ptb").write_text(TREES)
        self.sentences = [
            replace(tree, heads=heads, relations=relations.split(), upos=[UPOS[tag] for tag in tree.tags])
            for tree, (heads, relations) in zip(read_brackets(self.work / "trees.ptb"), ARCS, strict=True)
        ]

    def fit(self, model, batches, losses, steps):
        """The clock ticks once a step, so that the run is the same on any machine."""
        schedule = Schedule(minutes=steps / 60, batch_tokens=8, learning_rate=0.01, weight_decay=0)
        clock = itertools.count().__next__
        fit(model, lambda _: iter(batches), losses, schedule, self.work / "toy.pt", clock)

    def test_rust_gives_pytorchs_scores_and_the_learnt_trees(self):
        command = Command(TREELET, self.work)
        command.keep(NAMES)
        arrays = command.arrays(self.sentences)
        shape = Shape(piece=8, spelling=4, cells=12, layers=2, word=16, state=12, dropout=0)
        student = Student(shape, NAMES, arrays, torch.randn(len(PIECES), 6), hints=2)
        torch.nn.init.zeros_(student.spellings.weight)
        self.fit(student, [[0, 1], [2]], lambda batch: student.losses(arrays, batch, torch.zeros(2)), 160)

        weights, model, given = (self.work / name for name in ("toy.safetensors", "toy.tlm", "given.jsonl"))
        save_file(student.tensors(), weights)
        command.run("neural", "pack", ROOT / "recipes/en.toml", command.names, weights, "--out", model)
        if fixture := os.environ.get("KEEP_TOY_MODEL"):
            shutil.copyfile(model, fixture)
        write_json(given, self.sentences)
        lines = command.run("neural", "scores", model, given).splitlines()
        self.assertEqual(len(lines), len(self.sentences))
        for at, line in enumerate(lines):
            for task, (logits, _) in student(arrays, [at])[1].items():
                wanted = logits.log_softmax(-1).flatten(0, -2)
                found = torch.tensor(json.loads(line)[task]).view_as(wanted)
                found = found.flip(0) if task in student.heads else found
                torch.testing.assert_close(found, wanted.clamp(min=-80), rtol=0.15, atol=0.15)

        (self.work / "text").write_text("".join(" ".join(each.words) + "\n" for each in self.sentences))
        self.assertEqual(
            command.run("parse", self.work / "text", "--model", model, "--input", "tokens"), TREES
        )

    def test_the_teacher_learns_and_resumes(self):
        random = np.random.default_rng(0)
        examples = [
            Example(sentence, random.standard_normal((len(sentence.words), FEATURES)).astype(np.float16))
            for sentence in self.sentences
        ]
        teacher = Teacher(examples * 21)
        self.fit(teacher, [examples], teacher.losses, 50)
        resumed = Teacher(examples * 21)
        self.fit(resumed, [examples], lambda _: self.fail("a finished run trained again"), 50)
        self.assertEqual(
            {at: found for at, found, _ in teaching.label(resumed, examples)}, dict(enumerate(self.sentences))
        )

    def word_lists(self):
        (self.work / "lexicons").mkdir()
        for name, rows in [("cedict", "貓 猫 [] /cat/\n喜歡 喜欢 [] /like/\n"), ("jieba", "老师 9 n\n")]:
            (self.work / f"lexicons/{name}.gz").write_bytes(gzip.compress(rows.encode()))
        return text.WordLists(self.work)

    def test_the_teacher_learns_words(self):
        units = list("老师喜欢猫")
        features = np.random.default_rng(0).standard_normal((len(units), FEATURES)).astype(np.float16)
        given = segmenter.Text(units, features, segmenter.matches(units, self.word_lists()))
        self.assertEqual(given.matches.sum(1).tolist(), [1, 1, 1, 1, 0])
        model = segmenter.Segmenter([given], 1)
        self.fit(model, [[(given, [2, 1, 2, 1, 3], [0] * 5)]], model.losses, 40)
        self.assertEqual(words.segment(model, [given]), [[0, 2, 4, 5]])

    def test_held_out_chinese_is_left_out_in_either_script(self):
        (self.work / "tatoeba").mkdir()
        (self.work / "tatoeba/cmn-eng.tsv").write_text("-\t那位老师很喜歡这只小貓。\n-\t有3.5个CD。\n")
        chosen = text.choose(self.work, "tatoeba", 100, ["那位老师很喜欢这只小猫吗"], self.word_lists())
        self.assertEqual([each.words for each in chosen], [["有", "3.5", "个", "CD", "。"]])

    def test_a_dropped_stop_leaves_whole_trees(self):
        short = augment.without_stop(self.sentences[0])
        self.assertEqual((short.words, short.heads), (["The", "owls", "hunt"], [2, 3, 0]))
        self.assertEqual(short.phrases, [("S", 0, 3), ("NP", 0, 2), ("VP", 2, 3)])
        self.assertEqual(augment.without_stop(short), short)
        varied = {" ".join(augment.vary(self.sentences[0], Random(seed)).words) for seed in range(200)}
        self.assertLessEqual({"The owls hunt .", "the owls hunt", "The owls hunt"}, varied)

    def test_raw_text_is_plain_and_holds_no_near_copy_of_a_test(self):
        texts = [
            "Mr. Ng can't re-enter the so-called U.S. zone.",
            "See www.example.org.",
            "The owls hunt mice.",
        ]
        (self.work / "tatoeba").mkdir()
        (self.work / "tatoeba/cmn-eng.tsv").write_text("".join(f"{text}\t-\n" for text in texts))
        chosen = raw.choose(self.work, "tatoeba", 100, ["Owls hunt voles and mice."])
        self.assertEqual(
            [" ".join(each.words) for each in chosen], ["Mr. Ng ca n't re-enter the so - called U.S. zone ."]
        )


class Charts(unittest.TestCase):
    def test_eisner_finds_the_best_projective_tree(self):
        def is_tree(heads):
            arcs = [sorted(arc) for arc in enumerate(heads, 1)]
            tops = list(heads)
            for _ in heads:
                tops = [heads[top - 1] if top else 0 for top in tops]
            crosses = any(a < c < b < d for a, b in arcs for c, d in arcs)
            return heads.count(0) == 1 and not any(tops) and not crosses

        trees = list(filter(is_tree, itertools.product(range(6), repeat=5)))
        scores = np.random.default_rng(0).random((30, 5, 6), np.float32)
        best = [max(trees, key=lambda heads, own=own: own[range(5), heads].sum()) for own in scores]
        np.testing.assert_array_equal(charts.best_heads(scores), best)

    def test_cky_keeps_the_better_of_two_crossing_spans(self):
        gains = np.array([[[-1, 2, 1], [0, -1, 3], [0, 0, 1]]], np.float32)
        self.assertEqual(charts.best_spans(gains), [(0, 0, 2), (0, 1, 2), (0, 2, 2)])
