"""Widgets that compute in the browser, and so work alike on the website and in JupyterLab."""

from .lessons import NoiseCeiling, SlidingSequence, WatchIdentity
from .mode_picker import ModePicker
from .playground import Playground

__all__ = ["ModePicker", "NoiseCeiling", "Playground", "SlidingSequence", "WatchIdentity"]
