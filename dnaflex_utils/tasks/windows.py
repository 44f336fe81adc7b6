"""Scoring every window of long sequences a block at a time, and of short ones in batches."""

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from itertools import groupby, islice

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..files.models import Model
from ..files.readers.headers import Record
from ..files.tracks import Track
from ..method import UNKNOWN, Array, by_separation
from ..method.sequences import CORNERS
from ..method.symmetries import from_separations
from ..words import WordModel
from ..words.sliding import band, window_pairs, window_sums

BLOCK = 2**14  # Bases at a time: few enough that the work stays in the processor's cache.
_SPARSE = 16  # From this step on, it is quicker to score the wanted windows alone.
_FEW_WINDOWS = 64  # Records with no more than this are scored many at a time.


def score_rows(model: Model, windows: Array) -> Array:
    """Score rows of codes, with NaN for a row that holds an unknown base."""
    return np.where((windows == UNKNOWN).any(axis=1), np.nan, model.predict(windows & 3))


def score_blocks(model: Model, codes: Array, step: int = 1) -> Iterator[Array]:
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
def _slider(model: Model) -> Callable[[Array], Array] | None:
    """Return a function that scores all windows of a block, if the model has a quick one."""
    if isinstance(model, WordModel):
        return model.slide
    kernel = by_separation(model.J)
    if np.abs(from_separations(kernel) - model.J).max() > 1e-9 * np.abs(model.J).max():
        return None
    couplings, linear = CORNERS.T @ kernel[1:] @ CORNERS, band((model.W @ CORNERS)[None])

    def slide(block: Array) -> Array:
        sums = window_sums(CORNERS, block, linear, model.length)[0]
        return model.mean + sums + window_pairs(CORNERS, block, couplings, model.length)

    return slide


def score_records(
    records: Iterable[Record], model: Model, step: int, circular: bool
) -> Iterator[Track]:
    """Yield a track a record. On a ring, windows start at every `step`-th base to the very end."""
    length, first = model.length, (model.length + 1) // 2
    extra = circular * (length - first)  # Enough to put a window's middle on the last base.
    if circular:
        records = (Record(name, codes + codes[:extra]) for name, codes, _ in records)
    for (name, codes, _), blocks in _in_batches(records, model, step):
        size, count = len(codes) - extra, len(range(0, len(codes) - length + 1, step))
        track = Track(name, size, count, first, step, blocks)
        if circular and count * step < size:
            sites = np.arange(count * step, size, step)[:, None] + np.arange(length)
            wrapped = score_rows(model, np.frombuffer(codes, np.uint8)[sites % size])
            track = track._replace(wrapped=[wrapped])
        yield track


def _in_batches(
    records: Iterable[Record], model: Model, step: int
) -> Iterator[tuple[Record, Iterable[Array]]]:
    length = model.length
    for is_short, run in groupby(records, lambda record: len(record.codes) < length + _FEW_WINDOWS):
        if not is_short:
            yield from ((r, score_blocks(model, np.frombuffer(r.codes, "u1"), step)) for r in run)
        while is_short and (batch := list(islice(run, 1024))):
            starts = [range(0, len(record.codes) - length + 1, step) for record in batch]
            pairs = zip(batch, starts, strict=True)
            joined = b"".join(r.codes[at : at + length] for r, ats in pairs for at in ats)
            scores = score_rows(model, np.frombuffer(joined, np.uint8).reshape(-1, length))
            pieces = np.split(scores, np.cumsum([len(ats) for ats in starts[:-1]], dtype=int))
            yield from zip(batch, ([piece] for piece in pieces), strict=True)
