"""Finding the data files: in ``DNAFLEX_DATA``, in the cache, or by a verified download."""

import hashlib
import logging
import os
from pathlib import Path

import pooch
import requests

_ROWS = (Path(__file__).parent / "sources.tsv").read_text().splitlines()[1:]
SOURCES = {name: (sha256, url) for name, sha256, url in map(str.split, _ROWS)}
TIMEOUT = (3, 20)  # Seconds to connect, and to wait for more bytes.

pooch.get_logger().setLevel(logging.WARNING)


class DataUnavailable(FileNotFoundError):
    """A data file is not here and cannot be downloaded."""


def fetch(name: str) -> Path:
    """Return the path of a data file whose SHA-256 is right, downloading it if need be.

    Raises
    ------
    DataUnavailable
        If the file is not here and the network is forbidden or fails.
    ValueError
        If a copy has the wrong checksum. That is never a reason to simulate.
    """
    if name not in SOURCES:
        raise ValueError(f"unknown data file {name!r}; choose from {', '.join(SOURCES)}")
    sha256, url = SOURCES[name]
    cache = Path(os.environ.get("DNAFLEX_CACHE") or pooch.os_cache("dnaflex"))
    for folder in (os.environ.get("DNAFLEX_DATA") or cache, cache):
        path = Path(folder).expanduser().resolve() / name
        if path.is_file():
            if hashlib.sha256(path.read_bytes()).hexdigest() != sha256:
                raise ValueError(f"{path}: wrong checksum; delete it and run `dnaflex data`")
            return path
    advice = f"run `dnaflex data` with a network, or save {url} as {name} in $DNAFLEX_DATA"
    if os.environ.get("DNAFLEX_OFFLINE", "") not in ("", "0"):
        raise DataUnavailable(
            f"{name}: not found, and DNAFLEX_OFFLINE forbids a download; {advice}"
        )
    try:
        downloader = pooch.HTTPDownloader(timeout=TIMEOUT)
        return Path(pooch.retrieve(url, sha256, fname=name, path=cache, downloader=downloader))
    except requests.RequestException as error:
        cause = type(error).__name__
        raise DataUnavailable(f"{name}: the download failed ({cause}); {advice}") from None
    except ValueError:
        raise ValueError(
            f"{name}: the download had the wrong checksum and was discarded; {advice}"
        ) from None
