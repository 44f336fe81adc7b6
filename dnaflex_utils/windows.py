"""Scoring every window of a long sequence, in blocks."""

from collections.abc import Iterator

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from .model_files import Model
from .sequences import UNKNOWN, Array

BLOCK = 2**17  # Bases scored at a time.


def count_windows(bases: int, length: int, step: int) -> int:
    return len(range(0, bases - length + 1, step))


def score_rows(model: Model, windows: Array) -> Array:
    """Score rows of codes, with NaN for a row that holds an unknown base."""
    return np.where((windows == UNKNOWN).any(axis=1), np.nan, model.predict(windows & 3))


def score_blocks(model: Model, codes: Array, step: int = 1) -> Iterator[Array]:
    """Yield the scores of windows 0, step, 2·step, … of one sequence, a block at a time."""
    stride = step * max(1, BLOCK // step)
    for start in range(0, len(codes) - model.length + 1, stride):
        block = codes[start : start + stride - step + model.length]
        yield score_rows(model, sliding_window_view(block, model.length)[::step])
