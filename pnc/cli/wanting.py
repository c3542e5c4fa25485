"""The options that say what a network should be like, which find and homework share."""

import argparse
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from pnc.cli.common import add_seconds

if TYPE_CHECKING:
    from pnc.experiments.wanted import Wanted


def add_wanted(
    parser: argparse.ArgumentParser,
    seconds: float = 10,
    most_people: int = 26,
    seed: int | None = 0,
    **defaults: str,
) -> None:
    """Add the options. `defaults` are for the help, such as `people="7"`; see `read_wanted`."""
    for name, kind, metavar, about in (
        ("people", int, "N", f"how many people, up to {most_people}"),
        ("order", str, "A,B,C", "two or three of greedy, single and optimal, lowest revenue first"),
        ("rounds", int, "K", "the fewest prices that earn the optimum"),
        ("weights", str, "1-3", "the links' weights: a whole number or a range"),
        ("values", str, "0-2", "the intrinsic values: a whole number or a range"),
    ):
        default = f" (default {defaults[name]})" if name in defaults else ""
        parser.add_argument(f"--{name}", type=kind, metavar=metavar, help=about + default)
    about = f"the same seed gives the same result (default {'a new one' if seed is None else seed})"
    parser.add_argument("--seed", type=int, default=seed, metavar="N", help=about)
    add_seconds(parser, seconds, "the search")


def read_wanted(args: argparse.Namespace, default: "Wanted") -> "Wanted":
    """`default`, changed by the options that were given."""
    from pnc.experiments.wanted import read_order, read_span

    given: dict[str, Any] = {
        "people": args.people,
        "order": None if args.order is None else read_order(args.order),
        "rounds": args.rounds,
        "weights": None if args.weights is None else read_span(args.weights, "weights"),
        "values": None if args.values is None else read_span(args.values, "intrinsic values"),
    }
    return replace(default, **{name: each for name, each in given.items() if each is not None})
