"""Finding the data files: in ``DNAFLEX_DATA``, in the cache, or by a verified download."""

import hashlib
import os
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from urllib.parse import urlsplit

import platformdirs
import requests
from requests.adapters import HTTPAdapter
from urllib3.exceptions import MaxRetryError
from urllib3.util import Retry

from ..files.saving import whole_file

_TABLE = (Path(__file__).parent / "sources.tsv").read_text(encoding="utf-8")
_ROWS = [line.split() for line in _TABLE.splitlines()[1:]]
SOURCES = {name: (sha256, url) for name, sha256, url, *_ in _ROWS}
MIRRORS = {name: mirrors for name, _, _, *mirrors in _ROWS}
TIMEOUT = (3, 20)  # Seconds to connect, and to wait for more bytes.
RETRY = Retry(
    connect=1, read=False, other=0, status=3, status_forcelist=[429, *range(500, 600)],
    backoff_factor=0.25, raise_on_status=False,
    respect_retry_after_header=False,  # It may ask for an hour.
)  # fmt: skip
_PATIENCE = 2  # A host that leaves so many requests in a row unanswered is given up on.


class DataUnavailable(FileNotFoundError):
    """A data file is not here and cannot be downloaded."""


def fetch(name: str) -> Path:
    """Return the path of a data file whose SHA-256 is right, downloading it if need be.

    Raises
    ------
    DataUnavailable
        If the file is not here, and the network is forbidden or every address fails.
    ValueError
        If a copy has the wrong checksum. That is never a reason to simulate.
    """
    return _fetch(name, Counter())


def fetch_each(names: Iterable[str]) -> Iterator[tuple[str, Path | Exception]]:
    """Yield each name with its path, or with the error that `fetch` would raise.

    Every file gets its own try, but a host that cannot be reached is waited for only once.
    """
    unanswered: Counter[str] = Counter()
    for name in names:
        try:
            yield name, _fetch(name, unanswered)
        except (OSError, ValueError) as error:
            yield name, error


def _fetch(name: str, unanswered: Counter[str]) -> Path:
    if name not in SOURCES:
        raise ValueError(f"unknown data file {name!r}; choose from {', '.join(SOURCES)}")
    sha256, url = SOURCES[name]
    cache = os.environ.get("DNAFLEX_CACHE") or platformdirs.user_cache_dir("dnaflex")
    for folder in (os.environ.get("DNAFLEX_DATA") or cache, cache):
        path = Path(folder).expanduser().resolve() / name
        if path.is_file():
            if hashlib.sha256(path.read_bytes()).hexdigest() != sha256:
                raise ValueError(f"{path}: wrong checksum; delete it and run `dnaflex data`")
            return path
    advice = f"run `dnaflex data` with a network, or save {url} as {name} in $DNAFLEX_DATA"
    if os.environ.get("DNAFLEX_OFFLINE", "") not in ("", "0"):
        raise DataUnavailable(f"{name}: not found, and DNAFLEX_OFFLINE forbids downloads; {advice}")
    path.parent.mkdir(parents=True, exist_ok=True)
    causes = []
    for address in (url, *MIRRORS.get(name, ())):
        body = _download(address, unanswered)
        if isinstance(body, bytes) and hashlib.sha256(body).hexdigest() == sha256:
            with whole_file(path) as scratch:
                scratch.write_bytes(body)
            return path
        causes.append(body if isinstance(body, str) else "wrong checksum")
    status = ", then ".join(dict.fromkeys(causes))
    kind = ValueError if "wrong checksum" in causes else DataUnavailable
    raise kind(f"{name}: the download failed ({status}); {advice}")


def _download(url: str, unanswered: Counter[str]) -> bytes | str:
    """Return the bytes at an address, or else a few words on why not."""
    host = urlsplit(url).netloc
    if unanswered[host] < _PATIENCE:
        try:
            with requests.Session() as session:
                for scheme in ("http://", "https://"):
                    session.mount(scheme, HTTPAdapter(max_retries=RETRY))
                response = session.get(url, timeout=TIMEOUT)
        except requests.ReadTimeout:
            unanswered[host] += 1
        except requests.RequestException as error:
            if not (error.args and isinstance(error.args[0], MaxRetryError)):
                return "broken off"
            unanswered[host] = _PATIENCE  # It could not even connect.
            if isinstance(error, requests.exceptions.SSLError):
                return f"no secure connection to {host}"
        else:
            unanswered[host] = 0
            return response.content if response.ok else f"HTTP {response.status_code}"
    return f"no answer from {host}"
