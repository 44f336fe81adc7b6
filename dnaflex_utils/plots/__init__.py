"""The book's figures. Every function but `figure` draws on the `ax` given and returns it."""

from ..colours import CONTROL
from .diagrams import loop_seq
from .panels import (
    against,
    distribution,
    feature_curve,
    feature_plane,
    joint_density,
    linear_terms,
    logo,
    matrix,
    pattern,
    points,
    spectrum,
)
from .style import DIVERGING, figure

__all__ = [
    "CONTROL",
    "DIVERGING",
    "against",
    "distribution",
    "feature_curve",
    "feature_plane",
    "figure",
    "joint_density",
    "linear_terms",
    "logo",
    "loop_seq",
    "matrix",
    "pattern",
    "points",
    "spectrum",
]
