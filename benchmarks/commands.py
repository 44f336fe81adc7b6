"""Start-up, and fitting simulated tables of two sizes."""

import tempfile
from pathlib import Path

import numpy as np
from measuring import BIN, measure, report

from dnaflex_utils import decode, load_model, simulate


def main() -> None:
    report(
        "`dnaflex --help`", *min(measure([BIN / "dnaflex", "--help"]) for _ in range(3)), "0.3 s"
    )
    rng = np.random.default_rng(0)
    for count, length, target in (
        (12_472, 50, "5 s"),
        (10**6, 50, "120 s, 2 GB"),
        (12_472, 500, ""),
    ):
        codes = simulate.random_sequences(count, length, rng)
        values = simulate.measure(load_model("pair"), codes[:, :50], 0.3, rng)
        with tempfile.TemporaryDirectory() as folder:
            table = Path(folder) / "simulated.tsv"
            rows = zip(decode(codes), values, strict=True)
            table.write_text("".join(f"{text}\t{value:.5f}\n" for text, value in rows))
            cost = measure([BIN / "dnaflex", "fit", table])
        report(f"`dnaflex fit`, {count:,} sequences of {length}", *cost, target)


if __name__ == "__main__":
    main()
