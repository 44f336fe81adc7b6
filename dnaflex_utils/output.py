"""Writing a file so that it appears whole or not at all."""

import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeAlias

PathLike: TypeAlias = str | os.PathLike[str]


@contextmanager
def whole_file(target: PathLike) -> Iterator[Path]:
    """Yield a scratch path beside `target`, which replaces it only if the block succeeds."""
    target = Path(target).resolve()
    scratch = target.with_name(f".dnaflex-{secrets.token_hex(6)}.part")
    try:
        yield scratch
        scratch.replace(target)
    finally:
        scratch.unlink(missing_ok=True)
