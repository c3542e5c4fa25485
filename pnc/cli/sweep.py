"""pnc sweep."""

import argparse
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

from pnc.cli.common import (
    Commands,
    add_command,
    add_seconds,
    note_caveat,
    note_commas,
    notify,
    settings,
    show,
)
from pnc.cli.generate import add_family
from pnc.cli.progress import progress
from pnc.cli.writing import add_force, write_files
from pnc.formats.sheets import workbook
from pnc.model.amounts import format_amount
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
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="OUT", help=".csv, or .xlsx for Excel"
    )
    add_force(parser)


def _sweep(args: argparse.Namespace) -> None:
    from pnc.experiments import sweep
    from pnc.experiments.workers import cores

    names = [name.strip() for each in args.strategy or LEADING for name in each.split(",")]
    varied = settings(args.vary, "--vary")
    for values in varied.values():
        note_commas(values)
    rows = sweep(
        args.family,
        varied,
        settings(args.set, "--set"),
        trials=args.trials,
        seed=args.seed,
        seconds=args.seconds,
        strategies=names,
        workers=cores() if args.workers is None else args.workers,
    )
    write = _write_workbook if args.output.suffix.lower() == ".xlsx" else _write_csv
    tally = _Tally(varied)
    stopped: list[BaseException] = []

    def write_rows(file: BinaryIO) -> None:
        is_new = not args.output.stat().st_size
        try:
            write(tally.watching(rows), file)
        except (KeyboardInterrupt, Exception) as error:
            # The rows so far are worth keeping, but a failure must not replace an earlier file.
            if not (file.tell() and (is_new or isinstance(error, KeyboardInterrupt))):
                raise
            stopped.append(error)

    with closing(rows), progress(tally.status):
        files = write_files(args.output.parent, {args.output.name: write_rows}, force=args.force)
    for error in stopped:
        notify(f"Stopped. The rows so far are in {args.output}.")
        raise error
    note_caveat(*names)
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
    readable = f"Wrote {args.output}: {written:,} rows{tally.echo()}"
    show(args, {"files": files, "rows": written}, readable)


def _write_csv(rows: Iterable["Row"], file: BinaryIO) -> None:
    from pnc.experiments import csv_lines

    for line in csv_lines(rows):
        file.write(line.encode())
        file.flush()


def _write_workbook(rows: Iterable["Row"], file: BinaryIO) -> None:
    """A workbook cannot grow, so it is written when the rows end, however they do."""
    from pnc.experiments.rows import sweep_sheet

    kept: list[Row] = []
    try:
        for row in rows:
            kept.append(row)
    except BaseException:
        if kept:
            file.write(workbook(sweep_sheet(kept)))
        raise
    file.write(workbook(sweep_sheet(kept)))


class _Tally:
    def __init__(self, varied: Iterable[str]) -> None:
        self.rows: Counter[str] = Counter()  # by strategy
        self.values: dict[str, dict[str, None]] = {name: {} for name in varied}
        self.unproved: set[int] = set()
        self.done = self.networks = 0

    def watching(self, rows: Iterable["Row"]) -> Iterator["Row"]:
        """The same rows, counted."""
        for row in rows:
            self.rows[row.strategy] += 1
            self.done, self.networks = row.network, row.networks
            for name, values in self.values.items():
                values[format_amount(row.settings[name])] = None
            if not row.optimum_proved:
                self.unproved.add(row.network)
            yield row

    def status(self) -> str:
        if not self.done:
            return "Pricing the first network"
        return f"{self.done:,} of {self.networks:,} networks done. Ctrl-C stops and keeps them."

    def echo(self) -> str:
        """The values as they were read."""
        lists = (f"{name} = {', '.join(values)}" for name, values in self.values.items())
        return f", for {' and '.join(lists)}" if self.done else ""
