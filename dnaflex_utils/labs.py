"""Plain ipywidgets controls, for what needs a kernel. The website shows a still instead."""

from base64 import b64encode
from collections.abc import Callable
from html import escape
from typing import Any

import ipywidgets
from matplotlib.figure import Figure

from .book import labelled_png


class Lab(ipywidgets.VBox):
    """Controls above a figure, which ``draw(**values)`` makes again whenever one moves."""

    def __init__(self, draw: Callable[..., Figure], source: str, alt: str, **controls: Any) -> None:
        self._image = ipywidgets.HTML()

        def redraw(change: object = None) -> None:
            values = {name: control.value for name, control in controls.items()}
            png = b64encode(labelled_png(draw(**values), source)).decode()
            self._image.value = (
                f'<img src="data:image/png;base64,{png}" width="640" alt="{escape(alt)}">'
            )

        for name, control in controls.items():
            control.description = name.replace("_", " ")
            control.style.description_width = "initial"
            if control.has_trait("continuous_update"):
                control.continuous_update = False
            control.observe(redraw, "value")
        redraw()
        super().__init__([*controls.values(), self._image])

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        still = (
            f'<div class="dnaflex-still">{self._image.value}<p><em>The controls of this lab need '
            "Python: open the chapter with <code>make lab</code>, or on Binder.</em></p></div>"
        )
        return {**super()._repr_mimebundle_(**options), "text/html": still, "text/plain": "Lab"}
