"""pnc explain and what-if."""

import argparse
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from fractions import Fraction
from pathlib import Path
from typing import Any, TypeVar

from pnc import analysis
from pnc.analysis import Best, Choice, Explanation, Point, Removal, Revenues
from pnc.analysis.profit import to_cost, to_stock
from pnc.analysis.what_if import POINT_SECONDS
from pnc.cli import common
from pnc.cli.assumptions import NOT_IN_PAPER
from pnc.cli.common import Commands, add_command, add_seconds, exact_money, notify, show, table
from pnc.cli.figures import write_sale_map
from pnc.cli.network import add_network, open_network
from pnc.cli.progress import progress
from pnc.cli.writing import add_force
from pnc.model.amounts import Reader, format_amount, format_prices, to_value, to_weight
from pnc.model.errors import PncError
from pnc.model.market import Market
from pnc.model.sale import simulate
from pnc.story import Story

Done = TypeVar("Done", Point, Removal)

SHOWN_SEQUENCES = 5
REVENUES = ("Greedy", "Single", "Optimal")
BEST_TOTAL = "The best total is the most that the whole sale can earn if that price is posted next."
UNPROVED = "A range means that the exact figure is not proved. More --seconds may narrow it."


def register(commands: Commands) -> None:
    parser = add_command(commands, "explain", "Show what each next price leads to.", _explain)
    add_network(parser)
    parser.add_argument("--after", default="", help="prices already posted, such as 5,2")
    parser.add_argument("--cost", metavar="C", help="of each unit; totals are then profits")
    parser.add_argument("--stock", metavar="K", help="how many units there are to sell")
    parser.add_argument(
        "-o", "--output", type=Path, metavar="OUT", help="also draw the sale map, as .svg or .tex"
    )
    add_force(parser)
    add_seconds(parser)

    parser = add_command(commands, "what-if", "Price a network with one thing changed.", _what_if)
    add_network(parser)
    change = parser.add_mutually_exclusive_group(required=True)
    change.add_argument("--link", nargs=2, metavar=("A", "B"), help="vary this link's weight")
    change.add_argument("--consumer", metavar="A", help="vary this consumer's intrinsic value")
    change.add_argument("--without", choices=("links", "consumers"), help="remove each in turn")
    parser.add_argument(
        "--try", dest="amounts", help="such as 0,1/2,2; by default, round steps and nearby ties"
    )
    add_seconds(parser, POINT_SECONDS)


def _explain(args: argparse.Namespace) -> None:
    after = common.amounts(args.after, "Price")
    cost, stock = to_cost(0 if args.cost is None else args.cost), to_stock(args.stock)
    is_profit = (args.cost, args.stock) != (None, None)
    if is_profit and args.output:
        raise PncError(
            "The figure of the sale map shows revenue. Leave out --cost and --stock, or -o."
        )
    scenario = open_network(args).scenario
    written = {"files": write_sale_map(scenario, after, args)} if args.output else {}
    found = analysis.explain(scenario.market, after, args.seconds, cost=cost, stock=stock)
    story, total = scenario.story, "profit" if is_profit else "revenue"
    parts = [
        _costs_text(cost, stock, story) if is_profit else "",
        _optimum_text(found, story, "Best profit" if is_profit else "Optimum"),
        _choices_text(found, story, total, _is_sold_out(scenario.market, after, stock)),
        _counts_text(found, story, total),
    ]
    figures: list[Choice | Best] = [found.best, *found.next_prices, *found.by_count]
    if not all(each.proved for each in figures):
        parts.append(UNPROVED)
    parts += [f"Wrote {path}" for path in written.get("files", ())]
    show(args, _explanation_json(found) | written, "\n\n".join(filter(None, parts)))


def _is_sold_out(market: Market, prices: Sequence[Fraction], stock: int | None) -> bool:
    return stock is not None and sum(each.sold for each in simulate(market, prices).rounds) >= stock


def _costs_text(cost: Fraction, stock: int | None, story: Story) -> str:
    limit = "" if stock is None else f", and the stock is {stock:,}"
    return (
        f"Each unit costs {exact_money(cost, story)}{limit}, so totals are profits. {NOT_IN_PAPER}"
    )


def _optimum_text(found: Explanation, story: Story, title: str) -> str:
    ends = dict.fromkeys((found.optimum, found.upper_bound))
    optimum, count = " to ".join(exact_money(each, story) for each in ends), found.optimal_count
    if not found.upper_bound:
        return f"{title} {optimum}, as no sale adds anything."
    if count is None:
        how = "earned by" if found.proved else "not proved. The best prices found"
        return f"{title} {optimum}, {how}:\n  {format_prices(found.best.prices)}"
    lines = [f"{title} {optimum}, earned by {count:,} sequence{'s' if count > 1 else ''}:"]
    lines += [format_prices(each) for each in found.optimal_sequences[:SHOWN_SEQUENCES]]
    if count > SHOWN_SEQUENCES:
        lines.append(f"and {count - SHOWN_SEQUENCES:,} more")
    return "\n  ".join(lines)


