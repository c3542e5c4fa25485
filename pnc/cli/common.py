"""What the commands share: argument types and printing."""

import argparse
import json
import sys
from collections.abc import Callable, Iterable, Sequence
from fractions import Fraction
from typing import Any, TypeAlias

from pnc.model.amounts import (
    LIST_HINT,
    Reader,
    format_amount,
    like_one_number,
    to_amount,
    to_amounts,
)
from pnc.model.errors import PncError, quoted
from pnc.story import Story
from pnc.strategies.strategy import DEFAULT_SECONDS
from pnc.views.styles import caveat

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"


def add_command(
    commands: Commands, name: str, does: str, run: Callable[[argparse.Namespace], None]
) -> argparse.ArgumentParser:
    parser = commands.add_parser(name, help=does, description=does)
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    parser.set_defaults(run=run)
    return parser


def add_seconds(
    parser: argparse.ArgumentParser,
    default: float = DEFAULT_SECONDS,
    of: str = "the optimal search",
) -> None:
    def seconds(text: str) -> float:
        try:
            return float(to_amount(text))
        except (PncError, OverflowError):
            raise argparse.ArgumentTypeError(f"{text} is not a time of 0 or more") from None

    parser.add_argument(
        "--seconds",
        type=seconds,
        default=default,
        metavar="S",
        help=f"time for {of} (default {default:g})",
    )


def settings(pairs: Iterable[str], option: str) -> dict[str, str]:
    """`name=value` arguments as a mapping."""
    found = {}
    for pair in pairs:
        name, equals, value = pair.partition("=")
        if not equals:
            raise PncError(f"{option} takes name=value, not {quoted(pair)}.")
        found[name.strip()] = value.strip()
    return found


def amounts(text: str, each: str, reader: Reader = to_amount) -> tuple[Fraction, ...]:
    note_commas(text)
    return to_amounts(text, each, reader)


def note_commas(text: str) -> None:
    """Say how a list is read where that may surprise. Scripts rely on `100,200` being two."""
    if doubtful := like_one_number(text):
        notify(f"{doubtful} is read as two numbers. Write thousands as 1250. {LIST_HINT}")


def notify(message: str) -> None:
    print(message, file=sys.stderr)


def note_caveat(*strategies: str) -> None:
    if said := caveat(*strategies):
        notify(said)


def show(args: argparse.Namespace, result: dict[str, Any], readable: str) -> None:
    print(json.dumps(result) if args.json else readable)


def exact_money(amount: Fraction, story: Story) -> str:
    return story.with_currency(format_amount(amount))


def table(rows: Iterable[Sequence[object]]) -> str:
    cells = [[str(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)
