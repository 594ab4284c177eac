"""The teacher: LSTMs over pretrained features, with a span chart for phrases and biaffine arcs."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn
from torch.nn import functional

from .charts import best_heads, best_spans
from .corpus import Phrase, Sentence
from .layers import IGNORED, Dropout, Encoder, cross_entropy, padded
from .pretrained import WIDTH as FEATURES

INPUTS = 320
CELLS = 256
DROPOUT = 0.15
PAIR_WIDTH = 160
FARTHEST = 24


@dataclass
class Example:
    sentence: Sentence
    features: NDArray[np.float16]
    is_gum: bool = False
    """GUM's conventions differ a little from those of MASC and EWT, which are the ones to learn."""


def chains(sentence: Sentence) -> dict[tuple[int, int], str]:
    """The labels over each span from its first word to its last, parents first."""
    spans = groupby(sentence.phrases or [], lambda phrase: (phrase[1], phrase[2] - 1))
    return {span: " ".join(phrase[0] for phrase in phrases) for span, phrases in spans}


class Labels:
    def __init__(self, seen: Iterable[str], least: int = 3) -> None:
        self.names = sorted(name for name, count in Counter(seen).items() if count >= least)
        self.index = {name: index for index, name in enumerate(self.names)}

    def __len__(self) -> int:
        return len(self.names)

    def ids(self, names: Iterable[str] | None) -> list[int]:
        return [self.index.get(name, IGNORED) for name in names or []]

    def best(self, scores: Tensor) -> list[str]:
        return [self.names[index] for index in scores.argmax(-1).tolist()]


class Pairs(nn.Module):
    """Scores every pair of a first and a second position, and labels the pairs that are chosen."""

    def __init__(self, labels: int) -> None:
        super().__init__()
        self.first, self.second, self.first_role, self.second_role = (
            nn.Linear(2 * CELLS, PAIR_WIDTH) for _ in range(4)
        )
        self.bilinear = nn.Linear(PAIR_WIDTH, PAIR_WIDTH)
        self.distance = nn.Parameter(torch.zeros(2 * FARTHEST + 1))
        self.label = nn.Linear(PAIR_WIDTH, labels)

    def forward(self, first: Tensor, second: Tensor) -> Tensor:
        left = self.bilinear(functional.leaky_relu(self.first(first), 0.1))
        right = functional.leaky_relu(self.second(second), 0.1)
        gaps = (torch.arange(len(second)) - torch.arange(len(first))[:, None]).clamp(-FARTHEST, FARTHEST)
        return torch.einsum("ibd,jbd->bij", left, right) / 2 + 4 * self.distance[gaps + FARTHEST]

    def labels(self, first: Tensor, second: Tensor) -> Tensor:
        scores: Tensor = self.label((self.first_role(first) + self.second_role(second)).relu())
        return scores


