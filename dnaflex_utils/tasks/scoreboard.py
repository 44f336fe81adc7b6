"""Every number of the paper, recomputed. The scoreboard page and the command both print these."""

from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..files.models import load_model
from ..method import Library, fit_correlation, pair_correlation, period, simulate
from ..method.resampling import Estimate, Splits, held_out_r, over_halves, pearson, random_splits
from ..method.symmetries import by_separation, count_couplings, impose
from . import paper

LIBRARIES = ("random", "adapter-corrected", "chrV")
SEED = 0  # The chapters draw their splits from the same seed, and so print the same numbers.
_LISTED = Path(__file__).with_suffix(".tsv")  # What each quantity means, and the paper's value.
_Numbers = Iterator[tuple[str, Any]]  # A quantity, and its number or `Estimate`.


class Row(NamedTuple):
    """One quantity. `paper` and `computed` hold a number, "mean ± sd", a range, or nothing."""

    quantity: str
    chapter: int
    meaning: str
    paper: str
    computed: str


def compute(libraries: dict[str, Library], halves: bool = False) -> list[Row]:
    """Compute the rows, given each of `LIBRARIES`; with `halves`, the shuffled halves' too."""
    data = libraries["random"]
    rng = np.random.default_rng(SEED)
    splits = random_splits(len(data.values), rng)
    found = dict(_first_steps(data, splits, rng))
    found |= _spectra(data, splits if halves else [], rng)
    found |= _predictions(data, splits)
    found |= _limits(data, float(found["r_invariant"].mean), rng)
    found |= _beyond_the_paper(libraries)
    listed = [line.split("\t") for line in _LISTED.read_text(encoding="utf-8").splitlines()[1:]]
    return [
        Row(name, int(chapter), meaning, published, f"{found[name]:.{decimals}f}")
        for name, chapter, decimals, published, meaning in listed
        if halves or not name.endswith("_halves")
    ]


def as_tsv(rows: list[Row]) -> Iterator[str]:
    """Yield tab-separated lines: an sd gets a row of its own, and nothing is NA."""
    yield "quantity\tpaper\tcomputed"
    for row in rows:
        theirs, _, their_sd = row.paper.partition(" ± ")
        ours, _, our_sd = row.computed.partition(" ± ")
        yield f"{row.quantity}\t{theirs or 'NA'}\t{ours}"
        if our_sd:
            yield f"{row.quantity}_sd\t{their_sd or 'NA'}\t{our_sd}"


def differences(fresh: dict[str, str], recorded: dict[str, str]) -> list[str]:
    """List the quantities in which two runs differ by more than rounding the last digit."""

    def same(a: str, b: str) -> bool:
        pairs = zip_longest(a.split(" ± "), b.split(" ± "), fillvalue="nan")
        gaps = ((abs(float(x) - float(y)), len(y.partition(".")[2])) for x, y in pairs)
        return all(gap <= (1.5 / 10**decimals if decimals else 0) for gap, decimals in gaps)

    names = {**fresh, **recorded}
    return [name for name in names if not same(fresh.get(name, "nan"), recorded.get(name, "nan"))]


def _first_steps(data: Library, splits: Splits, rng: np.random.Generator) -> _Numbers:
    S, C0 = data.sequences, data.values
    yield from {"sequences": len(S), "length": S.shape[1]}.items()
    yield from {"c0_mean": C0.mean(), "c0_sd": C0.std(), "c0_max": C0.max()}.items()
    yield "c0_skewness", ((C0 - C0.mean()) ** 3).mean() / C0.std() ** 3
    yield "r_linear", held_out_r(paper.fit_linear, S, C0, splits)
    yield "linear_chi2", paper.linear_chi2(S, C0)
    J, S = simulate.random_couplings(5, rng), simulate.all_sequences(5)
    measured = pair_correlation(S, simulate.planted_model(J).predict(S))
    yield "identity_slope", (measured * J).sum() / (J * J).sum()


def _spectra(data: Library, splits: Splits, rng: np.random.Generator) -> _Numbers:
    S, C0 = data.sequences, data.values
    raw, model = fit_correlation(S, C0, "none"), fit_correlation(S, C0)
    shuffled = [pair_correlation(S, rng.permutation(C0)) for _ in range(20)]
    halves = over_halves(pair_correlation, S, C0, splits, shuffle=np.random.default_rng(SEED + 1))
    for name, symmetry, fitted in ("raw", "none", raw), ("invariant", "translation", model):
        yield f"parameters_{name}", count_couplings(50, symmetry)
        for n, eigenvalue in enumerate(fitted.modes.eigenvalues, 1):
            yield f"lambda_{name}_{n}", eigenvalue
        for rows, matrices in ("", shuffled), ("_halves", halves.samples):
            tops = [np.linalg.eigvalsh(impose(matrix, symmetry))[-1] for matrix in matrices]
            yield f"shuffled_edge_{name}{rows}", Estimate(np.array(tops))
    yield "zero_eigenvalues", (np.abs(raw.modes.eigenvalues) < 1e-12).sum()
    yield "stripe_period", period(by_separation(model.J).reshape(-1, 16))
    yield from ((f"period_mode_{n}", period(model.modes.pattern(n))) for n in (1, 200))
    yield "end_share_mode_200", paper.end_share(model.modes.pattern(200))


def _predictions(data: Library, splits: Splits) -> _Numbers:
    features, values = paper.feature_curves(data.sequences, data.values, splits)
    curves = zip(features.mean, values.mean, strict=True)
    fits = [pearson(np.polyval(np.polyfit(f, c, 2), f), c) for f, c in curves]
    yield "quadratic_r2", min(fits) ** 2
    r = paper.compare_models(data.sequences, data.values, splits)
    yield from {"r_raw": r["none"], "r_invariant": r["translation"]}.items()
    yield from {"r_two_modes": r["two modes"], "r_both_symmetries": r["both"]}.items()


def _limits(data: Library, observed: float, rng: np.random.Generator) -> _Numbers:
    model = fit_correlation(data.sequences, data.values)
    r = {x: paper.simulated_r(model, len(data.values), x, rng, repeats=20) for x in (0.25, 0.3)}
    for noise in r:
        yield f"r_noise_{noise:.2f}", r[noise]
        yield f"r_repeats_{noise:.2f}", paper.repeat_correlation(data.values.var(), noise)
    yield "matching_noise", 0.25 + 0.05 * (observed - r[0.25].mean) / (r[0.3].mean - r[0.25].mean)
    predicted = model.predict(table := paper.table_1(model.modes))
    yield "table1_letters", paper.same_letters(table)
    yield from {"table1_highest": predicted.max(), "table1_lowest": predicted.min()}.items()


def _beyond_the_paper(libraries: dict[str, Library]) -> _Numbers:
    """The paper's later version, and our word model."""
    random, later, chromosome = (libraries[name] for name in LIBRARIES)
    splits = random_splits(len(later.values), np.random.default_rng(SEED), train_share=0.9)
    r = paper.compare_models(later.sequences, later.values, splits, modes_of="both")
    yield "parameters_both", count_couplings(50, "both")
    yield "r_corrected_linear", held_out_r(paper.fit_linear, later.sequences, later.values, splits)
    for name, model in ("raw", "none"), ("both", "both"), ("two_modes", "two modes"):
        yield f"r_corrected_{name}", r[model]
    predict = load_model("words").predict
    yield "r_words", (r_words := pearson(predict(random.sequences), random.values))
    yield "r_words_chrv", pearson(predict(chromosome.sequences), chromosome.values)
    yield "noise_bound", random.values.std() * np.sqrt(1 - r_words**2)
