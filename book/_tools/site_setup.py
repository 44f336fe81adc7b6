"""Sphinx extension: get the data once, before any notebook runs, and say what was used."""

import os
import re
from typing import Any

from sphinx.application import Sphinx
from sphinx.util import logging

from dnaflex_utils.downloads import SOURCES, DataUnavailable, fetch

logger = logging.getLogger(__name__)


def missing_data() -> list[str]:
    """Fetch every file and list those that cannot be had.

    After one failure downloads are switched off, here and in every kernel started from here,
    so that a dead network is waited for once.
    """
    missing = []
    for name in SOURCES:
        try:
            fetch(name)
        except DataUnavailable:
            os.environ["DNAFLEX_OFFLINE"] = "1"
            missing.append(name)
    return missing


def _drop_unused_scripts(
    app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: object
) -> None:
    """Leave out Thebe, which is off but throws an error, and state that only a kernel could use."""
    context["script_files"][:] = [
        script
        for script in context["script_files"]
        if not re.search(
            "thebe|jupyter.widget-state", f"{script.filename}{script.attributes}", re.I
        )
    ]


def setup(app: Sphinx) -> dict[str, bool]:
    missing = missing_data()

    def report(app: Sphinx, error: Exception | None) -> None:
        if missing and not error:
            logger.info(
                f"This build used a simulated stand-in. Missing: {', '.join(missing)}. "
                "Run `dnaflex data` with a network, and build again."
            )

    app.connect("html-page-context", _drop_unused_scripts, priority=900)
    app.connect("build-finished", report)
    return {"parallel_read_safe": True}
