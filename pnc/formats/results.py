"""Sales and comparisons as tables to take away."""

from collections.abc import Mapping
from fractions import Fraction

from pnc.formats.sheets import Sheet, workbook
from pnc.model.amounts import format_amount
from pnc.model.sale import Run, last_values
from pnc.story import Story
from pnc.strategies.strategy import Solution

_MONEY_COLUMNS = (
    "price",
    "prices",
    "revenue",
    "total_revenue",
    "upper_bound",
    "intrinsic",
    "start_value",
    "last_value",
)


def rounds_sheet(run: Run) -> Sheet:
    rows, total = [], Fraction(0)
    for number, each in enumerate(run.rounds, 1):
        total += each.revenue
        rows.append((number, each.price, each.sold, each.revenue, total, "; ".join(each.buyers)))
    return Sheet("Rounds", ("round", "price", "sold", "revenue", "total_revenue", "buyers"), rows)


def outcomes_sheet(run: Run) -> Sheet:
    """One row for each consumer or group. Amounts are for one person.

    `last_value` is the value on buying, or after the last round for those who never buy.
    """
    market = run.market
    bought = {
        place: (number, each.price)
        for number, each in enumerate(run.rounds, 1)
        for place in each.indices
    }
    values, starts, lasts = map(
        market.amounts, (market.intrinsic, market.start_values, last_values(run))
    )
    rows = [
        (name, size, values[at], starts[at], *bought.get(at, (None, None)), lasts[at])
        for at, (name, size) in enumerate(zip(market.names, market.sizes.tolist(), strict=True))
    ]
    header = ("consumer", "people", "intrinsic", "start_value", "round", "price", "last_value")
    return Sheet("Consumers", header, rows)


def result_name(name: str, solution: Solution) -> str:
    """A strategy's name in a table, where "optimal" needs the proof."""
    return "best found" if name == "optimal" and not solution.proved_optimal else name


def comparison_sheet(solutions: Mapping[str, Solution]) -> Sheet:
    rows = [
        (
            result_name(name, solution),
            solution.revenue,
            solution.upper_bound,
            solution.proved_optimal,
            len(solution.rounds),
            sum(each.sold for each in solution.rounds),
            " ".join(map(format_amount, solution.prices)),
        )
        for name, solution in solutions.items()
    ]
    header = ("strategy", "revenue", "upper_bound", "proved_optimal", "rounds", "sold", "prices")
    return Sheet("Comparison", header, rows)


def comparison_workbook(solutions: Mapping[str, Solution], story: Story) -> bytes:
    """The comparison, then every strategy's rounds, then every strategy's consumers."""
    sheets = [comparison_sheet(solutions)]
    for sheet_of in (rounds_sheet, outcomes_sheet):
        parts = [sheet_of(each.run) for each in solutions.values()]
        rows = [
            (result_name(*each), *row)
            for each, part in zip(solutions.items(), parts, strict=True)
            for row in part.rows
        ]
        sheets.append(Sheet(parts[0].title, ("strategy", *parts[0].header), rows))

    def titled(column: str) -> str:
        return story.heading(column) if column in _MONEY_COLUMNS else column

    return workbook(*(each._replace(header=list(map(titled, each.header))) for each in sheets))
