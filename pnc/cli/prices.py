"""--strategy and --prices, for the commands that are about one sale."""

import argparse
from dataclasses import replace

from pnc.cli.common import amounts, note_caveat, notify
from pnc.model.errors import PncError
from pnc.playing import Pricer, played
from pnc.scenario import OWN, Scenario
from pnc.strategies import STRATEGIES
from pnc.strategies.strategy import Solution


def add_prices(either: argparse._ActionsContainer) -> None:
    either.add_argument(
        "--strategy", choices=list(STRATEGIES), help="default: a scenario's own, or greedy"
    )
    either.add_argument(
        "--prices", help='such as 3,1 or 2/3,0.5 or, with decimal commas, "12,5; 3"'
    )


def with_prices(scenario: Scenario, args: argparse.Namespace) -> Scenario:
    """The scenario, playing what --strategy or --prices says."""
    if scenario.proof and (args.strategy or args.prices is not None):
        scenario = replace(scenario, proof=None, step=0)
    if args.prices is not None:
        if not (prices := amounts(args.prices, "Price")):
            raise PncError("--prices is empty; give at least one price, such as 3,1.")
        scenario = replace(scenario, strategy=OWN, prices=prices, versus=None, step=0)
    elif args.strategy and args.strategy != scenario.strategy:
        scenario = replace(scenario, strategy=args.strategy, versus=None, step=0)
    if args.strategy and (obstacle := STRATEGIES[args.strategy].obstacle(scenario.market)):
        raise PncError(f"--strategy {args.strategy} does not apply. {obstacle}")
    note_caveat(*played(scenario))
    return scenario


def play(scenario: Scenario, args: argparse.Namespace) -> Solution:
    solution = Pricer(args.seconds).play(scenario)
    if solution.strategy == "optimal" and not solution.proved_optimal:
        notify("Note: these prices are the best found, and not proved optimal.")
    return solution
