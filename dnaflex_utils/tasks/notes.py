"""What became of an input's records and windows, gathered to be told once at the end."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator

import numpy as np

from ..files.models import Model
from ..files.readers.headers import Record
from ..files.tracks import Track
from ..method import Array, encode
from ..words.model import NICKING_SITE, exception_words, find_word


class Notes:
    """Records and scores pass through this unchanged but for names, and are counted."""

    def __init__(self, model: Model, step: int, circular: bool) -> None:
        self._model, self._step, self._circular = model, step, circular
        self._sites = [encode(w).tobytes() for w in exception_words(model) if w in NICKING_SITE]
        self._holders: dict[str, Array] = {}  # By record, the numbers of windows that hold one.
        self._records: dict[str, list[str]] = defaultdict(list)
        self.scored = self._windows = self._beyond = self._nicked = 0

    def usable(self, records: Iterable[Record], safe: Callable[[str], str]) -> Iterator[Record]:
        """Skip short records, and give the others distinct names that the output can hold."""
        seen: dict[str, int] = {}
        length = self._model.length
        for number, (given, codes, is_ring) in enumerate(records, 1):
            given = given or f"sequence_{number}"
            if len(codes) < length:
                self._records[f"skipped, as empty or shorter than {length} bases"].append(given)
                continue
            name = stem = safe(given)
            while name in seen:
                seen[stem] += 1
                name = f"{stem}.{seen[stem]}"
            seen[name] = 1
            if name != given:
                why = "the name is repeated" if name != stem else "this format cannot hold the name"
                self._records[f"renamed, as {why}"].append(f"{given} → {name}")
            if is_ring and not self._circular:
                self._records["marked circular, but scored without --circular"].append(name)
            self._find_sites(name, codes)
            yield Record(name, codes)

    def _find_sites(self, name: str, codes: bytes | bytearray) -> None:
        searched = codes + codes[:6] if self._circular else codes
        if places := [at for site in self._sites for at in find_word(searched, site)]:
            starts = np.subtract.outer(places, range(self._model.length - 6))  # A site has 7 bases.
            starts = starts % len(codes) if self._circular else starts
            self._holders[name] = np.sort(starts[starts % self._step == 0] // self._step)

    def counted(self, track: Track, advance: Callable[[int], object]) -> Track:
        """Return the track with its scores counted as they pass, and reported to `advance`."""
        low, high = self._model.value_range
        holders = self._holders.pop(track.name, None)

        def passing(blocks: Iterable[Array], start: int) -> Iterator[Array]:
            for block in blocks:
                self._windows += len(block)
                self.scored += len(block) - int(np.count_nonzero(np.isnan(block)))
                self._beyond += int(np.count_nonzero((block < low) | (block > high)))
                if holders is not None:
                    here = holders[slice(*holders.searchsorted([start, start + len(block)]))]
                    self._nicked += int(np.isfinite(block[np.unique(here) - start]).sum())
                start += len(block)
                advance(len(block))
                yield block

        wrapped = list(passing(track.wrapped, track.windows)) if track.wrapped else ()
        return track._replace(blocks=passing(track.blocks, 0), wrapped=wrapped)

    def warnings(self) -> Iterator[str]:
        """Word whatever the user should know."""
        for note, names in self._records.items():
            listed = ", ".join(names[:5]) + (", …" if len(names) > 5 else "")
            yield f"{len(names)} record(s) {note}: {listed}"
        low, high = self._model.value_range
        beyond = f"score outside the fitted range, {low:.3g} to {high:.3g}: extrapolations"
        unscored = "hold N, another IUPAC code or a gap, and got no score"
        site = f"hold the nicking site {NICKING_SITE[0]} on either strand, and score high"
        nicked = f"{site} by an artefact of the assay; --model intrinsic leaves it out"
        counts = self._windows - self.scored, self._beyond, self._nicked
        for count, note in zip(counts, (unscored, beyond, nicked), strict=True):
            if count:
                yield f"{count} of {self._windows} windows {note}"
