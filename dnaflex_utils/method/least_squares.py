"""The pair model by least squares, which does not need a uniformly random library."""

from collections.abc import Callable

import numpy as np
import scipy  # Its linalg loads on first use, and so does not slow the start of a scan.
from numpy.typing import ArrayLike

from .pair_model import PairModel
from .sequences import CORNERS, Array, Sequences, check_values, encode, row_blocks
from .symmetries import check_symmetry, count_couplings, from_coordinates, from_separations

MOST_PARAMETERS = 6_000  # The normal equations then take 290 MB, and solving them three times that.

# Given two penalties: the weights, how many of W and of J are determined, and the squared error.
_Solver = Callable[[Array], tuple[Array, Array, float]]


def fit_least_squares(
    sequences: Sequences,
    values: ArrayLike,
    symmetry: str = "translation",
    *,
    ridge: float | None = None,
    progress: Callable[[int], object] | None = None,
) -> PairModel:
    """Find the mean, W and J that minimise ``Σ (C − prediction)²`` plus a ridge penalty.

    Parameters
    ----------
    sequences
        M sequences of length N.
    values
        Shape (M,).
    symmetry
        Of J: "none", "translation", or "both" for translation and reverse complement.
        W has a weight for each site; with "both" it, too, reads the two strands alike.
    ridge
        The penalty on the squared parameters. By default W and J each get the one that makes
        these data most probable, so a part with no signal is shrunk away.
    progress
        Called as the work advances, with numbers of rows that add up to M.
    """
    codes = encode(sequences)
    values = check_values(values, len(codes))
    length = codes.shape[1]
    size = count_terms(length, symmetry)
    if ridge is not None and not 0 <= ridge < np.inf:
        raise ValueError(f"ridge must be zero or positive; got {ridge}")

    left = len(codes)

    def advance(rows: int) -> None:
        nonlocal left
        left -= rows
        if progress:
            progress(rows)

    is_pair = np.arange(size) >= 3 * length
    prepare = _in_rows if len(codes) < size else _in_parameters
    means, solve = prepare(codes, values - values.mean(), symmetry, is_pair, advance)
    weights = _choose_penalties(solve, len(codes), is_pair, ridge, lambda: advance(left // 4))
    advance(left)
    return PairModel(
        mean=float(values.mean() - means @ weights),
        correlation=_couplings(weights[is_pair].reshape(-1, 3, 3), length, symmetry) / 16,
        W=weights[~is_pair].reshape(-1, 3) @ CORNERS.T,
        value_range=(float(values.min()), float(values.max())),
    )


def count_terms(length: int, symmetry: str) -> int:
    """Count the columns of `terms`, and refuse more than memory should be asked to hold."""
    check_symmetry(symmetry)
    size = 3 * length + count_couplings(length, "none" if symmetry == "none" else "translation")
    if length < 2:
        raise ValueError("a pair model needs sequences of at least 2 bases")
    if size > MOST_PARAMETERS:
        job = f"least squares on {length} bases with symmetry {symmetry!r}"
        raise ValueError(f"{job} needs {size:,} parameters; the limit is {MOST_PARAMETERS:,}")
    return size


def terms(codes: Array, symmetry: str) -> Array:
    """Return what the parameters multiply: 3 coordinates a site, then 9 products a block of J."""
    if symmetry == "both":
        return (terms(codes, "translation") + terms(codes[:, ::-1] ^ 1, "translation")) / 2
    signs = (2 * CORNERS).astype(np.int8)[codes].transpose(1, 2, 0).copy()  # [site, axis, row]
    columns = [signs.reshape(-1, len(codes)) / 2]
    for d in range(1, len(signs)):
        products = signs[:-d, :, None] * signs[d:, None]
        if symmetry == "translation":
            products = products.sum(axis=0, dtype=np.int16)
        columns.append(products.reshape(-1, len(codes)) / 4)
    return np.concatenate(columns).T


def _couplings(blocks: Array, length: int, symmetry: str) -> Array:
    """Lay out 3 × 3 blocks, in the order of `terms`, as J."""
    if symmetry != "none":
        return from_coordinates(from_separations(np.concatenate([np.zeros((1, 3, 3)), blocks])))
    i, j = np.array([(i, i + d) for d in range(1, length) for i in range(length - d)]).T
    J = np.zeros((length, 3, length, 3))
    J[i, :, j], J[j, :, i] = blocks, blocks.transpose(0, 2, 1)
    return from_coordinates(J.reshape(3 * length, -1))


def _in_parameters(
    codes: Array, centred: Array, symmetry: str, is_pair: Array, advance: Callable[[int], None]
) -> tuple[Array, _Solver]:
    """Return the terms' means, and a solver of the normal equations: one for each parameter."""
    size, blas = len(is_pair), scipy.linalg.blas
    gram, cross, total = np.zeros((size, size), order="F"), np.zeros(size), np.zeros(size)
    for rows in row_blocks(len(codes), size, cells=2**21):
        X = terms(codes[rows], symmetry)
        gram = blas.dsyrk(1.0, X, 1.0, gram, trans=1, overwrite_c=True)  # The upper triangle.
        cross += np.einsum("mk,m->k", X, centred[rows])
        total += X.sum(axis=0)
        advance(len(X) // 2)
    gram = blas.dsyr(-1 / len(codes), total, a=gram, overwrite_a=True)  # Centre the terms.

    def solve(penalty: Array) -> tuple[Array, Array, float]:
        system, each = gram.copy(order="F"), penalty[1 * is_pair]
        system[np.diag_indices(size)] += each
        root = _inverse_root(system)
        weights = root @ (cross @ root)
        determined = np.bincount(is_pair, 1 - each * np.einsum("ij,ij->i", root, root))
        return weights, determined, max(centred @ centred - weights @ (cross + each * weights), 0)

    return total / len(codes), solve


def _in_rows(
    codes: Array, centred: Array, symmetry: str, is_pair: Array, advance: Callable[[int], None]
) -> tuple[Array, _Solver]:
    """Do the same with an equation for each row, as the best weights are a mix of the rows."""
    X = terms(codes, symmetry)
    X -= (means := X.mean(axis=0))
    kernels = np.array([part @ part.T for part in np.split(X, [is_pair.argmax()], axis=1)])
    advance(len(X) // 4)

    def solve(penalty: Array) -> tuple[Array, Array, float]:
        root = _inverse_root(np.eye(len(X)) + np.tensordot(1 / penalty, kernels, 1))
        errors = root @ (centred @ root)
        determined = np.tensordot(kernels, root @ root.T) / penalty
        return errors @ X / penalty[1 * is_pair], determined, errors @ errors

    return means, solve


def _inverse_root(system: Array) -> Array:
    """Return the triangular R for which ``R Rᵀ`` is the inverse of a positive matrix."""
    factor = scipy.linalg.cholesky(system, overwrite_a=True, check_finite=False)
    return scipy.linalg.lapack.dtrtri(factor, overwrite_c=True)[0]


def _choose_penalties(
    solve: _Solver, count: int, is_pair: Array, ridge: float | None, tick: Callable[[], None]
) -> Array:
    """Return the weights, setting the penalties of W and J by MacKay's evidence iteration.

    Each round counts the parameters that the data determine, and sets a group's penalty to the
    noise variance over the mean square of those parameters.
    """
    least = 1e-9 * count  # Keeps the equations solvable when some terms never vary.
    penalty = np.full(2, 100.0 if ridge is None else max(ridge, least))
    before: Array = np.zeros(2)
    for _ in range(20):
        weights, determined, residual = solve(penalty)
        settled = np.abs(determined - before).sum() < 0.002 * determined.sum()
        if ridge is not None or settled or not weights.any():
            break
        squares, before = np.bincount(is_pair, weights**2), determined
        noise = residual / max(count - 1 - determined.sum(), 1)
        wanted = noise * determined / np.maximum(squares, 1e-30 * squares.sum())
        penalty = np.clip(wanted, least, 1e6 * count)
        tick()
    return weights
