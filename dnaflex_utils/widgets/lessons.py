"""Small widgets that each make one point."""

import numpy as np
import traitlets

from ..method import PairModel, encode, simulate
from .base import Widget, pack, script


class WatchIdentity(Widget):
    """Correlation against planted J, for the first `count` of a simulated library."""

    _esm = script("watch_identity.js")
    count = traitlets.Int(200, min=20, max=20_000).tag(sync=True)
    noise = traitlets.Float(0, min=0, max=5).tag(sync=True)

    def __init__(self, rng: np.random.Generator, length: int = 8) -> None:
        J = simulate.random_couplings(length, rng)
        codes = simulate.random_sequences(20_000, length, rng)
        signal, errors = simulate.planted_model(J).predict(codes), rng.normal(size=len(codes))
        arrays = {"J": J, "codes": codes, "signal": signal, "errors": errors}
        super().__init__("simulated", {"length": length, **{k: pack(a) for k, a in arrays.items()}})


class SlidingSequence(Widget):
    """The first two features of a repeated `unit`, as it moves along by `shift` bases."""

    _esm = script("sliding_sequence.js")
    shift = traitlets.Int(0, min=0).tag(sync=True)

    def __init__(self, model: PairModel, unit: str, source: str) -> None:
        sites, shifts = np.arange(model.length), np.arange(len(unit) + 1)
        codes = encode(unit)[0][(sites - shifts[:, None]) % len(unit)]
        data: dict = {"length": model.length, "codes": pack(codes)}
        data["features"] = model.modes.features(codes, [1, 2]).tolist()
        data["terms"] = [model.modes.contribution(codes, [n]).tolist() for n in (1, 2)]
        data["predicted"] = model.predict(codes).tolist()
        super().__init__(source, data)


class NoiseCeiling(Widget):
    """The r to expect from a library of `count` sequences with this much `noise`."""

    _esm = script("noise_ceiling.js")
    noise = traitlets.Float(0.3, min=0, max=0.6).tag(sync=True)
    count = traitlets.Int(12_472, min=100, max=1_000_000).tag(sync=True)

    def __init__(self, signal: float, observed: float, source: str) -> None:
        super().__init__(source, {"signal": float(signal), "observed": float(observed)})
