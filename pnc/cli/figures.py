"""pnc table, and the figures of pnc export and pnc explain."""

import argparse
import io
import sys
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

from pnc.cli.common import Commands, add_command, add_seconds, notify, show
from pnc.cli.network import add_network, input_paths, note_pseudonyms, open_network
from pnc.cli.prices import add_prices, play, with_prices
from pnc.cli.writing import add_force, write_files
from pnc.files import FIGURES, scenario_files
from pnc.formats import EXTENSIONS
from pnc.model.errors import PncError, quoted
from pnc.playing import Pricer
from pnc.proofs import PROOFS, proof_scene, refusal
from pnc.scenario import Scenario
from pnc.strategies.strategy import Solution
from pnc.views.figures import (
    FigureKind,
    blank_file,
    check_room,
    figure_file,
    proof_file,
    sale_map_file,
)
from pnc.views.figures.moments import last_step
from pnc.views.figures.table import board_table
from pnc.views.figures.table_writers import TABLE_WRITERS, TableFormat

REAL_NAMES = "Note: this file has a survey's real names. --pseudonyms replaces them."
_TABLES = {writer.extension: name for name, writer in TABLE_WRITERS.items()}


def register(commands: Commands) -> None:
    parser = add_command(commands, "table", "Print each consumer's value in each round.", _table)
    add_network(parser)
    add_sale(parser, step="stop at this step (default: the end)")
    parser.add_argument(
        "--format", choices=list(TABLE_WRITERS), help="default: by OUT's extension, or text"
    )
    parser.add_argument(
        "-o", "--output", type=Path, metavar="OUT", help=f"a file to write: {', '.join(_TABLES)}"
    )
    add_force(parser)
    add_seconds(parser)


def add_sale(parser: argparse.ArgumentParser, step: str, proofs: bool = False) -> None:
    either = parser.add_mutually_exclusive_group()
    if proofs:
        add_proof(either)
    add_prices(either)
    parser.add_argument(
        "--step", type=int, metavar="N", help=f"{step}; 0 is the start, and round k ends at 3k"
    )


def add_proof(parser: argparse._ActionsContainer) -> None:
    parser.add_argument(
        "--proof", choices=list(PROOFS), help="show this proof, whose steps are its clicks"
    )


def with_proof(scenario: Scenario, name: str | None) -> Scenario:
    """The scenario, showing what --proof names."""
    if name and name != scenario.proof:
        scenario = replace(scenario, proof=name, step=0)
    if name and (reason := refusal(scenario)):
        raise PncError(reason)
    return scenario


def refuse_sale(args: argparse.Namespace, why: str) -> None:
    if args.proof:
        raise PncError(f"{why} Leave out --proof.")
    if args.beamer or (args.strategy, args.prices, args.step) != (None, None, None):
        raise PncError(f"{why} Leave out --strategy, --prices, --step and --beamer.")


def _chosen_sale(scenario: Scenario, args: argparse.Namespace) -> Scenario:
    """The scenario, playing what --strategy or --prices says, at --step."""
    scenario = with_prices(scenario, args)
    if args.step is not None and args.step < 0:
        raise PncError(f"--step is {args.step}; it must be 0 or more.")
    return scenario if args.step is None else replace(scenario, step=args.step)


def _play(scenario: Scenario, args: argparse.Namespace) -> Solution:
    solution = play(scenario, args)
    if (args.step or 0) > (last := last_step(solution.run)):
        raise PncError(f"--step is {args.step}, but this sale has steps 0 to {last}.")
    return solution


def _proof_figure(kind: FigureKind, scenario: Scenario, args: argparse.Namespace) -> bytes:
    pricer = Pricer(args.seconds)
    if (args.step or 0) > (last := len(proof_scene(scenario, pricer).cues) - 1):
        raise PncError(f"--step is {args.step}, but this proof has steps 0 to {last}.")
    return proof_file(kind, scenario, pricer)


def _check_blank(args: argparse.Namespace) -> None:
    if args.output.suffix.lower() not in FIGURES:
        raise PncError("--blank-figure draws a figure. Give -o OUT.svg or -o OUT.tex.")
    refuse_sale(args, "--blank-figure shows no sale.")


def export_scenario(scenario: Scenario, args: argparse.Namespace) -> dict[str, bytes]:
    """Each file's name and content."""
    path = args.output
    extension = path.suffix.lower()
    if args.blank_figure:
        _check_blank(args)
    if args.beamer and (extension != ".tex" or args.step is not None):
        raise PncError("--beamer writes every step to a .tex file. Give -o OUT.tex and no --step.")
    if extension in EXTENSIONS:
        refuse_sale(args, f"A {extension} file holds only the network.")
    scenario = _chosen_sale(with_proof(scenario, args.proof), args)
    if extension == ".html":
        note_pseudonyms(args, scenario)
    elif scenario.is_survey and not args.real_names:
        notify(REAL_NAMES)
    if extension not in FIGURES:
        return scenario_files(scenario, path, args.seconds, args.real_names)
    if args.blank_figure:
        return {path.name: blank_file(FIGURES[extension], scenario)}
    kind = "beamer" if args.beamer else FIGURES[extension]
    if scenario.proof:
        return {path.name: _proof_figure(kind, scenario, args)}
    check_room(kind, scenario.market)
    return {path.name: figure_file(kind, scenario, _play(scenario, args))}


def write_sale_map(
    scenario: Scenario, after: Sequence[Fraction], args: argparse.Namespace
) -> list[str]:
    """Returns the paths written."""
    path = args.output
    if (kind := FIGURES.get(path.suffix.lower())) is None:
        raise PncError("The sale map is a figure. Give -o OUT.svg or -o OUT.tex.")
    content = sale_map_file(kind, scenario, after)
    inputs = input_paths(args.file, args.values)
    files = write_files(path.parent, {path.name: content}, force=args.force, inputs=inputs)
    if scenario.is_survey:
        notify(REAL_NAMES)
    return files


def _table(args: argparse.Namespace) -> None:
    format = args.format or _table_format(args.output)
    if format == "xlsx" and not args.output:
        raise PncError("A workbook cannot be printed. Name a file for it, as in -o table.xlsx.")
    if args.output and (format == "xlsx") != (args.output.suffix.lower() == ".xlsx"):
        raise PncError(f"{quoted(args.output.name)} is the wrong name for --format {format}.")
    scenario = _chosen_sale(open_network(args).scenario, args)
    run = _play(scenario, args).run
    content = TABLE_WRITERS[format].write(board_table(run, scenario.story, args.step))
    if path := args.output:
        inputs = input_paths(args.file, args.values)
        files = write_files(path.parent, {path.name: content}, force=args.force, inputs=inputs)
        show(args, {"files": files}, f"Wrote {files[0]}")
        return
    if format != "text" and isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", newline="")  # a file, whatever the console's
    show(args, {"table": content.decode()}, content.decode().removesuffix("\n"))


def _table_format(path: Path | None) -> TableFormat:
    if path is None or not path.suffix:
        return "text"
    if path.suffix.lower() not in _TABLES:
        raise PncError(
            f"Cannot tell how to write {quoted(path.name)}. Use {', '.join(_TABLES)}, or --format."
        )
    return _TABLES[path.suffix.lower()]
