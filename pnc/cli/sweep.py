"""pnc sweep."""

import argparse
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

from pnc.cli.common import Commands, add_command, add_seconds, notify, settings, show
from pnc.cli.generate import add_family
from pnc.cli.writing import add_force, write_files
from pnc.strategies import LEADING

if TYPE_CHECKING:
    from pnc.experiments import Row


def register(commands: Commands) -> None:
    parser = add_command(commands, "sweep", "Price many networks as a parameter varies.", _sweep)
    add_family(parser)
    parser.add_argument(
        "--vary", action="append", required=True, metavar="NAME=A,B,C", help="the values to try"
    )
    parser.add_argument(
        "--trials", type=int, default=5, metavar="T", help="networks for each value (default 5)"
    )
    parser.add_argument(
        "--strategy",
        action="append",
        metavar="NAME",
        help=f"may be repeated (default {', '.join(LEADING)})",
    )
    add_seconds(parser, default=1)
    parser.add_argument("--workers", type=int, metavar="W", help="default: one for each core")
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="OUT.csv")
    add_force(parser)


def _sweep(args: argparse.Namespace) -> None:
    from pnc.experiments import csv_lines, sweep
    from pnc.experiments.workers import cores

    names = [name.strip() for each in args.strategy or LEADING for name in each.split(",")]
    rows = sweep(
        args.family,
        settings(args.vary, "--vary"),
        settings(args.set, "--set"),
        trials=args.trials,
        seed=args.seed,
        seconds=args.seconds,
        strategies=names,
        workers=cores() if args.workers is None else args.workers,
    )
    tally = _Tally()
    stopped: list[BaseException] = []

    def write_rows(file: BinaryIO) -> None:
        is_new = not args.output.stat().st_size
        try:
            for line in csv_lines(tally.watching(rows)):
                file.write(line.encode())
                file.flush()
        except (KeyboardInterrupt, Exception) as error:
            # The rows so far are worth keeping, but a failure must not replace an earlier file.
            if not (file.tell() and (is_new or isinstance(error, KeyboardInterrupt))):
                raise
            stopped.append(error)

    with closing(rows):
        files = write_files(args.output.parent, {args.output.name: write_rows}, force=args.force)
    for error in stopped:
        notify(f"\nStopped. The rows so far are in {args.output}.")
        raise error
    written = tally.rows.total()
    for name in dict.fromkeys(names):
        if not written or tally.rows[name] < tally.networks:
            notify(
                f"{name} has rows only for the {tally.rows[name]:,} networks that it applies to."
            )
    if tally.unproved:
        notify(
            f"The optimum was not proved on {len(tally.unproved):,} of {tally.networks:,} "
            "networks, so their ratios are intervals. --seconds allows more time."
        )
    show(args, {"files": files, "rows": written}, f"Wrote {args.output}: {written:,} rows")


class _Tally:
    def __init__(self) -> None:
        self.rows: Counter[str] = Counter()  # by strategy
        self.unproved: set[int] = set()
        self.networks = 0

    def watching(self, rows: Iterable["Row"]) -> Iterator["Row"]:
        """The same rows, counted, with progress shown to whoever is at a terminal."""
        live = sys.stderr.isatty()
        for row in rows:
            self.rows[row.strategy] += 1
            self.networks = row.networks
            if not row.optimum_proved:
                self.unproved.add(row.network)
            if live:
                print(f"Network {row.network:,} of {row.networks:,}", end="\r", file=sys.stderr)
            yield row
        if live:
            notify("")
