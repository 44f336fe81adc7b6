"""Score every window of every record of an input."""

import warnings
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby, islice
from typing import TYPE_CHECKING

import numpy as np

from . import tracks
from .model_files import DEFAULT_MODEL, Model, as_model
from .output import PathLike, check_target
from .progress import progress_bar
from .readers.letters import to_codes
from .readers.records import Record, is_typed, read_records
from .sequences import Array
from .tracks import Track
from .windows import count_windows, score_blocks, score_rows

if TYPE_CHECKING:
    import pandas as pd

_FEW_WINDOWS = 64  # Records with no more than this are scored many at a time.


def scan(sequence: str, model: Model | PathLike = DEFAULT_MODEL, step: int = 1) -> Array:
    """Score each window of one sequence, in order.

    Parameters
    ----------
    sequence
        Letters, of any number.
    model
        A model, or what `load_model` takes.
    step
        Score every `step`-th window, starting with the first.

    Returns
    -------
    numpy.ndarray
        A value a window; NaN where it holds N, another IUPAC code or a gap.
    """
    blocks = score_blocks(
        _loaded(model, step), np.frombuffer(to_codes(str(sequence)), np.uint8), step
    )
    return np.concatenate([np.empty(0), *blocks])


def predict(
    source: PathLike,
    model: Model | PathLike = DEFAULT_MODEL,
    *,
    step: int = 1,
    sequence_column: str | int | None = None,
    trim: tuple[int, int] | None = None,
) -> "pd.DataFrame":
    """Return what ``dnaflex predict`` prints. Whatever is skipped or trimmed is warned of.

    Parameters
    ----------
    source
        The path of a FASTA, GenBank or 2bit file, or of a table; "-"; or one sequence.
    model, step
        As for `scan`.
    sequence_column, trim
        As for `read_table`.

    Returns
    -------
    pandas.DataFrame
        ``name``, ``position`` (the window's middle base, from 1) and ``c0`` of each scored window.
    """
    import pandas as pd

    records = read_records(source, sequence_column, trim)
    scored = _tracks(source, records, _loaded(model, step), step, str)
    names, positions, values = zip(
        *((track.name, *block) for track in scored for block in track.scored()), strict=True
    )
    name = np.repeat(np.array(names, object), [len(block) for block in values])
    return pd.DataFrame(
        {"name": name, "position": np.concatenate(positions), "c0": np.concatenate(values)}
    )


def predict_to_file(
    source: PathLike,
    output: PathLike,
    model: Model | PathLike = DEFAULT_MODEL,
    *,
    step: int = 1,
    sequence_column: str | int | None = None,
    trim: tuple[int, int] | None = None,
) -> None:
    """Do what `predict` does, writing as it goes, so that a genome needs little memory.

    Parameters
    ----------
    output
        A path ending in .tsv, .csv, .bedGraph, .bw or .npz; or "-" for standard output.
        The file appears whole or not at all.
    """
    writer = tracks.writer_for(output)
    loaded = _loaded(model, step)
    if output != "-":
        check_target(output, source, *([] if isinstance(model, Model) else [model]))
    records = read_records(source, sequence_column, trim)
    scored = _tracks(source, records, loaded, step, writer.safe_name)
    tracks.write(writer, scored, output, loaded.value_range)


def _loaded(model: Model | PathLike, step: int) -> Model:
    if not isinstance(step, int | np.integer) or not 1 <= step < 2**31:
        raise ValueError(f"step must be a whole number from 1 to 2³¹ − 1; got {step!r}")
    return as_model(model)


def _tracks(
    source: PathLike,
    records: Iterator[Record],
    model: Model,
    step: int,
    safe_name: Callable[[str], str],
) -> Iterator[Track]:
    """Yield a track a record, and at the end report whatever got no score."""
    where = (
        "the sequence given" if is_typed(source) else "standard input" if source == "-" else source
    )
    notes: dict[str, list[str]] = {}
    tally: Counter[str] = Counter()
    low, high = model.value_range

    def counted(blocks: Iterable[Array]) -> Iterator[Array]:
        for block in blocks:
            tally["windows"] += len(block)
            tally["unscored"] += int(np.count_nonzero(np.isnan(block)))
            tally["beyond"] += int(np.count_nonzero((block < low) | (block > high)))
            advance(len(block))
            yield block

    with progress_bar("windows") as advance:
        usable = _usable(records, model.length, safe_name, notes)
        for name, size, blocks in _scored(usable, model, step):
            count = count_windows(size, model.length, step)
            yield Track(name, size, count, (model.length + 1) // 2, step, counted(blocks))

    if tally["windows"] == tally["unscored"]:
        wanted = f"{model.length} bases in a row without N, another IUPAC code or a gap"
        raise ValueError(f"{where}: nothing to score; the model needs {wanted}")
    for note, names in notes.items():
        listed = ", ".join(names[:5]) + (", …" if len(names) > 5 else "")
        warnings.warn(f"{where}: {len(names)} record(s) {note}: {listed}", stacklevel=2)
    for kind, note in (
        ("unscored", "hold N, another IUPAC code or a gap, and got no score"),
        ("beyond", f"score outside the fitted range, {low:.3g} to {high:.3g}: extrapolations"),
    ):
        if tally[kind]:
            count, total = tally[kind], tally["windows"]
            warnings.warn(f"{where}: {count} of {total} windows {note}", stacklevel=2)


def _usable(
    records: Iterator[Record],
    length: int,
    safe_name: Callable[[str], str],
    notes: dict[str, list[str]],
) -> Iterator[Record]:
    """Skip short records, and give the others distinct names that the output can hold."""
    seen: dict[str, int] = {}
    for number, (given, codes) in enumerate(records, 1):
        given = given or f"sequence_{number}"
        if len(codes) < length:
            notes.setdefault(f"skipped, as empty or shorter than {length} bases", []).append(given)
            continue
        name = stem = safe_name(given)
        while name in seen:
            seen[stem] += 1
            name = f"{stem}.{seen[stem]}"
        seen[name] = 1
        if name != given:
            why = "the name is repeated" if name != stem else "this format cannot hold the name"
            notes.setdefault(f"renamed, as {why}", []).append(f"{given} → {name}")
        yield name, codes


def _scored(
    records: Iterator[Record], model: Model, step: int
) -> Iterator[tuple[str, int, Iterable[Array]]]:
    """Yield each record's name, its size and its blocks of scores."""
    length = model.length
    for is_short, run in groupby(records, lambda record: len(record[1]) < length + _FEW_WINDOWS):
        if not is_short:
            for name, codes in run:
                yield name, len(codes), score_blocks(model, np.frombuffer(codes, np.uint8), step)
        while is_short and (batch := list(islice(run, 1024))):
            starts = [range(0, len(codes) - length + 1, step) for _, codes in batch]
            joined = b"".join(
                codes[at : at + length]
                for (_, codes), ats in zip(batch, starts, strict=True)
                for at in ats
            )
            scores = score_rows(model, np.frombuffer(joined, np.uint8).reshape(-1, length))
            pieces = np.split(scores, np.cumsum([len(ats) for ats in starts[:-1]], dtype=int))
            for (name, codes), piece in zip(batch, pieces, strict=True):
                yield name, len(codes), [piece]
