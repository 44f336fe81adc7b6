"""Search for sequences with a chosen predicted value."""

import warnings
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from Bio.Data.IUPACData import ambiguous_dna_values
from numpy.lib.stride_tricks import sliding_window_view
from numpy.random import Generator

from ..files.models import DEFAULT_MODEL, Model, as_model
from ..files.saving import PathLike
from ..method import BASES, Array, decode
from ..words.model import exception_words

IUPAC = {**ambiguous_dna_values, "U": "T"}
MOST_DESIGNS = 1000
_ROUNDS, _STEPS = 4, 30  # Fresh starts, and proposals a site in each.


@dataclass(frozen=True, eq=False)
class _Rules:
    allowed: Array  # Shape (N, 4): which bases the template permits.
    strong: tuple[int, int]  # The fewest and most bases that may be C or G.
    motifs: list[Array]  # Each of shape (length, 4), like `allowed`.

    def faults(self, codes: Array) -> Array:
        """Count, for each sequence, forbidden matches and bases outside the GC range."""
        strong = (codes >= 2).sum(axis=1)
        total = np.abs(strong - strong.clip(*self.strong))
        for motif in self.motifs:
            places = codes.shape[1] - len(motif) + 1
            hits = [permits[codes[:, k : k + places]] for k, permits in enumerate(motif)]
            total += np.all(hits, axis=0).sum(axis=1)
        return total

    def draw(self, sites: Array, rng: Generator) -> Array:
        """Choose a permitted base at random for each of these sites."""
        return (self.allowed[sites] * (1 + rng.random((*sites.shape, 4)))).argmax(axis=-1)


def design(
    target: float,
    model: Model | PathLike = DEFAULT_MODEL,
    *,
    count: int = 1,
    template: str | None = None,
    gc: tuple[float, float] = (0, 1),
    forbid: Iterable[str] = (),
    tolerance: float = 0.02,
    seed: int = 0,
) -> dict[str, float]:
    """Find distinct sequences whose predicted value is near a target, by simulated annealing.

    Designs are predictions, not measurements. A word model's exceptions, such as the nicking
    site of the shipped one, are avoided unless the template spells one out.

    Parameters
    ----------
    target, tolerance
        The prediction must lie within ``target ± tolerance``. A target outside the range that
        the model was fitted to gets a warning.
    model
        A model, or what `load_model` takes.
    count
        How many, up to 1,000.
    template
        An IUPAC code for each base of the model's length; N leaves a base free.
    gc
        The lowest and highest share of G and C, from 0 to 1.
    forbid
        IUPAC motifs that may occur on neither strand.
    seed
        The same seed gives the same designs.

    Returns
    -------
    dict
        Each sequence, with its prediction.

    Raises
    ------
    ValueError
        If the constraints contradict each other, or the search finds too few sequences.
    """
    model = as_model(model)
    if not (np.isfinite(target) and 0 < tolerance < np.inf):
        raise ValueError(f"need a finite target, a positive tolerance; got {target}, {tolerance}")
    if not 1 <= count <= MOST_DESIGNS:
        raise ValueError(f"count must be from 1 to {MOST_DESIGNS}; got {count}")
    rules = _rules(model, template, gc, [forbid] if isinstance(forbid, str) else list(forbid))
    if (possible := np.prod(rules.allowed.sum(axis=1), dtype=float)) < count:
        raise ValueError(f"the template allows only {possible:.0f} sequence(s), not {count}")
    low, high = model.value_range
    if not low <= target <= high:
        known = f"the model's training values, {low:.3g} to {high:.3g}"
        note = f"the target {target:g} is outside {known}: any design is an extrapolation"
        warnings.warn(note, stacklevel=2)

    rng, found, nearest = np.random.default_rng(seed), dict[str, float](), np.inf
    for _ in range(_ROUNDS):
        codes, values = _anneal(model, rules, target, tolerance, max(32, 2 * count), rng)
        legal = rules.faults(codes) == 0
        for text, value in zip(np.array(decode(codes))[legal], values[legal], strict=True):
            nearest = min(nearest, value, key=lambda v: abs(v - target))
            if abs(value - target) <= tolerance:
                found[str(text)] = float(value)
            if len(found) == count:
                return found
    if np.isinf(nearest):
        raise ValueError("found no sequence that meets the template, GC range and motifs together")
    few = f"found {len(found)} of {count} sequence(s) within {tolerance:g} of {target:g}"
    raise ValueError(f"{few} under these constraints; the nearest prediction was {nearest:.3f}")


