"""pnc table, and the figures of pnc export."""

import argparse
import io
import sys
from dataclasses import replace

from pnc.cli.common import Commands, add_command, add_seconds, amounts, notify, show
from pnc.cli.network import add_network, open_network
from pnc.files import FIGURES, scenario_files
from pnc.formats import EXTENSIONS
from pnc.model.errors import PncError
from pnc.playing import Pricer
from pnc.scenario import OWN, Scenario
from pnc.strategies import STRATEGIES
from pnc.strategies.strategy import Solution
from pnc.views.figures import figure_file
from pnc.views.figures.moments import last_step
from pnc.views.figures.table import board_table
from pnc.views.figures.table_writers import TABLE_WRITERS


def register(commands: Commands) -> None:
    parser = add_command(commands, "table", "Print each consumer's value in each round.", _table)
    add_network(parser)
    add_sale(parser, step="stop at this step (default: the end)")
    parser.add_argument("--format", choices=list(TABLE_WRITERS), default="text")
    add_seconds(parser)


def add_sale(parser: argparse.ArgumentParser, step: str) -> None:
    either = parser.add_mutually_exclusive_group()
    either.add_argument(
        "--strategy", choices=list(STRATEGIES), help="default: a scenario's own, or greedy"
    )
    either.add_argument("--prices", help="such as 3,1 or 2/3,0.5")
    parser.add_argument(
        "--step", type=int, metavar="N", help=f"{step}; 0 is the start, and round k ends at 3k"
    )


def refuse_sale(args: argparse.Namespace, why: str) -> None:
    if args.beamer or (args.strategy, args.prices, args.step) != (None, None, None):
        raise PncError(f"{why} Leave out --strategy, --prices, --step and --beamer.")


def _chosen_sale(scenario: Scenario, args: argparse.Namespace) -> Scenario:
    """The scenario, playing what --strategy or --prices says, at --step."""
    if args.prices is not None:
        if not (prices := amounts(args.prices, "Price")):
            raise PncError("--prices is empty; give at least one price, such as 3,1.")
        scenario = replace(scenario, strategy=OWN, prices=prices, versus=None, step=0)
    elif args.strategy and args.strategy != scenario.strategy:
        scenario = replace(scenario, strategy=args.strategy, versus=None, step=0)
    if args.strategy and (obstacle := STRATEGIES[args.strategy].obstacle(scenario.market)):
        raise PncError(f"--strategy {args.strategy} does not apply. {obstacle}")
    if args.step is not None and args.step < 0:
        raise PncError(f"--step is {args.step}; it must be 0 or more.")
    return scenario if args.step is None else replace(scenario, step=args.step)


def _play(scenario: Scenario, args: argparse.Namespace) -> Solution:
    solution = Pricer(args.seconds).play(scenario)
    if solution.strategy == "optimal" and not solution.proved_optimal:
        notify("Note: these prices are the best found, and not proved optimal.")
    if (args.step or 0) > (last := last_step(solution.run)):
        raise PncError(f"--step is {args.step}, but this sale has steps 0 to {last}.")
    return solution


def export_scenario(scenario: Scenario, args: argparse.Namespace) -> dict[str, bytes]:
    """Each file's name and content."""
    path = args.output
    extension = path.suffix.lower()
    if args.beamer and (extension != ".tex" or args.step is not None):
        raise PncError("--beamer writes every step to a .tex file. Give -o OUT.tex and no --step.")
    if extension in EXTENSIONS:
        refuse_sale(args, f"A {extension} file holds only the network.")
    scenario = _chosen_sale(scenario, args)
    if extension not in FIGURES:
        return scenario_files(scenario, path, args.seconds)
    kind = "beamer" if args.beamer else FIGURES[extension]
    return {path.name: figure_file(kind, scenario, _play(scenario, args))}


def _table(args: argparse.Namespace) -> None:
    run = _play(_chosen_sale(open_network(args).scenario, args), args).run
    written = TABLE_WRITERS[args.format].write(board_table(run, args.step))
    if args.format != "text" and isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", newline="")  # a file, whatever the console's
    show(args, {"table": written}, written.removesuffix("\n"))