class Teacher(nn.Module):
    def __init__(self, examples: Sequence[Example], dropout: float = DROPOUT) -> None:
        super().__init__()
        sentences = [example.sentence for example in examples]
        self.tags = Labels(tag for sentence in sentences for tag in sentence.tags or [])
        self.upos = Labels(tag for sentence in sentences for tag in sentence.upos or [])
        self.relations = Labels(name for sentence in sentences for name in sentence.relations or [])
        self.chains = Labels(chain for sentence in sentences for chain in chains(sentence).values())
        sample = torch.from_numpy(np.concatenate([example.features for example in examples[::20]])).float()
        self.mean, self.spread = nn.Buffer(sample.mean(0)), nn.Buffer(sample.std(0))
        self.narrow = nn.Linear(FEATURES, INPUTS)
        self.marks = nn.Embedding(4, INPUTS)
        self.dropout = Dropout(dropout)
        self.encoder = Encoder(INPUTS, CELLS, 2, dropout / 2)
        self.tagger = nn.Linear(2 * CELLS + INPUTS, 2 * len(self.tags) + len(self.upos))
        self.spans = Pairs(max(len(self.chains), 1))
        self.arcs = Pairs(len(self.relations))

    def encode(self, batch: Sequence[Example]) -> tuple[Tensor, list[Tensor]]:
        """States, with one before and after the words; then scores of UD's XPOS, MASC's XPOS and UPOS."""
        lengths = torch.tensor([len(example.features) for example in batch])
        features = nn.utils.rnn.pad_sequence(
            [torch.from_numpy(example.features) for example in batch]
        ).float()
        words = self.narrow(self.dropout(features.sub_(self.mean).div_(self.spread)))
        places = torch.arange(len(words) + 2)[:, None]
        marks = torch.where(places > lengths, 3, torch.tensor([int(example.is_gum) for example in batch]))
        marks[0] = 2
        inputs = functional.pad(words, (0, 0, 0, 0, 1, 1)) * (marks < 2)[..., None] + 0.2 * self.marks(marks)
        states = self.dropout(self.encoder(inputs))
        scores = self.tagger(torch.cat([states[1:-1], words / 4], -1))
        tags, masc_tags, upos = scores.split([len(self.tags), len(self.tags), len(self.upos)], -1)
        return states, [tags, tags + masc_tags / 4, upos]

    def losses(self, batch: Sequence[Example]) -> dict[str, Tensor]:
        states, (tags, masc_tags, upos) = self.encode(batch)
        sentences = [example.sentence for example in batch]
        tags = torch.where(
            torch.tensor([bool(sentence.heads) for sentence in sentences])[:, None], tags, masc_tags
        )
        gold_tags = padded([self.tags.ids(sentence.tags) for sentence in sentences], len(tags))
        gold_upos = padded([self.upos.ids(sentence.upos) for sentence in sentences], len(tags))
        losses = {"tags": (cross_entropy(tags, gold_tags) + cross_entropy(upos, gold_upos)) / 2}
        if chosen := [at for at, sentence in enumerate(sentences) if sentence.phrases]:
            losses["phrases"] = self.phrase_loss(states[:, chosen], [sentences[at] for at in chosen])
        if chosen := [at for at, sentence in enumerate(sentences) if sentence.heads]:
            losses["arcs"] = self.arc_loss(states[:, chosen], [sentences[at] for at in chosen])
        return losses

    def phrase_loss(self, states: Tensor, sentences: Sequence[Sentence]) -> Tensor:
        fences = fenceposts(states)
        scores = self.spans(fences[:-1], fences[1:])
        found = [chains(sentence) for sentence in sentences]
        row, first, last = torch.tensor([(row, *span) for row, spans in enumerate(found) for span in spans]).T
        gold = torch.zeros_like(scores)
        gold[row, first, last] = 1
        real = inside(sentences, scores.shape[2]).expand_as(scores).float().triu()
        labels = torch.tensor(self.chains.ids(chain for spans in found for chain in spans.values()))
        spans = functional.binary_cross_entropy_with_logits(scores, gold, real, reduction="sum")
        return spans + cross_entropy(self.spans.labels(fences[first, row], fences[last + 1, row]), labels)

    def arc_loss(self, states: Tensor, sentences: Sequence[Sentence]) -> Tensor:
        words = states[1:-1]
        heads = padded([sentence.heads or [] for sentence in sentences], len(words))
        relations = padded([self.relations.ids(sentence.relations) for sentence in sentences], len(words))
        real = functional.pad(inside(sentences, len(words)), (1, 0), value=True)
        scores = self.arcs(words, states[:-1]).masked_fill(~real, -1e4)
        labels = self.arcs.labels(words, states[heads.clamp(min=0), torch.arange(len(sentences))])
        return cross_entropy(scores, heads.T) + cross_entropy(labels, relations)

    @torch.no_grad()
    def label(self, batch: Sequence[Example]) -> tuple[list[Sentence], Tensor]:
        """Every layer but lemmas for sentences of one length, and their words' states."""
        states, (tags, _, upos) = self.encode(batch)
        words = states[1:-1]
        heads = torch.from_numpy(best_heads(self.arcs(words, states[:-1]).softmax(-1).numpy()))
        relations = self.arcs.labels(words, states[heads.T, torch.arange(len(batch))])
        root = self.relations.index["root"]
        relations[..., root] = torch.where(heads.T == 0, 1e4, -1e4)
        phrases = self.phrases(states) if len(self.chains) else [[] for _ in batch]
        return [
            Sentence(
                example.sentence.words,
                self.tags.best(tags[:, at]),
                phrases[at] or None,
                heads[at].tolist(),
                self.relations.best(relations[:, at]),
                self.upos.best(upos[:, at]),
            )
            for at, example in enumerate(batch)
        ], words

    def phrases(self, states: Tensor) -> list[list[Phrase]]:
        fences = fenceposts(states)
        gains = self.spans(fences[:-1], fences[1:]).sigmoid() - 0.45
        gains[:, 0, -1] = 1
        spans = best_spans(gains.numpy())
        row, first, last = torch.tensor(spans).T
        labels = self.chains.best(self.spans.labels(fences[first, row], fences[last + 1, row]))
        phrases: list[list[Phrase]] = [[] for _ in gains]
        for (at, start, end), chain in zip(spans, labels, strict=True):
            phrases[at] += [(label, start, end + 1) for label in chain.split()]
        return phrases


def fenceposts(states: Tensor) -> Tensor:
    return torch.cat([states[:-1, :, :CELLS], states[1:, :, CELLS:]], -1)


def inside(sentences: Sequence[Sentence], length: int) -> Tensor:
    return torch.arange(length) < torch.tensor([len(sentence.words) for sentence in sentences])[:, None, None]
