"""Scoring every window of a long sequence, in blocks.

Neighbouring windows share all but one base, so sums over a window become matrix products and
running totals along the block.
"""

from collections.abc import Callable, Iterator
from functools import lru_cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from .pair_model import PairModel
from .sequences import CORNERS, UNKNOWN, Array, word_codes
from .symmetries import by_separation, from_separations
from .word_model import WordModel, with_flanks

BLOCK = 2**14  # Bases at a time: few enough that the work stays in the processor's cache.
_TILE = 16  # Windows that one row of a matrix product scores.
_SPARSE = 16  # From this step on, it is quicker to score the wanted windows alone.


def count_windows(bases: int, length: int, step: int) -> int:
    return len(range(0, bases - length + 1, step))


def score_rows(model: PairModel | WordModel, windows: Array) -> Array:
    """Score rows of codes, with NaN for a row that holds an unknown base."""
    return np.where((windows == UNKNOWN).any(axis=1), np.nan, model.predict(windows & 3))


def score_blocks(model: PairModel | WordModel, codes: Array, step: int = 1) -> Iterator[Array]:
    """Yield the scores of windows 0, step, 2·step, … of one sequence, a block at a time."""
    length, slide = model.length, _slider(model) if step < _SPARSE else None
    stride = step * (BLOCK // min(step, _SPARSE))
    for start in range(0, len(codes) - length + 1, stride):
        block = codes[start : start + stride - step + length]
        if slide is None:
            yield score_rows(model, sliding_window_view(block, length)[::step])
            continue
        scores = slide(block & 3)
        if block.max() == UNKNOWN:
            unknown = np.cumsum(np.append(0, block == UNKNOWN))
            scores[unknown[length:] > unknown[:-length]] = np.nan
        yield scores[::step]


@lru_cache(maxsize=4)
def _slider(model: PairModel | WordModel) -> Callable[[Array], Array] | None:
    """Return a function that scores all windows of a block, if the model has a quick one."""
    if isinstance(model, WordModel):
        return _word_slider(model)
    kernel = by_separation(model.J)
    if np.abs(from_separations(kernel) - model.J).max() > 1e-9 * np.abs(model.J).max():
        return None
    couplings, linear = CORNERS.T @ kernel[1:] @ CORNERS, _banded((model.W @ CORNERS)[None], float)

    def slide(block: Array) -> Array:
        sums = _window_sums(CORNERS, block, linear, model.length)[0]
        return model.mean + sums + _window_pairs(CORNERS, block, couplings, model.length)

    return slide


def _word_slider(model: WordModel) -> Callable[[Array], Array]:
    size, flank, length = model.word_size, model.flanks.shape[1], model.length
    span = length - size + 1  # Words that lie wholly within a window.
    T, neighbours = model.T.astype(np.float32), model.neighbours.astype(np.float32)
    banded = _banded(model.U[:, flank : flank + span], np.float32)
    # The words that reach into a flank depend only on the window's first or last word.
    every = with_flanks(np.indices((4,) * size).reshape(size, -1).T, model.flanks)
    reaching = model.T[word_codes(every, size)]
    left = np.einsum("wpc,kpc->kw", reaching[:, :flank], model.U[:, :flank])
    right = np.einsum("wpc,kpc->kw", reaching[:, flank + 1 :], model.U[:, flank + span :])
    left, right = left.astype(np.float32), right.astype(np.float32)

    def slide(block: Array) -> Array:
        words = word_codes(block, size).astype(np.intp)
        sums = _window_sums(T, words, banded, span)
        sums += left.take(words[: sums.shape[1]], axis=1) + right.take(words[span - 1 :], axis=1)
        scores = model._from_sums(sums) + _window_pairs(T, words, neighbours, span)
        letters = block.tobytes()
        for word, pull, level in zip(model.exceptions, model.pulls, model.levels, strict=True):
            _apply_exception(scores, letters, word.astype(np.uint8).tobytes(), pull, level)
        return scores

    return slide


def _apply_exception(scores: Array, letters: bytes, word: bytes, pull: Array, level: float) -> None:
    if (at := letters.find(word)) < 0:
        return
    shares = np.zeros(len(letters) + len(pull))  # Entry k is the window at k − len(pull) + 1.
    while at >= 0:
        np.maximum(shares[at : at + len(pull)], pull[::-1], out=shares[at : at + len(pull)])
        at = letters.find(word, at + 1)
    scores += shares[len(pull) - 1 :][: len(scores)] * (level - scores)


def _banded(weights: Array, dtype: type) -> Array:
    """Spread weights [output, position, channel] into a matrix that scores `_TILE` windows."""
    outputs, span, channels = weights.shape
    banded: Array = np.zeros((outputs, span + _TILE - 1, channels, _TILE), dtype)
    for shift in range(_TILE):
        banded[:, shift : shift + span, :, shift] = weights
    return banded.reshape(outputs, -1, _TILE)


def _window_sums(table: Array, items: Array, banded: Array, span: int) -> Array:
    """Return ``Σ_p weights[k, p] · table[items[t + p]]`` for every window t; shape (k, t)."""
    count = len(items) - span + 1
    flat = table.take(np.pad(items, (0, -count % _TILE)), axis=0).ravel()
    tiles = sliding_window_view(flat, banded.shape[1])[:: _TILE * table.shape[1]]
    return (np.ascontiguousarray(tiles) @ banded).reshape(len(banded), -1)[:, :count]


def _window_pairs(table: Array, items: Array, couplings: Array, span: int) -> Array:
    """Return the sum over pairs d apart of ``table[a] · couplings[d − 1] · table[b]``, by window.

    It is the pairs that end before the window's end, less those that start before its start.
    """
    channels = table.T.take(items, axis=1)
    starting, ending = np.zeros((2, len(items) + 1), table.dtype)
    for d, coupling in enumerate(couplings, 1):
        pairs = np.einsum("cp,cp->p", channels[:, :-d], coupling @ channels[:, d:])
        starting[1:-d] += pairs
        ending[1 + d :] += pairs
    changes = ending[span:].astype(float) - starting[:-span]
    changes[0] += ending[:span].sum()
    return changes.cumsum()
