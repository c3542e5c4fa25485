"""pnc regret, patience and misjudge. Cost and stock are options of pnc explain."""

import argparse
from collections.abc import Callable
from typing import Any

from pnc import analysis
from pnc.analysis.misjudging import to_error
from pnc.analysis.regretting import regret_of
from pnc.cli.common import Commands, add_command, add_seconds, exact_money, show, table
from pnc.cli.network import add_network, open_network
from pnc.cli.prices import add_prices, play, with_prices
from pnc.model.amounts import format_amount, format_prices
from pnc.model.errors import PncError
from pnc.model.sale import Run
from pnc.story import Story
from pnc.strategies import solve
from pnc.views.styles import result_title

NOT_IN_PAPER = "This is not in the paper."

# The JSON, and the readable paragraphs.
Answer = tuple[dict[str, Any], list[str]]
Question = Callable[[Run, Story, argparse.Namespace], Answer]


def register(commands: Commands) -> None:
    _add(commands, "regret", "Compare what owners paid with what it is worth at the end.", _regret)
    _add(commands, "patience", "Say who would gain by waiting for a lower price.", _patience)
    parser = _add(
        commands, "misjudge", "Play prices on weights that are a little lower.", _misjudge
    )
    parser.add_argument(
        "--lower", default="1", metavar="PERCENT", help="how much lower they are (default 1)"
    )


def _add(commands: Commands, name: str, does: str, question: Question) -> argparse.ArgumentParser:
    def ask(args: argparse.Namespace) -> None:
        scenario = with_prices(open_network(args).scenario, args)
        solution = play(scenario, args)
        if not (run := solution.run).prices:
            raise PncError("There are no prices to play. Give some, as in --prices 3,1.")
        result, paragraphs = question(run, scenario.story, args)
        revenue = exact_money(run.revenue, scenario.story)
        earn = f"{result_title(solution)}: {format_prices(run.prices)}. The revenue is {revenue}."
        readable = "\n\n".join(filter(None, [earn, *paragraphs, NOT_IN_PAPER]))
        show(args, _sale_json(run) | result, readable)

    parser = add_command(commands, name, does, ask)
    add_network(parser)
    add_prices(parser.add_mutually_exclusive_group())
    add_seconds(parser)
    return parser


def _regret(run: Run, story: Story, args: argparse.Namespace) -> Answer:
    found = regret_of(run)
    result = {
        "owners": [
            {
                "name": each.name,
                "people": each.people,
                "paid": format_amount(each.paid),
                "worth": format_amount(each.worth),
            }
            for each in found.owners
        ],
        "worth": format_amount(found.worth),
        "regretful": found.regretful,
    }
    if not found.owners:
        return result, ["Nobody buys."]
    rows = [
        (story.row_name(run.market, each.place), *map(format_amount, (each.paid, each.worth)))
        for each in found.owners
    ]
    worth, sold = exact_money(found.worth, story), sum(each.people for each in found.owners)
    says = (
        f"When the sale is over, the owners value what they bought at {worth} in all.\n"
        f"{found.regretful:,} of {sold:,} paid more than it is now worth to them."
    )
    return result, [table([("Owner", *map(story.heading, ("Paid", "Now worth"))), *rows]), says]


def _patience(run: Run, story: Story, args: argparse.Namespace) -> Answer:
    found = analysis.patience(run.market, run.prices)
    result = {
        "gains": {name: format_amount(gain) for name, gain in found.gains.items()},
        "if_all_wait": format_amount(found.if_all_wait),
    }
    titles = "Pays", "Keeps", "Waits for the price", "Would keep", "Gain"
    rows = [
        (story.row_name(run.market, each.place), *map(format_amount, (*each.compared, each.gain)))
        for each in found.waits
    ]
    alone = "Nobody gains by waiting while the rest buy as soon as they can."
    if rows:
        alone = table([("Buyer", *map(story.heading, titles)), *rows])
        alone += "\nA buyer keeps their value less the price. Each row is for one who waits alone."
    single = exact_money(solve(run.market, "single").revenue, story)
    together = (
        f"If all wait for the lowest price, {exact_money(found.lowest_price, story)}, "
        f"the seller earns {exact_money(found.if_all_wait, story)}.\n"
        f"Against buyers who agree to wait, no prices earn more than the best single one: {single}."
    )
    return result, [alone, together]


def _misjudge(run: Run, story: Story, args: argparse.Namespace) -> Answer:
    error = to_error(args.lower)
    found = analysis.misjudge(run.market, run.prices, error)
    lower = f"{format_amount(100 * error)}% lower"
    sales = {
        "As planned": found.planned,
        f"Weights {lower}": found.actual,
        "With prices lowered too": found.shaded,
    }
    rows = [
        (
            case,
            format_amount(each.revenue),
            sum(r.sold for r in each.rounds),
            format_prices(each.prices),
        )
        for case, each in sales.items()
    ]
    header = "Sale", story.heading("Revenue"), "Sold", story.heading("Prices")
    shading = "In the last row each price is lowered just enough for those whom it was meant for."
    if found.shaded.revenue <= found.actual.revenue:
        shading += " Here that does not help."
    result = {
        "error": format_amount(error),
        "actual": _sale_json(found.actual),
        "shaded": _sale_json(found.shaded),
    }
    return result, [f"{table([header, *rows])}\n{shading}"]


def _sale_json(run: Run) -> dict[str, Any]:
    return {"prices": [*map(format_amount, run.prices)], "revenue": format_amount(run.revenue)}
