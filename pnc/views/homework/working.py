"""A variant's worked solution, as sentences and small tables of plain text."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice

from pnc.analysis.mapping import SaleMap, sale_map
from pnc.homework.homework import Question, Variant
from pnc.model.sale import Run, simulate
from pnc.story import Story
from pnc.strategies.single import demand
from pnc.views.figures.table import board_table, free_round
from pnc.words import figure

MOST_OTHERS = 12  # optimal lists of prices, besides the one that is worked


@dataclass(frozen=True)
class Grid:
    """A table. Every line starts with its name, and has as many cells as the head."""

    head: list[str]
    rows: list[list[str]]
    foot: list[list[str]]
    marked: set[tuple[int, int]]  # a row's place in `rows`, and a cell's in that row


@dataclass(frozen=True)
class Part:
    """A heading that gives a result, then the table behind it, then sentences."""

    heading: str
    table: Grid
    text: str


def worked_solution(variant: Variant, asked: Collection[Question]) -> list[Part]:
    """The parts that answer the questions asked."""
    story, parts = variant.scenario.story, []
    if "greedy" in asked:
        run = variant.solutions["greedy"].run
        parts.append(_sale("Greedy", run, story, free_round(run.rounds, story)))
    if "single" in asked:
        parts.append(_single(variant.solutions["single"].run, story))
    if "optimal" in asked or "prices" in asked:
        run, whole = optimal_run(variant), sale_map(variant.scenario.market)
        parts.append(_sale("The optimum", run, story, _others(run, whole) if whole else ""))
        parts += [_first_prices(whole, story)] if whole else []
    return parts


def answer_text(variant: Variant, question: Question) -> str:
    """Bare amounts, as a student would write them. Other prices may be right too."""
    if question == "prices":
        return _listed(optimal_run(variant).prices)
    return figure(variant.solutions[question].run.revenue)


def optimal_run(variant: Variant) -> Run:
    """The optimal sale, without a last round at price 0."""
    run = variant.solutions["optimal"].run
    return simulate(run.market, [price for price in run.prices if price])


def _sale(seller: str, run: Run, story: Story, more: str) -> Part:
    board = board_table(run, story)
    sums = " + ".join(f"{figure(each.price)} × {each.sold}" for each in run.rounds)
    table = Grid(
        _line("Round", range(1, board.columns + 1)),
        [_line(row.label, row.values, board.columns) for row in board.rows],
        [
            _line("Price", run.prices, board.columns),
            _line("Sold", (each.sold for each in run.rounds), board.columns),
        ],
        {(place, len(row.values)) for place, row in enumerate(board.rows) if row.buys},
    )
    text = f"{sums} = {figure(run.revenue)}. {more}".rstrip()
    return Part(f"{seller} earns {story.money(run.revenue)}", table, text)


def _single(run: Run, story: Story) -> Part:
    values, people = demand(run.market)
    offers = list(zip(run.market.amounts(values), people.tolist(), strict=True))
    best = {(place, 2) for place, (price, sold) in enumerate(offers) if price * sold == run.revenue}
    rows = [_line(figure(price), (sold, price * sold)) for price, sold in offers]
    return Part(
        f"A single price earns {story.money(run.revenue)}",
        Grid(["Price", "Sold", "Revenue"], rows, [], best),
        "Only somebody's value is worth trying: any other price can rise and lose no sale.",
    )


def _others(run: Run, whole: SaleMap) -> str:
    """The other optimal sequences."""
    count = whole.optimal_count() - 1
    if not count:
        return "No other prices earn as much."
    others = (each for each in whole.optimal_sequences() if each != run.prices)
    shown = [f"({_listed(each)})" for each in islice(others, MOST_OTHERS)]
    more = f", and {figure(count - len(shown))} more" * (count > len(shown))
    return f"Also optimal: {'; '.join(shown)}{more}."


def _first_prices(whole: SaleMap, story: Story) -> Part:
    """Why nothing beats the optimum."""
    branches, rows = whole.branches(), []
    for each in branches:
        then = _listed(next(whole.optimal_sequences(each.next))) or "stop"
        rows.append([figure(each.price), then, figure(each.best)])
    best = {(place, 2) for place, each in enumerate(branches) if each.best == whole.best()}
    return Part(
        f"Nothing beats {story.money(whole.best())}",
        Grid(["First price", "Best next", "Total"], rows, [], best),
        "Each first price, with the best prices to follow it.",
    )


def _line(name: str, amounts: Iterable[Fraction | int], width: int = 0) -> list[str]:
    cells = [figure(each) for each in amounts]
    return [name, *cells, *[""] * (width - len(cells))]


def _listed(prices: Sequence[Fraction]) -> str:
    return ", ".join(map(figure, prices))
