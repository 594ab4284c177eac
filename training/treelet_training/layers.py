"""What teacher and student have in common."""

from collections.abc import Sequence

import torch
from torch import Tensor, nn
from torch.nn import functional

IGNORED = -100


class Dropout(nn.Module):
    """One mask for all the words of a sentence. Tensors are (words, sentences, features) throughout."""

    def __init__(self, rate: float) -> None:
        super().__init__()
        self.rate = rate

    def forward(self, inputs: Tensor) -> Tensor:
        if not self.training or self.rate == 0:
            return inputs
        return inputs * functional.dropout(torch.ones(inputs.shape[1:]), self.rate)


class Encoder(nn.Module):
    """Bidirectional LSTMs. Each later one reads a narrowed sum of those before it, and adds to that sum."""

    def __init__(self, inputs: int, cells: int, layers: int, dropout: float) -> None:
        super().__init__()
        widths = [inputs] + [cells] * (layers - 1)
        self.lstms = nn.ModuleList(nn.LSTM(width, cells, bidirectional=True) for width in widths)
        self.narrowings = nn.ModuleList(nn.Linear(2 * cells, cells) for _ in widths[1:])
        self.dropout = Dropout(dropout)

    def forward(self, inputs: Tensor) -> Tensor:
        states: Tensor = self.lstms[0](self.dropout(inputs))[0]
        for narrow, lstm in zip(self.narrowings, list(self.lstms)[1:], strict=True):
            states = states + lstm(narrow(self.dropout(states)))[0]
        return states


def padded(rows: Sequence[Sequence[int]], length: int) -> Tensor:
    return torch.tensor([[*row, *[IGNORED] * (length - len(row))] for row in rows]).T


def cross_entropy(scores: Tensor, targets: Tensor) -> Tensor:
    return functional.cross_entropy(scores.flatten(0, -2), targets.flatten(), reduction="sum")
