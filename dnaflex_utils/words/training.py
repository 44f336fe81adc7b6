"""Fitting the word model, by minibatch gradient descent with the analytic gradient.

The settings were chosen on yeast chromosomes held out of the training rows; see "The word
model" in the book's reference part.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np
from scipy import sparse

from ..method import Array
from ..method.sequences import CORNERS
from .model import CHANNELS, PARITY, WordModel, saturate, strand_pairs, with_flanks, word_codes
from .rare_words import find_exceptions, fit_exceptions

SPREAD = 0.48  # Values are scaled to this sd, that of the training C0, for which these hold:
HUBER = 0.25  # Errors beyond this count linearly, so that a wild measurement cannot dominate.
DECAY = 0.6  # A sub-word of n bases is scaled by DECAY^(n − 1).
RIDGE, SMOOTHNESS = 0.2, 1000.0
REACH = 6
BATCH, RATE, EPOCHS = 384, 0.01, 40


def count_steps(count: int) -> int:
    return int(np.clip(EPOCHS * count / BATCH, 1500, 12_000))


def fit_words(
    codes: Array,
    values: Array,
    rng: np.random.Generator,
    flanks: Array | None = None,
    progress: Callable[[int], object] | None = None,
    symmetric: bool = False,
    penalty: float = 1,
) -> WordModel:
    """Fit a word model to checked sequences and values; `progress` is called after each step.

    A quarter of the way through, the residuals are searched for exceptions. Rows that hold one
    are set aside, and used at the end to fit the exceptions alone. A `symmetric` model has no
    exceptions, and its parameters are tied so that the two strands score the same. Values with
    little noise want a `penalty` below 1.
    """
    flanks = np.zeros((2, 0), np.uint8) if flanks is None else flanks
    problem = _Problem(codes, values, flanks, rng, symmetric)
    problem.share *= penalty
    steps, rows = count_steps(len(codes)), np.arange(len(codes))
    batches, holders = _batches(rows, rng), np.zeros(len(codes), bool)
    moments = {name: np.zeros((2, *x.shape), x.dtype) for name, x in problem.theta.items()}
    for step in range(steps):
        if step == steps // 4 and not symmetric:
            exceptions, holders = find_exceptions(codes, values - problem.model().predict(codes))
            batches = _batches(rows[~holders], rng)
        if step % 100 == 99:
            problem.retune()
        rate = RATE * min(10 * (step + 1) / steps, 1) * np.cos(np.pi / 2 * step / steps) ** 2
        _adam(problem.theta, problem.loss_and_gradient(next(batches))[1], moments, rate, step + 1)
        if progress:
            progress(1)
    model, held = problem.model(), codes[holders]
    if not len(held):
        return model
    pulls, levels = fit_exceptions(exceptions, held, model.predict(held), values[holders])
    return replace(model, exceptions=exceptions, pulls=pulls, levels=levels)


def _batches(rows: Array, rng: np.random.Generator) -> Iterator[Array]:
    while True:
        yield from np.array_split(rng.permutation(rows), -(-len(rows) // BATCH))


def _adam(theta: dict[str, Array], gradient: dict, moments: dict, rate: float, step: int) -> None:
    """Move `theta` by one step of Adam, which keeps running means of the gradient in `moments`."""
    rate = float(rate * np.sqrt(1 - 0.99**step) / (1 - 0.9**step))
    for name, (first, second) in moments.items():
        first += 0.1 * (gradient[name] - first)
        second += 0.01 * (gradient[name] ** 2 - second)
        theta[name] -= rate * first / (np.sqrt(second) + 1e-8)


def _sub_words(size: int) -> sparse.csr_array:
    """Return the matrix that sums, for each word, a table entry for each piece of it.

    A rare word then borrows from the common pieces that it is made of.
    """
    words = np.arange(4**size)
    pieces = [
        sparse.csr_array((np.full(len(words), DECAY ** (n - 1)), (words, words // 4**after % 4**n)))
        for n in range(1, size + 1)
        for after in range(size - n + 1)
    ]
    return sparse.hstack(pieces, format="csr", dtype=np.float32)


def _strongest_rhythm(codes: Array, values: Array) -> tuple[float, float]:
    """Return the radians a base at which power correlates most with the value, and the sign."""
    length = codes.shape[1]
    rows = slice(None, None, -(-codes.size // 500_000))
    rates = np.linspace(min(4 * np.pi / length, 1), 0.9 * np.pi, 2 * length)
    waves = np.exp(1j * np.outer(np.arange(length), rates))
    power = sum(
        np.abs((axis[codes[rows]] - axis[codes[rows]].mean()) @ waves) ** 2 for axis in CORNERS.T
    )
    covariance = (values[rows] - values[rows].mean()) @ np.asarray(power)
    best = np.abs(covariance).argmax()
    return float(rates[best]), float(np.sign(covariance[best]) or 1)


class _Problem:
    """The penalised loss, as a function of the arrays in `theta`."""

    def __init__(
        self, codes: Array, values: Array, flanks: Array, rng: np.random.Generator, tied: bool
    ) -> None:
        length = codes.shape[1]
        self.size = min(length // 2, 6 if length <= 100 else 5)  # At most 10,000 parameters.
        self.flanks, self.values, self.tied, self.share = flanks, values, tied, 1 / len(values)
        self.words = word_codes(with_flanks(codes, flanks), self.size)
        self.scale = values.std() / SPREAD or 1.0
        self.targets = ((values - values.mean()) / self.scale).astype(np.float32)
        self.pieces = _sub_words(self.size)
        self.pieces_back = self.pieces.T.tocsr()
        self.rows, signs = strand_pairs(self.size)
        self.signs = signs.astype(np.float32)
        ones = np.ones(len(self.rows), np.float32)
        self.fold = sparse.csr_array((ones, (self.rows, np.arange(len(ones)))))

        self.rate, self.sign = _strongest_rhythm(codes, values)
        places = np.arange(self.words.shape[1]) - tied * (self.words.shape[1] - 1) / 2
        phase = self.rate * places[:, None] + [0, np.pi / 2] * 2
        U = np.array([0.2 + 0 * phase, np.cos(phase), np.sin(phase)]) * 0.15 * np.sqrt(50 / length)
        start = {
            "tables": rng.normal(0, 0.05, (self.pieces.shape[1], CHANNELS)),
            "U": U + rng.normal(0, 0.01, U.shape),
            "offset": np.array([-0.4 * self.sign, 0, 0]),
            "log_saturation": np.zeros(1),
            "neighbours": np.zeros((min(REACH, length - self.size), CHANNELS, CHANNELS)),
        }
        self.theta = {name: value.astype(np.float32) for name, value in self._tie(start).items()}

    def _tie(self, parts: dict[str, Array]) -> dict[str, Array]:
        """Average with the other strand's view, in which b₀ and b₁ stay and b₂ changes sign."""
        if self.tied:
            U, pairs, parity = parts["U"], parts["neighbours"], PARITY.astype(np.int8)
            parts["U"] = (U + U[:, ::-1] * np.array([parity, parity, -parity])[:, None]) / 2
            parts["neighbours"] = (pairs + pairs.swapaxes(1, 2) * np.outer(parity, parity)) / 2
            parts["offset"][1:] = 0  # A constant bend would be an adapter's.
        return parts

    def _distinct_words(self) -> Array:
        return 0.6 * (self.fold @ (self.signs * (self.pieces @ self.theta["tables"])))

    def retune(self) -> None:
        """Let the period that the smoothness penalty favours follow the one in U."""
        u = self.theta["U"][1:] * self._distinct_words().std(axis=0)
        cosine = (u[:, 1:-1] * (u[:, 2:] + u[:, :-2])).sum() / (2 * (u[:, 1:-1] ** 2).sum() + 1e-30)
        self.rate = float(np.arccos(np.clip(cosine, -1, 1)))

    def loss_and_gradient(self, batch: Array) -> tuple[float, dict[str, Array]]:
        theta, flank = self.theta, self.flanks.shape[1]
        U, saturation = theta["U"], float(np.exp(theta["log_saturation"][0]))
        words = self.words[batch].T.astype(np.intp)
        E = (self._distinct_words()[self.rows] * self.signs).T.take(words, axis=1)  # [c, p, row]
        weights = U.transpose(0, 2, 1).reshape(3, -1)
        b = weights @ E.reshape(-1, len(batch)) + theta["offset"][:, None]
        q = b[1] ** 2 + b[2] ** 2

        # The neighbours' term is half of E times its own derivative, `field`.
        within = slice(flank, len(words) - flank)
        inner, field = E[:, within].reshape(CHANNELS, -1), np.zeros_like(E[:, within])
        flat = field.reshape(CHANNELS, -1)
        shifts = len(batch) * np.arange(1, len(theta["neighbours"]) + 1)
        for shift, coupling in zip(shifts, 0.1 * theta["neighbours"], strict=True):
            flat[:, :-shift] += coupling @ inner[:, shift:]
            flat[:, shift:] += coupling.T @ inner[:, :-shift]
        predicted = b[0] + self.sign * saturate(q, saturation)
        error = predicted + np.einsum("cpm,cpm->m", field, E[:, within]) / 2 - self.targets[batch]

        clipped = error.clip(-HUBER, HUBER)
        g, root = clipped / len(batch), np.sqrt(1 + saturation * q)
        g_b = np.array([g, *(self.sign * g * 2 * b[1:] / root)])
        g_E = (weights.T @ g_b).reshape(E.shape)
        g_E[:, within] += field * g
        g_T = np.array([np.bincount(words.ravel(), part.ravel(), len(self.rows)) for part in g_E])
        g_words = 0.6 * (self.fold @ (self.signs * g_T.T.astype(U.dtype)))
        weighted = (E[:, within] * g).reshape(CHANNELS, -1)
        g_saturation = -self.sign * saturation * g @ (q**2 / (root * (1 + root) ** 2))
        gradient = {
            "tables": self.pieces_back @ (self.signs * g_words[self.rows]),
            "U": (g_b @ E.reshape(-1, len(batch)).T).reshape(3, CHANNELS, -1).transpose(0, 2, 1),
            "offset": g_b.sum(axis=1),
            "log_saturation": np.array([g_saturation]),
            "neighbours": 0.1 * np.array([weighted[:, :-s] @ inner[:, s:].T for s in shifts]),
        }
        return float(g @ (error - clipped / 2)) + self._penalise(gradient), self._tie(gradient)

    def _penalise(self, gradient: dict[str, Array]) -> float:
        """Add the penalties to the gradient, and return their value."""
        share, total = self.share, 0.0
        for name in ("tables", "U", "neighbours"):
            total += RIDGE * float((self.theta[name] ** 2).sum())
            gradient[name] += 2 * share * RIDGE * self.theta[name]
        # A sinusoid passes through the first filter unseen; a constant too, through the second.
        wave = np.array([1, -2 * np.cos(self.rate), 1])
        for m, taps in enumerate([np.convolve(wave, [1, -1]), wave, wave]):
            u = self.theta["U"][m]
            spans = [slice(k, max(len(u) - len(taps) + 1, 0) + k) for k in range(len(taps))]
            rough = np.sum([tap * u[span] for tap, span in zip(taps, spans, strict=True)], axis=0)
            total += SMOOTHNESS * float((rough**2).sum())
            for tap, span in zip(taps, spans, strict=True):
                gradient["U"][m, span] += 2 * share * SMOOTHNESS * tap * rough
        return share * total

    def model(self) -> WordModel:
        """Return the model in the values' own units, with no exceptions."""
        theta = {name: value.astype(float) for name, value in self.theta.items()}
        units = np.array([self.scale, 1, 1])
        length = self.words.shape[1] + self.size - 1 - self.flanks.size
        return WordModel(
            words=self._distinct_words().astype(float),
            U=theta["U"] * units[:, None, None],
            offset=theta["offset"] * units + [self.values.mean(), 0, 0],
            gain=float(self.sign * self.scale),
            saturation=float(np.exp(theta["log_saturation"][0])),
            neighbours=0.1 * self.scale * theta["neighbours"],
            flanks=self.flanks,
            exceptions=np.zeros((0, 1), np.uint8),
            pulls=np.zeros((0, length)),
            levels=np.zeros(0),
            value_range=(float(self.values.min()), float(self.values.max())),
        )
