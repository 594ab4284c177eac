"""The teacher's segmenter: an LSTM over pretrained features and word lists says where words start."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn

from ..layers import Dropout, Encoder, cross_entropy, padded
from ..pretrained import WIDTH as FEATURES
from .text import WordLists

INPUTS = 192
CELLS = 128
LENGTHS = range(2, 7)
MATCHES = 2 * 3 * len(LENGTHS)
TAG_WEIGHT = 0.5


@dataclass
class Text:
    units: list[str]
    features: NDArray[np.float16]
    matches: NDArray[np.bool_]
    """For each list and length: whether such a word starts at the unit, goes through it, or ends at it."""


def matches(units: Sequence[str], lists: WordLists) -> NDArray[np.bool_]:
    found = np.zeros((len(units), 2, len(LENGTHS), 3), np.bool_)
    for size, length in enumerate(LENGTHS):
        for start in range(len(units) - length + 1):
            word, last = "".join(units[start : start + length]), start + length - 1
            for kind, words in enumerate((lists.cedict, lists.jieba)):
                if word in words:
                    found[start, kind, size, 0] = found[last, kind, size, 2] = True
                    found[start + 1 : last, kind, size, 1] = True
    return found.reshape(len(units), MATCHES)


class Segmenter(nn.Module):
    def __init__(self, texts: Sequence[Text], tags: int) -> None:
        super().__init__()
        sample = torch.from_numpy(np.concatenate([text.features for text in texts[::10]])).float()
        self.mean, self.spread = nn.Buffer(sample.mean(0)), nn.Buffer(sample.std(0))
        self.dropout = Dropout(0.3)
        self.narrow, self.listed = nn.Linear(FEATURES, INPUTS), nn.Linear(MATCHES, INPUTS)
        self.encoder = Encoder(INPUTS, CELLS, 1, 0.2)
        self.places, self.tags = nn.Linear(2 * CELLS, 4), nn.Linear(2 * CELLS, tags)

    def forward(self, batch: Sequence[Text]) -> Tensor:
        features, listed = (
            nn.utils.rnn.pad_sequence([torch.from_numpy(rows) for rows in part]).float()
            for part in ([text.features for text in batch], [text.matches for text in batch])
        )
        inputs = self.narrow(self.dropout((features - self.mean) / self.spread)) + 4 * self.listed(listed)
        states: Tensor = self.dropout(self.encoder(inputs))
        return states

    def losses(self, batch: Sequence[tuple[Text, list[int], list[int]]]) -> dict[str, Tensor]:
        """A unit's place is 2 if it starts a word, plus 1 if it ends one. Tags are learnt since they help."""
        texts, places, tags = zip(*batch, strict=True)
        states = self(texts)
        return {
            "places": cross_entropy(self.places(states), padded(places, len(states))),
            "tags": TAG_WEIGHT * cross_entropy(self.tags(states), padded(tags, len(states))),
        }

    @torch.no_grad()
    def starts(self, batch: Sequence[Text]) -> list[list[int]]:
        """For texts of one length, the units that start words. Both units beside a gap have a say."""
        places = self.places(self(batch)).softmax(-1)
        gaps = places[1:, :, 2:].sum(-1) + places[:-1, :, 1::2].sum(-1)
        return [[0, *(np.flatnonzero(row > 1) + 1).tolist()] for row in gaps.T.numpy()]
