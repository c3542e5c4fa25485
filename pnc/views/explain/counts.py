"""How many prices are enough? The best revenue with at most 1, 2, 3, … of them."""

from collections.abc import Sequence
from fractions import Fraction
from typing import TypedDict

from pnc.analysis import Best, Limited
from pnc.analysis.few_prices import ending_in
from pnc.model.amounts import format_amount
from pnc.story import Story
from pnc.views.comparison import percent
from pnc.views.styles import colour
from pnc.words import counted

MOST_ROWS = 10
NEARLY = Fraction(95, 100)


class CountRow(TypedDict):
    title: str
    prices: list[str]
    least: str  # what the prices earn
    most: str  # a bound on any prices as few
    shares: tuple[float, float]  # those two, for drawing


class CountsView(TypedDict):
    says: str
    colour: str
    rows: list[CountRow]


def counts_view(by_count: Sequence[Limited], best: Best, story: Story) -> CountsView:
    """`best` may know more than the search for the counts did."""
    counts, top = ending_in(best, by_count), best.upper_bound
    rows: list[CountRow] = [
        {
            "title": counted(each.count, "price", "prices"),
            "prices": list(map(format_amount, each.prices)),
            "least": format_amount(each.revenue),
            "most": format_amount(each.upper_bound),
            "shares": (float(each.revenue / top), float(each.upper_bound / top)),
        }
        for each in _thinned(counts)
    ]
    return {"says": _sentence(counts, best, story), "colour": colour("optimal"), "rows": rows}


def _nearly(counts: Sequence[Limited]) -> Limited:
    return next(each for each in counts if each.revenue >= NEARLY * counts[-1].revenue)


def _thinned(counts: Sequence[Limited]) -> Sequence[Limited]:
    """The first few, where revenue climbs fastest, then even strides to the last."""
    if len(counts) <= MOST_ROWS:
        return counts
    first, strides = MOST_ROWS // 2, MOST_ROWS - MOST_ROWS // 2 - 1
    later = (first - 1 + (len(counts) - first) * step // strides for step in range(1, strides + 1))
    places = {*range(first), *later, counts.index(_nearly(counts))}
    return [counts[place] for place in sorted(places)]


def _sentence(counts: Sequence[Limited], best: Best, story: Story) -> str:
    money = story.money
    one, last, nearly = counts[0], counts[-1], _nearly(counts)
    if one.revenue == best.upper_bound:
        earns = f"Price {money(one.prices[0])} earns {money(one.revenue)}"
        return f"One price is enough. {earns}, and no sequence of prices earns more."
    single, many = f"One price earns {money(one.revenue)}", counted(last.count, "price", "prices")
    if not best.proved:
        return (
            f"{single}. The best sale found so far earns {money(last.revenue)} with {many}. "
            f"No sale can earn more than {money(best.upper_bound)}."
        )
    said = f"{single}, which is {percent(one.revenue / best.revenue)} of the most possible"
    if one.count < nearly.count < last.count:
        said += f", and {nearly.count} prices earn {percent(nearly.revenue / best.revenue)}"
    fewer, full = counts[-2], f"the full {money(best.revenue)}"
    if fewer.count == last.count - 1 and fewer.upper_bound < best.revenue:
        return f"{said}. It takes {many} to earn {full}."
    return f"{said}. With {many} the seller earns {full}, and fewer might be enough."
