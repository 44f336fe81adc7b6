"""The word model: short words carry a bend, and the value grows with the total bend."""

from dataclasses import dataclass, fields
from functools import cache, cached_property

import numpy as np

from ..method import Array, Sequences, decode, encode, period
from ..method.sequences import check_finite, row_blocks
from .sliding import band, window_pairs, window_sums

NICKING_SITE = ("GCTCTTC", "GAAGAGC")  # Of Nt.BspQI, on each strand. Loop-seq nicks DNA with it.
CHANNELS = 4
PARITY = np.array([1, -1, 1, -1])  # Of each channel, when a word is read on the other strand.


def word_codes(codes: Array, size: int) -> Array:
    """Read each run of `size` bases along the last axis as a number in base 4."""
    count = max(codes.shape[-1] - size + 1, 0)
    codes = codes.astype(np.int16 if size <= 7 else np.int64)
    words = codes[..., :count].copy()
    for shift in range(1, size):
        words *= 4
        words += codes[..., shift : shift + count]
    return words


@cache
def strand_pairs(size: int) -> tuple[Array, Array]:
    """For every word of `size` bases: its row in a table of distinct words, and its signs.

    A word and its reverse complement share a row. The signs, of shape (4^size, 4), are `PARITY`
    for the later of the two, and zero in the odd channels of a word that is its own partner.
    """
    words = np.indices((4,) * size).reshape(size, -1).T
    own, partner = np.arange(len(words)), word_codes(words[:, ::-1] ^ 1, size)[:, 0]
    rows = np.unique(np.minimum(own, partner), return_inverse=True)[1]
    return rows, np.where(PARITY > 0, 1, np.sign(partner - own)[:, None])


def saturate(q: Array, saturation: float) -> Array:
    """Return ``2q / (1 + sqrt(1 + s q))``: the bend squared while small, then its length."""
    return 2 * q / (1 + np.sqrt(1 + saturation * q))


@dataclass(frozen=True, eq=False)
class WordModel:
    """A model in which each word ``x_p`` carries four numbers, ``T[x_p, c]``.

    ::

        b_m = offset[m] + Σ_p Σ_c U[m, p, c] T[x_p, c]          m = 0, 1, 2
        q   = b_1² + b_2²
        C   = b_0 + gain · 2q / (1 + sqrt(1 + saturation · q))
                  + Σ_d Σ_p T[x_p] · neighbours[d − 1] · T[x_(p+d)]

    Attributes
    ----------
    words
        T, with one row for a word and its reverse complement; shape (rows, 4).
    U
        What each position and channel adds to ``b_0`` and to the bend; shape (3, positions, 4).
    offset
        The constants of the three sums; shape (3,).
    gain
        The weight of the bend.
    saturation
        How soon the square gives way to the length.
    neighbours
        Couplings between words that start d apart, both within the sequence; shape (D, 4, 4).
    flanks
        Codes of the constant bases before and after the sequence, which words at its ends reach
        into; shape (2, F).
    exceptions
        Codes of E longer words that break the rule; shape (E, 7).
    pulls
        Exception e at position p moves C a share ``pulls[e, p]`` of the way to its level. If it
        occurs twice, the larger share counts.
    levels
        Those levels; shape (E,).
    value_range
        The smallest and largest value fitted.
    """

    words: Array
    U: Array
    offset: Array
    gain: float
    saturation: float
    neighbours: Array
    flanks: Array
    exceptions: Array
    pulls: Array
    levels: Array
    value_range: tuple[float, float]

    def __post_init__(self) -> None:
        for field in fields(self)[:-1]:
            check_finite(np.atleast_1d(getattr(self, field.name)), field.name)
        if self.U.ndim != 3 or self.flanks.ndim != 2 or self.exceptions.ndim != 2:
            raise ValueError("U, flanks and exceptions must have 3, 2 and 2 dimensions")
        count, size = self.exceptions.shape
        for name, shape in {
            "words": (len(self.words), CHANNELS),
            "U": (3, self.U.shape[1], CHANNELS),
            "offset": (3,),
            "neighbours": (min(len(self.neighbours), self.length - self.word_size), 4, 4),
            "flanks": (2, min(self.flanks.shape[1], self.word_size - 1)),
            "pulls": (count, max(self.length - size + 1, 0)),
            "levels": (count,),
        }.items():
            if getattr(self, name).shape != shape:
                raise ValueError(f"{name} must have shape {shape}, got {getattr(self, name).shape}")
        for codes in (self.flanks, self.exceptions):
            if codes.size:
                encode(codes)
        if self.saturation < 0:
            raise ValueError(f"saturation cannot be negative; got {self.saturation}")

    @cached_property
    def word_size(self) -> int:
        """The number of bases in a word."""
        for size in range(1, 7):
            if strand_pairs(size)[0].max() + 1 == len(self.words):
                return size
        raise ValueError(f"no table of words has {len(self.words)} rows")

    @property
    def length(self) -> int:
        """N, the number of bases that the model reads."""
        return self.U.shape[1] + self.word_size - 1 - self.flanks.size

    @property
    def parameters(self) -> int:
        """The count of fitted numbers."""
        fitted = self.words, self.U, self.offset, self.neighbours, self.pulls, self.levels
        return 2 + sum(array.size for array in fitted)

    @cached_property
    def T(self) -> Array:
        """The channels of every word, indexed by its codes as a base-4 number."""
        rows, signs = strand_pairs(self.word_size)
        return self.words[rows] * signs

    def steps(self, sequences: Sequences) -> Array:
        """Return what each word adds to ``b_0``, ``b_1`` and ``b_2``; shape (M, positions, 3)."""
        return np.einsum("mpc,kpc->mpk", self._channels(encode(sequences, self.length)), self.U)

    def predict(self, sequences: Sequences) -> Array:
        """Return the value of each of M sequences of length N; shape (M,)."""
        codes = encode(sequences, self.length)
        blocks = row_blocks(len(codes), self.U[0].size)
        return np.concatenate([self._predict(codes[rows]) for rows in blocks])

    def slide(self, block: Array) -> Array:
        """Return what `predict` would for every window of one run of codes, but far sooner."""
        T, banded, left, right, neighbours = self._for_sliding
        words = word_codes(block, self.word_size).astype(np.intp)
        span = self.length - self.word_size + 1  # Words that lie wholly within a window.
        sums = window_sums(T, words, banded, span)
        if self.flanks.size:
            sums += left.take(words[: sums.shape[1]], 1) + right.take(words[span - 1 :], 1)
        scores = self._from_sums(sums) + window_pairs(T, words, neighbours, span)
        for word, pull, level in zip(self.exceptions, self.pulls, self.levels, strict=True):
            if places := find_word(block.tobytes(), bytes(word.tolist())):
                shares = np.zeros(len(block) + len(pull))  # Entry k is window k − len(pull) + 1.
                for reached in (shares[at : at + len(pull)] for at in places):
                    np.maximum(reached, pull[::-1], out=reached)
                scores += shares[len(pull) - 1 :][: len(scores)] * (level - scores)
        return scores

    @cached_property
    def _for_sliding(self) -> list[Array]:
        # The words that reach into a flank depend only on the window's first or last word.
        size, flank = self.word_size, self.flanks.shape[1]
        end = self.U.shape[1] - flank
        reaching = self._channels(np.indices((4,) * size).reshape(size, -1).T)
        left = np.einsum("wpc,kpc->kw", reaching[:, :flank], self.U[:, :flank])
        right = np.einsum("wpc,kpc->kw", reaching[:, flank + 1 :], self.U[:, end:])
        parts = self.T, band(self.U[:, flank:end]), left, right, self.neighbours
        return [part.astype(np.float32) for part in parts]

    def _channels(self, codes: Array) -> Array:
        return self.T.take(word_codes(with_flanks(codes, self.flanks), self.word_size), axis=0)

    def _from_sums(self, sums: Array) -> Array:
        """Return ``b_0`` plus the bend's part, from the three sums over words; shape (3, M)."""
        b0, b1, b2 = sums + self.offset[:, None].astype(sums.dtype)
        return b0 + self.gain * saturate(b1**2 + b2**2, self.saturation)

    def _predict(self, codes: Array) -> Array:
        channels, flank = self._channels(codes), self.flanks.shape[1]
        values = self._from_sums(self.U.reshape(3, -1) @ channels.reshape(len(codes), -1).T)
        inner = channels[:, flank : channels.shape[1] - flank]
        for d, coupling in enumerate(self.neighbours, 1):
            values += np.einsum("mpc,mpc->m", inner[:, :-d] @ coupling, inner[:, d:])
        for word, pull, level in zip(self.exceptions, self.pulls, self.levels, strict=True):
            found = word_codes(codes, len(word)) == word_codes(word, len(word))
            values += (found * pull).max(axis=1) * (level - values)
        return values


