"""A variant's worked solution, as sentences and small tables of plain text."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from pnc.analysis.mapping import SaleMap, sale_map
from pnc.homework.homework import Question, Variant
from pnc.model.sale import Run, simulate
from pnc.story import Story
from pnc.strategies.single import demand
from pnc.views.figures.table import board_table
from pnc.views.homework.wording import LABELS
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
    result: str  # about this variant; may be empty
    note: str  # how to read such a table, in any variant

    @property
    def text(self) -> str:
        return f"{self.note} {self.result}".rstrip()


def worked_solution(variant: Variant, asked: Collection[Question]) -> list[Part]:
    """The parts that answer the questions asked."""
    market, story, parts = variant.scenario.market, variant.scenario.story, []
    if "greedy" in asked:
        run = variant.solutions["greedy"].run
        parts.append(_sale(LABELS["greedy"], run, story))
    if "single" in asked:
        parts.append(_single(variant.solutions["single"].run, story))
    if "optimal" in asked or "prices" in asked:
        best, *others = optima(variant)
        parts.append(_sale(LABELS["optimal"], simulate(market, best), story))
        parts.append(_first_prices(_map(variant), others, story))
    return parts


def answer_text(variant: Variant, question: Question) -> str:
    """Bare amounts, as a student would write them. Other prices may be right too."""
    if question == "prices":
        return _listed(optima(variant)[0])
    return figure(variant.solutions[question].run.revenue)


def optima(variant: Variant) -> list[tuple[Fraction, ...]]:
    """Every optimal list of prices whose rounds all earn something, the shortest first."""
    return sorted(_map(variant).optimal_sequences(), key=len)


def lists_text(lists: Sequence[Sequence[Fraction]], most: int, between: str) -> str:
    """Such as (5, 2) or (5, 1) or 3 more."""
    shown = [f"({_listed(each)})".replace(" ", "\N{NO-BREAK SPACE}") for each in lists[:most]]
    return between.join([*shown, *[f"{len(lists) - most} more"] * (len(lists) > most)])


def _map(variant: Variant) -> SaleMap:
    whole = sale_map(variant.scenario.market)
    assert whole, "homework has few enough people for a map"
    return whole


def _sale(seller: str, run: Run, story: Story) -> Part:
    board = board_table(run, story)
    table = Grid(
        _line("Round", range(1, board.columns + 1)),
        [_line(row.label, row.values, board.columns) for row in board.rows],
        [
            _line("Price", run.prices, board.columns),
            _line("Sold", (each.sold for each in run.rounds), board.columns),
            _line("Earns", (each.revenue for each in run.rounds), board.columns),
        ],
        {(place, len(row.values)) for place, row in enumerate(board.rows) if row.buys},
    )
    return Part(
        f"{seller}: {story.money(run.revenue)}",
        table,
        "",
        f"A table of rounds shows each {story.buyer}’s value at the start of each round, and marks "
        "the value at which they buy.",
    )


def _single(run: Run, story: Story) -> Part:
    values, people = demand(run.market)
    offers = list(zip(run.market.amounts(values), people.tolist(), strict=True))
    best = {(place, 2) for place, (price, sold) in enumerate(offers) if price * sold == run.revenue}
    rows = [_line(figure(price), (sold, price * sold)) for price, sold in offers]
    return Part(
        f"{LABELS['single']}: {story.money(run.revenue)}",
        Grid(["Price", "Sold", "Earns"], rows, [], best),
        "",
        "A price is worth trying only if it is somebody’s value, as any other could rise without "
        "losing a sale.",
    )


def _first_prices(whole: SaleMap, others: list[tuple[Fraction, ...]], story: Story) -> Part:
    """Why nothing beats the optimum."""
    branches, rows = whole.branches(), []
    for each in branches:
        then = _listed(next(whole.optimal_sequences(each.next))) or "stop"
        rows.append([figure(each.price), then, figure(each.best)])
    best = {(place, 2) for place, each in enumerate(branches) if each.best == whole.best()}
    return Part(
        f"Nothing beats {story.money(whole.best())}",
        Grid(["First", "Then", "Total"], rows, [], best),
        f"Also optimal: {lists_text(others, MOST_OTHERS, ', ')}." if others else "",
        "To show that nothing beats the optimum, each first price is listed with the best prices "
        "to post after it, and the total that they earn.",
    )


def _line(name: str, amounts: Iterable[Fraction | int], width: int = 0) -> list[str]:
    cells = [figure(each) for each in amounts]
    return [name, *cells, *[""] * (width - len(cells))]


def _listed(prices: Sequence[Fraction]) -> str:
    return ", ".join(map(figure, prices))
