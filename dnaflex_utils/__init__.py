"""Correlation functions for the sequence features behind DNA flexibility."""

from importlib import import_module
from typing import Any

# The supported names. They load on first use, so that the command starts without NumPy.
_HOMES = {
    "encode": "sequences",
    "decode": "sequences",
    "one_hot": "sequences",
    "linear_correlation": "correlations",
    "pair_correlation": "correlations",
    "translation_average": "symmetries",
    "find_modes": "modes",
    "Modes": "modes",
    "fit_correlation": "pair_model",
    "PairModel": "pair_model",
    "fit_least_squares": "least_squares",
    "read_table": "readers",
    "fit": "fitting",
    "predict": "prediction",
    "predict_to_file": "prediction",
    "scan": "prediction",
    "WordModel": "word_model",
    "design": "sequence_design",
    "ModePicker": "widgets",
    "load_library": "datasets",
    "load_model": "model_files",
    "save_model": "model_files",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)


def __dir__() -> list[str]:
    return __all__
