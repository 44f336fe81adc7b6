"""Edit a sequence and watch its prediction."""

from dataclasses import fields
from typing import Any

import numpy as np
import traitlets

from ..method import Library, PairModel, decode, encode
from ..tasks.paper import EXTREME_MODES, TABLE_1
from ..words.model import WordModel
from .base import Widget, pack, script


class Playground(Widget):
    """The prediction for `sequence`, its features, and the effect of every substitution.

    Given a word model too, it lets the reader switch `model`, and draws the bend as a path.
    """

    _esm = script("playground.js")
    sequence = traitlets.Unicode().tag(sync=True)
    model = traitlets.Unicode().tag(sync=True)

    def __init__(self, pair: PairModel, library: Library, words: WordModel | None = None) -> None:
        self._models: dict[str, PairModel | WordModel] = {"words": words} if words else {}
        self._models["pair"] = pair
        counts, edges = np.histogram(library.values, 40)
        presets = {"A sequence from the library": decode(library.sequences[:1])[0]}
        for row, sequence in enumerate(TABLE_1):
            end = "high" if row < 4 else "low"
            presets[f"Table 1: {end} {row % 4 + 1}"] = sequence
        data = {
            "presets": presets,
            "counts": counts.tolist(),
            "edges": edges.tolist(),
            "models": {name: pack_model(model) for name, model in self._models.items()},
            "patterns": {str(n): pack(pair.modes.pattern(n)) for n in EXTREME_MODES},
        }
        state = {"sequence": next(iter(presets.values())), "model": next(iter(self._models))}
        super().__init__(f"predictions, beside the library ({library.source})", data, **state)

    @traitlets.validate("sequence")
    def _bases_only(self, proposal: Any) -> str:
        return decode(encode(proposal["value"], self._models["pair"].length))[0]

    @property
    def c0(self) -> float:
        """The prediction for `sequence`."""
        return float(self._models[self.model].predict(self.sequence)[0])


def pack_model(model: PairModel | WordModel) -> dict[str, Any]:
    """Return what models.js needs to predict as the model does."""
    if isinstance(model, PairModel):
        return {"mean": model.mean, "J": pack(model.J), "value_range": list(model.value_range)}
    names = [field.name for field in fields(model) if field.name != "words"]
    small = {name: np.asarray(getattr(model, name)).tolist() for name in names}
    return {**small, "T": pack(model.T), "size": model.word_size}