def _permitted(pattern: str, what: str) -> Array:
    if not pattern:
        raise ValueError(f"a {what} cannot be empty")
    for place, letter in enumerate(pattern, 1):
        if letter.upper() not in IUPAC:
            raise ValueError(f"{what} {pattern}, position {place}: {letter!r} is no IUPAC code")
    return np.array([[base in IUPAC[letter] for base in BASES] for letter in pattern.upper()])


def _rules(
    model: Model, template: str | None, gc: tuple[float, float], forbid: list[str]
) -> _Rules:
    """Parse the constraints, and refuse those that plainly cannot be met."""
    length = model.length
    letters = "N" * length if template is None else "".join(template.split())
    allowed = _permitted(letters, "template")
    if len(allowed) != length:
        raise ValueError(f"the template has {len(allowed)} letters; the model needs {length}")
    if not 0 <= gc[0] <= gc[1] <= 1:
        raise ValueError(f"the GC range must be two rising shares from 0 to 1; got {tuple(gc)}")
    fewest, most = int(np.ceil(gc[0] * length - 1e-9)), int(gc[1] * length + 1e-9)
    if fewest > most:
        raise ValueError(f"no whole number of {length} bases gives a GC share in {tuple(gc)}")
    must, may = (~allowed[:, :2].any(axis=1)).sum(), allowed[:, 2:].any(axis=1).sum()
    if max(fewest, must) > min(most, may):
        why = f"the template allows {must} to {may} of its {length} bases to be G or C"
        raise ValueError(f"the GC range {gc[0]:g} to {gc[1]:g} cannot be met: {why}")
    motifs = []
    for text in [*forbid, *exception_words(model)]:
        forward = _permitted(text, "motif")
        for motif in (forward, forward[::-1, [1, 0, 3, 2]]) if len(text) <= length else ():
            escapes = (sliding_window_view(allowed, motif.shape)[:, 0] & ~motif).any(axis=(1, 2))
            if escapes.all():
                motifs.append(motif)
            elif text in forbid:
                where = f"on one strand or the other, at position {escapes.argmin() + 1}"
                raise ValueError(f"the template forces the forbidden motif {text}, {where}")
    return _Rules(allowed, (fewest, most), motifs)


def _anneal(
    model: Model, rules: _Rules, target: float, tolerance: float, chains: int, rng: Generator
) -> tuple[Array, Array]:
    """Run independent chains from random starts. Each stops as soon as it is good enough."""
    codes = rules.draw(np.tile(np.arange(model.length), (chains, 1)), rng)
    values, faults = model.predict(codes), rules.faults(codes)
    scale = values.std() or tolerance
    free = np.flatnonzero(rules.allowed.sum(axis=1) > 1)
    for cooling in np.geomspace(0.5, 0.005, _STEPS * len(free)):
        (active,) = np.nonzero((faults > 0) | (np.abs(values - target) > tolerance))
        if len(active) <= chains // 4:
            break
        trial = codes[active]
        for rows in (np.arange(len(active)), np.flatnonzero(rng.random(len(active)) < 0.3)):
            sites = rng.choice(free, len(rows))  # Two changes at once can keep the GC share.
            trial[rows, sites] = rules.draw(sites, rng)
        new_values, new_faults = model.predict(trial), rules.faults(trial)
        worse = (np.abs(new_values - target) - np.abs(values[active] - target)) / scale
        worse += 3 * (new_faults - faults[active])
        take = worse <= cooling * rng.exponential(size=len(active))
        moved = active[take]
        codes[moved], values[moved], faults[moved] = trial[take], new_values[take], new_faults[take]
    return codes, values