def with_flanks(codes: Array, flanks: Array) -> Array:
    left, right = (np.broadcast_to(flank, (len(codes), len(flank))) for flank in flanks)
    return np.hstack([left, codes, right])


def find_word(codes: bytes | bytearray, word: bytes) -> list[int]:
    """Return every place at which a word starts in one run of codes."""
    places = [-1]
    while (at := codes.find(word, places[-1] + 1)) >= 0:
        places.append(at)
    return places[1:]


def exception_words(model: object) -> list[str]:
    """Spell a model's exceptions, if it has any."""
    return decode(model.exceptions) if isinstance(model, WordModel) and model.levels.size else []


def bend_of_words(model: WordModel) -> tuple[float, Array]:
    """Return the period at which the bend turns, and each word's own bend as a complex number.

    That is the word's bend with the turning undone, in the frame of its middle. The real axis
    is the direction in which words bend most, with a run of A on its positive side.
    """
    # Channels can cancel each other, so U alone may mislead. Take the period from what each base
    # adds to the bend, on average over the words that hold it.
    size, positions = model.word_size, model.U.shape[1]
    response = np.zeros((positions + size - 1, 2, 4))
    for k in range(size):
        given_base = model.T.reshape(4**k, 4, -1, CHANNELS).mean(axis=(0, 2)) - model.T.mean(axis=0)
        response[k : k + positions] += np.einsum("mpc,ac->pma", model.U[1:], given_base)
    turn = period(response.reshape(len(response), -1))

    waves = np.exp(2j * np.pi * np.outer([1, -1], np.arange(positions)) / turn) / positions
    options = waves @ (model.U[1] + 1j * model.U[2]) @ (model.T - model.T.mean(axis=0)).T
    bends = max(options, key=np.linalg.norm)  # The fit may turn either way.
    bends *= np.exp(-0.5j * np.angle((bends**2).sum()))
    return turn, bends * np.sign(bends[0].real)
