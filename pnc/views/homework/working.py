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
from pnc.views.figures.table import board_table
from pnc.views.homework.wording import LABELS
from pnc.words import figure, listed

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
    story, parts = variant.scenario.story, []
    if "greedy" in asked:
        run = variant.solutions["greedy"].run
        parts.append(_sale(LABELS["greedy"], run, story, ""))
    if "single" in asked:
        parts.append(_single(variant.solutions["single"].run, story))
    if "optimal" in asked or "prices" in asked:
        run, whole = optimal_run(variant), sale_map(variant.scenario.market)
        parts.append(_sale(LABELS["optimal"], run, story, _others(variant)))
        parts += [_first_prices(whole, story)] if whole else []
    return parts


def answer_text(variant: Variant, question: Question) -> str:
    """Bare amounts, as a student would write them. Other prices may be right too."""
    if question == "prices":
        return _listed(optimal_run(variant).prices)
    return figure(variant.solutions[question].run.revenue)


def other_optima(variant: Variant, most: int) -> tuple[list[str], int]:
    """The first few optimal lists of prices besides the one that is worked, and how many more."""
    whole, worked = sale_map(variant.scenario.market), optimal_run(variant).prices
    if whole is None:
        return [], 0
    others = (each for each in whole.optimal_sequences() if each != worked)
    shown = [_listed(each) for each in islice(others, most)]
    return shown, whole.optimal_count() - 1 - len(shown)


def optimal_run(variant: Variant) -> Run:
    """The optimal sale, without any round that earns nothing."""
    run = variant.solutions["optimal"].run
    return simulate(run.market, [each.price for each in run.rounds if each.revenue])


def _sale(seller: str, run: Run, story: Story, more: str) -> Part:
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
        more,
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


def _others(variant: Variant) -> str:
    shown, more = other_optima(variant, MOST_OTHERS)
    if not shown:
        return ""
    lists = [*(f"({each})" for each in shown), *[f"{figure(more)} more"] * bool(more)]
    return f"Also optimal: {listed(lists)}."


def _first_prices(whole: SaleMap, story: Story) -> Part:
    """Why nothing beats the optimum."""
    branches, rows = whole.branches(), []
    for each in branches:
        then = _listed(next(whole.optimal_sequences(each.next))) or "stop"
        rows.append([figure(each.price), then, figure(each.best)])
    best = {(place, 2) for place, each in enumerate(branches) if each.best == whole.best()}
    return Part(
        f"Nothing beats {story.money(whole.best())}",
        Grid(["First", "Then", "Total"], rows, [], best),
        "",
        "To show that nothing beats the optimum, each first price is listed with the best prices "
        "to post after it, and the total that they earn.",
    )


def _line(name: str, amounts: Iterable[Fraction | int], width: int = 0) -> list[str]:
    cells = [figure(each) for each in amounts]
    return [name, *cells, *[""] * (width - len(cells))]


def _listed(prices: Sequence[Fraction]) -> str:
    return ", ".join(map(figure, prices))
