"""Fit a model to a user's measurements, and say how well it predicts new ones."""

import warnings
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..files.models import Model
from ..method import departure_from_uniform, fit_correlation, fit_least_squares
from ..method.resampling import grouped_split, pearson
from ..method.sequences import Array, Sequences, check_values, encode
from ..words.training import count_steps, fit_words
from .progress import progress_bar

METHODS = ("least-squares", "correlation", "words")
SHORTEST, LONGEST = 4, 500


@dataclass(frozen=True, eq=False)
class Fit:
    """The result of `fit`.

    Attributes
    ----------
    model
        Fitted to every row.
    held_out_r
        Pearson's r on the held-out rows, from a separate fit to the others.
    train, test
        The row numbers of those two parts.
    """

    model: Model
    held_out_r: float
    train: Array
    test: Array


def fit(
    sequences: Sequences,
    values: ArrayLike,
    method: str = "least-squares",
    *,
    symmetry: str = "translation",
    seed: int = 0,
) -> Fit:
    """Do what ``dnaflex fit`` does: score a method on held-out rows, then fit it to all.

    A fifth of the distinct sequences is held out. Repeats of a sequence, on either strand,
    stay on one side.

    Parameters
    ----------
    sequences
        M sequences of one length, from 4 to 500. At least 15 must differ.
    values
        Shape (M,).
    method
        For a pair model, "least-squares", or "correlation", which warns if the library is not
        uniformly random. "words" fits a `WordModel`, which needs many thousands of rows.
    symmetry
        Of J: "none", "translation", or "both" for translation and reverse complement.
        The word model has no such choice.
    seed
        Chooses the held-out rows, and where the word model's search starts.

    Returns
    -------
    Fit
        With ``model``, ``held_out_r``, and the row numbers ``train`` and ``test``.
    """
    if method not in METHODS:
        raise ValueError(f"method must be one of {', '.join(METHODS)}; got {method!r}")
    codes = encode(sequences)
    values = check_values(values, len(codes))
    if not SHORTEST <= codes.shape[1] <= LONGEST:
        raise ValueError(f"rows of {codes.shape[1]} bases; the limits are {SHORTEST} to {LONGEST}")
    if not np.ptp(values):
        raise ValueError(f"the value is constant ({values[0]:g}), so there is nothing to fit")
    if method == "words" and symmetry != "translation":
        raise ValueError(f"symmetry {symmetry!r} applies to pair models, not to the method words")
    rng = np.random.default_rng(seed)
    train, test = grouped_split(codes, rng)
    if method == "correlation" and (departure := departure_from_uniform(codes)):
        cause = f"the library is not uniformly random ({departure})"
        effect = "correlations are not couplings and this fit is biased"
        warnings.warn(f"{cause}, so {effect}; use the method least-squares", stacklevel=2)

    def fit_to(rows: Array | slice, advance: Callable[[int], object]) -> Model:
        if method == "words":
            return fit_words(codes[rows], values[rows], rng, progress=advance)
        if method == "least-squares":
            return fit_least_squares(codes[rows], values[rows], symmetry, progress=advance)
        model = fit_correlation(codes[rows], values[rows], symmetry)
        advance(len(values[rows]))
        return model

    unit, work = ("steps", count_steps) if method == "words" else ("rows", int)
    with progress_bar(unit=f" {unit}", total=work(len(train)) + work(len(codes))) as bar:
        r = pearson(fit_to(train, bar.update).predict(codes[test]), values[test])
        model = fit_to(slice(None), bar.update)
    if np.isnan(r):
        warnings.warn("held-out r is undefined: values or predictions are constant", stacklevel=2)
    return Fit(model, r, train, test)
