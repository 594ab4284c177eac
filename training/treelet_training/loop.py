"""The training loop. It runs for a given time, so that a recipe takes as long on any machine."""

import logging
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

import torch
from torch import Tensor, nn

from .corpus import whole
from .soap import Soap

WARM_UP_STEPS = 60
DECAYING_SHARE = 0.75
CHECKPOINT_SECONDS = 120

Batch = TypeVar("Batch")


@dataclass(frozen=True)
class Schedule:
    minutes: float
    batch_tokens: int
    learning_rate: float
    weight_decay: float


def fit(
    model: nn.Module,
    epoch: Callable[[float], Iterator[Batch]],
    losses: Callable[[Batch], dict[str, Tensor]],
    schedule: Schedule,
    checkpoint: Path,
    clock: Callable[[], float] = time.monotonic,
) -> None:
    """Resumes from `checkpoint`. `epoch` is told the share that is done. `losses` are sums over a batch."""
    optimiser = Soap(model, schedule.weight_decay)
    steps, progress = 0, 0.0
    if checkpoint.exists():
        weights, state, steps, progress = torch.load(checkpoint)
        model.load_state_dict(weights)
        optimiser.restore(*state)
    model.train()
    batches: Iterator[Batch] = iter([])
    recent: dict[str, float] = {}
    saved = now = clock()
    while progress < 1:
        if (batch := next(batches, None)) is None:
            batches = epoch(progress)
            continue
        model.zero_grad()
        parts = {name: loss / schedule.batch_tokens for name, loss in losses(batch).items()}
        torch.autograd.backward(torch.stack(list(parts.values())).sum())
        steps += 1
        optimiser.step(
            schedule.learning_rate * min(steps / WARM_UP_STEPS, 1, (1 - progress) / DECAYING_SHARE)
        )
        recent |= {
            name: 0.98 * recent.get(name, loss.item()) + 0.02 * loss.item() for name, loss in parts.items()
        }
        before, now = now, clock()
        progress += (now - before) / (60 * schedule.minutes)
        if progress >= 1 or now - saved > CHECKPOINT_SECONDS:
            saved = now
            with whole(checkpoint) as partial:
                torch.save([model.state_dict(), optimiser.state(), steps, progress], partial)
            report = ", ".join(f"{name} {loss:.3f}" for name, loss in recent.items())
            logging.info("%s: %.0f%%, step %d: %s", checkpoint.stem, 100 * progress, steps, report)
    model.eval()
