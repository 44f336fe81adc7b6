"""The ``dnaflex`` command. Each verb imports what it needs, so that ``--help`` is instant."""

import argparse
import os
import sys


def _data(args: argparse.Namespace) -> None:
    from .downloads import SOURCES, fetch

    for name in args.files or SOURCES:
        print(name, fetch(name), sep="\t", flush=True)


def _reproduce(args: argparse.Namespace) -> None:
    from . import scoreboard
    from .datasets import load_library

    rows = scoreboard.compute({name: load_library(name) for name in scoreboard.LIBRARIES})
    print("\n".join(scoreboard.as_tsv(rows)))


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="dnaflex", description="The sequence features behind DNA flexibility."
    )
    verbs = parser.add_subparsers(required=True, metavar="COMMAND")

    data = verbs.add_parser("data", help="fetch and verify the measured data; list the files")
    data.add_argument("files", nargs="*", metavar="FILE", help="only these (default: all)")
    data.set_defaults(run=_data)

    reproduce = verbs.add_parser("reproduce", help="recompute the paper's numbers")
    reproduce.set_defaults(run=_reproduce)
    return parser


def main(argv: list[str] | None = None) -> int:
    """Run one command and return its exit status."""
    args = _parser().parse_args(argv)
    try:
        args.run(args)
        sys.stdout.flush()
    except BrokenPipeError:  # The reader, such as `head`, has all that it wants.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except KeyboardInterrupt:
        return 130
    except (ValueError, OSError) as error:
        print(f"dnaflex: error: {error}", file=sys.stderr)
        return 1
    return 0
