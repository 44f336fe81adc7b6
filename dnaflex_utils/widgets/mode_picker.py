"""Choose modes, and see what they predict."""

from typing import Any

import traitlets
from numpy.typing import ArrayLike

from ..method import Array, PairModel, Sequences, check_values, encode, pearson
from .base import Widget, pack, script

MOST_MODES, MOST_ROWS = 200, 10_000  # What a browser can redraw at once.


class ModePicker(Widget):
    """A notebook widget: choose any modes, and see their J and their held-out predictions.

    Beyond 50 bases it offers the first and last 100 modes. It scores the first 10,000 rows.

    Parameters
    ----------
    models
        Pair models by name, fitted to other rows than these. The reader switches between them.
    sequences, values
        Held-out rows.
    source
        A note on where the data came from.

    Attributes
    ----------
    modes
        The chosen mode numbers. Reading it follows the widget, and setting it moves the widget.
    matrix
        The name of the chosen model, likewise.
    """

    _esm = script("mode_picker.js")
    modes: traitlets.List[int] = traitlets.List(traitlets.CInt(), [1, 2]).tag(sync=True)
    matrix = traitlets.Unicode().tag(sync=True)

    def __init__(
        self,
        models: dict[str, PairModel],
        sequences: Sequences,
        values: ArrayLike,
        source: str = "",
    ) -> None:
        codes = encode(sequences)
        if {model.length for model in models.values()} != {codes.shape[1]}:
            raise ValueError(f"give one or more models, all for {codes.shape[1]} bases")
        self._models, self._codes = models, codes[:MOST_ROWS]
        self._values = check_values(values, len(codes))[:MOST_ROWS]
        size, half = 4 * codes.shape[1], MOST_MODES // 2
        rows = [row for row in range(size) if row < half or row >= size - half]
        self._offered = [row + 1 for row in rows]
        spectra = {
            name: {
                "mean": model.mean,
                "eigenvalues": pack(model.modes.eigenvalues[rows]),
                "vectors": pack(model.modes.vectors[rows]),
            }
            for name, model in models.items()
        }
        data = {"length": codes.shape[1], "numbers": self._offered, "spectra": spectra}
        data |= {"codes": pack(self._codes), "values": pack(self._values)}
        super().__init__(source, data, matrix=next(iter(models)))

    @traitlets.validate("modes")
    def _known_modes(self, proposal: Any) -> list[int]:
        if unknown := set(proposal["value"]) - set(self._offered):
            raise ValueError(f"the picker has no mode {min(unknown)}")
        return sorted(set(proposal["value"]))

    @traitlets.validate("matrix")
    def _known_matrix(self, proposal: Any) -> str:
        if proposal["value"] not in self._models:
            raise ValueError(f"matrix must be one of {list(self._models)}")
        return proposal["value"]

    def predict(self, sequences: Sequences) -> Array:
        """Return the mean plus the chosen modes' contribution, for M sequences; shape (M,)."""
        model = self._models[self.matrix]
        return model.mean + model.modes.contribution(sequences, self.modes)

    @property
    def r(self) -> float:
        """The held-out r of the chosen modes, or NaN if they predict nothing."""
        predicted = self.predict(self._codes)
        informative = predicted.std() > 1e-9 * self._values.std()  # Zero modes leave only rounding.
        return pearson(predicted, self._values) if informative else float("nan")
