"""Edit a sequence and watch its prediction."""

from typing import Any

import numpy as np
import traitlets

from ..library import Library
from ..pair_model import PairModel
from ..paper import EXTREME_MODES, TABLE_1
from ..sequences import decode, encode
from .base import Widget, pack, script


class Playground(Widget):
    """The prediction for `sequence`, its features, and the effect of every substitution."""

    _esm = script("playground.js")
    sequence = traitlets.Unicode().tag(sync=True)

    def __init__(self, pair: PairModel, library: Library) -> None:
        self._pair = pair
        counts, edges = np.histogram(library.values, 40)
        presets = {"A sequence from the library": decode(library.sequences[:1])[0]}
        for row, sequence in enumerate(TABLE_1):
            presets[f"Table 1: {'most' if row < 4 else 'least'} cyclizable {row % 4 + 1}"] = (
                sequence
            )
        data = {
            "presets": presets,
            "counts": counts.tolist(),
            "edges": edges.tolist(),
            "range": list(pair.value_range),
            "pair": {"mean": pair.mean, "J": pack(pair.J)},
            "patterns": {str(n): pack(pair.modes.pattern(n)) for n in EXTREME_MODES},
        }
        super().__init__(library.source, data, sequence=next(iter(presets.values())))

    @traitlets.validate("sequence")
    def _bases_only(self, proposal: Any) -> str:
        return decode(encode(proposal["value"], self._pair.length))[0]

    @property
    def c0(self) -> float:
        """The prediction for `sequence`."""
        return float(self._pair.predict(self.sequence)[0])