def _choices_text(found: Explanation, story: Story, total: str, is_sold_out: bool) -> str:
    after, earned = found.outlook.after, exact_money(found.outlook.earned, story)
    so_far = f"After {format_prices(after)} the {total} is {earned}.\n" if after else ""
    if is_sold_out:
        return f"{so_far}The stock has run out."
    if not found.next_prices:
        return f"{so_far}Nobody is left who would pay anything."
    rows = [
        (
            format_amount(each.price),
            each.sold,
            format_amount(each.revenue),
            _between(each.best_total, each.upper_bound),
        )
        for each in found.next_prices
    ]
    price, revenue, best = map(story.heading, ("Next price", "Revenue", "Best total"))
    return so_far + table([(price, "Sold", revenue, best), *rows]) + f"\n{BEST_TOTAL}"


def _counts_text(found: Explanation, story: Story, total: str) -> str:
    rows = [
        (each.count, _between(each.revenue, each.upper_bound), format_prices(each.prices))
        for each in found.by_count
    ]
    header = ("Prices at most", *map(story.heading, (total.capitalize(), "Prices")))
    return table([header, *rows]) if rows else ""


def _explanation_json(found: Explanation) -> dict[str, Any]:
    return {
        "optimum": format_amount(found.optimum),
        "upper_bound": format_amount(found.upper_bound),
        "proved": found.proved,
        "after": _texts(found.outlook.after),
        "earned": format_amount(found.outlook.earned),
        "next_prices": [
            _amounts(each, "price", "revenue", "best_total", "upper_bound")
            | {"sold": each.sold, "proved": each.proved}
            for each in found.next_prices
        ],
        "optimal_count": found.optimal_count,
        "optimal_sequences": [_texts(each) for each in found.optimal_sequences],
        "by_count": [
            _amounts(each, "revenue", "upper_bound")
            | {"count": each.count, "prices": _texts(each.prices), "proved": each.proved}
            for each in found.by_count
        ],
    }


def _what_if(args: argparse.Namespace) -> None:
    if args.without and args.amounts is not None:
        raise PncError("--try goes with --link or --consumer; --without has no amounts to try.")
    reader: Reader = to_weight if args.link else to_value
    amounts = (
        None if args.amounts is None else common.amounts(args.amounts, "--try's amount", reader)
    )
    if amounts == ():
        raise PncError("--try is empty; give at least one amount, such as 0,1/2,2.")
    scenario = open_network(args).scenario
    market, story = scenario.market, scenario.story
    if args.without:
        _removals(args, market, story)
        return
    if args.link:
        a, b = args.link
        tried = amounts or analysis.weights_to_try(market, a, b)
        work = analysis.varying_weight(market, a, b, tried, args.seconds)
    else:
        tried = amounts or analysis.values_to_try(market, args.consumer)
        work = analysis.varying_value(market, args.consumer, tried, args.seconds)
    with _so_far(work, len(tried)) as points:
        rows = [(format_amount(each.amount), *_cells(each.revenues)) for each in points]
        header = ("Weight" if args.link else "Intrinsic value", *map(story.heading, REVENUES))
        listed = [{"amount": format_amount(each.amount)} | _json(each.revenues) for each in points]
        show(args, {"points": listed}, _noted(table([header, *rows]), points))


def _removals(args: argparse.Namespace, market: Market, story: Story) -> None:
    links = args.without == "links"
    with progress(lambda: "Pricing the whole network"):
        whole = analysis.revenues(market, args.seconds)
    work = (analysis.removing_links if links else analysis.removing_consumers)(market, args.seconds)
    with _so_far(work, len(market.ends if links else market.names)) as removals:
        rows = [
            (
                " – ".join(each.without),
                *_cells(each.revenues),
                _between(*each.revenues.gain_over(whole)),
            )
            for each in removals
        ]
        header = ("Without", *map(story.heading, (*REVENUES, "Change")))
        listed = [
            {"without": each.without if links else each.without[0]} | _json(each.revenues)
            for each in removals
        ]
        readable = table([header, ("(nothing)", *_cells(whole), ""), *rows])
        show(args, {"points": listed}, _noted(readable, removals))


@contextmanager
def _so_far(work: Iterable[Done], total: int) -> Iterator[list[Done]]:
    """All the results, or those before a Ctrl-C, which takes effect once they have been shown."""
    done: list[Done] = []
    try:
        with progress(lambda: f"{len(done):,} of {total:,} done. Ctrl-C stops and shows them."):
            for each in work:
                done.append(each)
    except KeyboardInterrupt:
        yield done
        notify(f"Stopped after {len(done):,} of {total:,}.")
        raise
    yield done


def _noted(readable: str, points: Sequence[Point | Removal]) -> str:
    proved = all(each.revenues.proved for each in points)
    return readable if proved else f"{readable}\n\n{UNPROVED}"


def _cells(found: Revenues) -> tuple[str, ...]:
    optimal = _between(found.optimal, found.upper_bound)
    return format_amount(found.greedy), format_amount(found.single), optimal


def _json(found: Revenues) -> dict[str, Any]:
    return _amounts(found, "greedy", "single", "optimal", "upper_bound") | {"proved": found.proved}


def _amounts(record: object, *names: str) -> dict[str, Any]:
    return {name: format_amount(getattr(record, name)) for name in names}


def _texts(prices: Iterable[Fraction]) -> list[str]:
    return [format_amount(price) for price in prices]


def _between(least: Fraction, most: Fraction) -> str:
    return format_amount(least) + ("" if least == most else f" to {format_amount(most)}")
