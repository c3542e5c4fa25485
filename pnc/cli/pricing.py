"""pnc info, simulate, solve and compare."""

import argparse
from itertools import accumulate, islice
from typing import Any

from pnc.analysis import accounts
from pnc.cli.common import (
    Commands,
    add_command,
    add_seconds,
    amounts,
    exact_money,
    note_caveat,
    show,
    table,
)
from pnc.cli.network import add_network, open_network
from pnc.formats.results import result_name
from pnc.model.amounts import format_amount, format_prices
from pnc.model.errors import PncError
from pnc.model.sale import Run, simulate
from pnc.story import NO_STORY, Story
from pnc.strategies import STRATEGIES, compare, solve
from pnc.strategies.strategy import Solution
from pnc.views.comparison import assurance
from pnc.words import called

SHOWN = 6  # names or prices in one cell of a readable table


def register(commands: Commands) -> None:
    add_network(add_command(commands, "info", "Say how a file was read.", _info))

    parser = add_command(commands, "simulate", "Play the given prices.", _simulate)
    add_network(parser)
    parser.add_argument(
        "--prices", required=True, help='such as 3,1 or 2/3,0.5 or, with decimal commas, "12,5; 3"'
    )

    parser = add_command(commands, "solve", "Price a network by one strategy.", _solve)
    add_network(parser)
    parser.add_argument("--strategy", choices=list(STRATEGIES), default="optimal")
    add_seconds(parser)

    parser = add_command(commands, "compare", "Run every strategy that applies.", _compare)
    add_network(parser)
    add_seconds(parser)


def _info(args: argparse.Namespace) -> None:
    opened = open_network(args)
    reading, market, story = opened.reading, opened.reading.market, opened.scenario.story
    figures = {
        "format": reading.format,
        "consumers": market.consumers,
        "links": market.links,
        "total_weight": format_amount(market.total_weight),
        "total_intrinsic": format_amount(market.total_intrinsic),
    }
    readable = table((key.replace("_", " ").capitalize(), item) for key, item in figures.items())
    if story != NO_STORY:
        words = {
            "Product": story.product,
            "Buyers": f"{story.buyers} (one {story.buyer})",
            "Links": f"{story.friends} (one {story.friend})",
            "Currency": story.currency,
        }
        readable += "\n\nStory\n" + table(each for each in words.items() if each[1])
    if first := [(a, b, format_amount(w)) for a, b, w in islice(market.named_links(), 5)]:
        readable += "\n\nFirst links\n" + table(first)
    show(args, figures | {"notices": list(reading.notices)}, readable)


def _simulate(args: argparse.Namespace) -> None:
    prices = amounts(args.prices, "Price")
    if not prices:
        raise PncError("--prices is empty; give at least one price, such as 3,1.")
    scenario = open_network(args).scenario
    run = simulate(scenario.market, prices)
    show(args, _run_json(run), _run_table(run, scenario.story))


def _solve(args: argparse.Namespace) -> None:
    scenario = open_network(args).scenario
    solution = solve(scenario.market, args.strategy, args.seconds)
    note_caveat(args.strategy)
    bound = f"Upper bound {exact_money(solution.upper_bound, scenario.story)}"
    proof = "Proved optimal"
    if not solution.proved_optimal:
        proof = f"{bound}; not proved optimal. {assurance(solution.revenue, solution.upper_bound)}"
    show(args, _solution_json(solution), f"{_run_table(solution.run, scenario.story)}\n{proof}")


def _compare(args: argparse.Namespace) -> None:
    scenario = open_network(args).scenario
    heading = scenario.story.heading
    solutions = compare(scenario.market, args.seconds)
    note_caveat(*solutions)
    rows = [
        (
            result_name(name, each),
            format_amount(each.revenue),
            format_amount(each.upper_bound),
            "yes" if each.proved_optimal else "no",
            format_prices(each.prices[:SHOWN]) + _more(len(each.prices)),
        )
        for name, each in solutions.items()
    ]
    header = (
        "Strategy",
        heading("Revenue"),
        heading("Upper bound"),
        "Proved optimal",
        heading("Prices"),
    )
    show(
        args,
        {name: _solution_json(each) for name, each in solutions.items()},
        table([header, *rows]),
    )


def _more(count: int) -> str:
    return f" and {count - SHOWN:,} more" if count > SHOWN else ""


def _run_table(run: Run, story: Story) -> str:
    totals = accumulate(each.revenue for each in run.rounds)
    rows = [
        (
            number,
            format_amount(each.price),
            each.sold,
            *map(format_amount, (each.revenue, total)),
            f"{story.rest_free}: " * each.is_free
            + ", ".join(map(called, each.buyers[:SHOWN]))
            + _more(len(each.buyers)),
        )
        for number, (each, total) in enumerate(zip(run.rounds, totals, strict=True), 1)
    ]
    price, revenue, so_far = map(story.heading, ("Price", "Revenue", "So far"))
    header = ("Round", price, "Sold", revenue, so_far, "Buyers")
    uncollected = _uncollected(run).items()
    rest = ", ".join(f"{name} {story.with_currency(amount)}" for name, amount in uncollected)
    return f"{table([header, *rows])}\n\nRevenue {exact_money(run.revenue, story)} ({rest})"


def _uncollected(run: Run) -> dict[str, str]:
    parts = accounts(run)
    return {name: format_amount(getattr(parts, name)) for name in ("surplus", "lost", "unsold")}


def _run_json(run: Run) -> dict[str, Any]:
    return {
        "prices": [format_amount(price) for price in run.prices],
        "revenue": format_amount(run.revenue),
        "rounds": [
            {
                "price": format_amount(each.price),
                "buyers": list(each.buyers),
                "sold": each.sold,
                "revenue": format_amount(each.revenue),
            }
            for each in run.rounds
        ],
        **_uncollected(run),
    }


def _solution_json(solution: Solution) -> dict[str, Any]:
    return _run_json(solution.run) | {
        "strategy": solution.strategy,
        "upper_bound": format_amount(solution.upper_bound),
        "proved_optimal": solution.proved_optimal,
        "seconds": solution.seconds,
    }
