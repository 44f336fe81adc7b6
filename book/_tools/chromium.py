"""The browser that the tests, the benchmark and the PDF use."""

import shutil

NAMES = ("google-chrome", "chromium", "chromium-browser")


def find_chromium() -> str | None:
    return next(filter(None, map(shutil.which, NAMES)), None)
