"""One style for every figure: narrow, with large type, so that it stays legible on a phone."""

from typing import Any

import matplotlib as mpl
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.figure import Figure

from .. import colours

DIVERGING = LinearSegmentedColormap.from_list("diverging", colours.DIVERGING)
DENSITY = LinearSegmentedColormap.from_list("density", colours.DENSITY)

_STYLE: dict[Any, Any] = {
    "font.size": 12,
    "axes.titlesize": 12,
    "axes.titlelocation": "left",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.prop_cycle": f"cycler(color={[colours.DATA, 'black', '#808080']})",
    "figure.facecolor": "white",
    "legend.frameon": False,
    "legend.fontsize": 11,
    "lines.markersize": 4,
}


def figure(
    rows: int = 1, columns: int = 1, height: float = 3.6, **options: Any
) -> tuple[Figure, Any]:
    """Return a figure in the book's style and its axes: one, or a flat array of them."""
    mpl.rcParams.update(_STYLE)
    fig = Figure(figsize=(6.4, height), layout="constrained")
    axes = fig.subplots(rows, columns, squeeze=False, **options).ravel()
    return fig, axes[0] if len(axes) == 1 else axes
