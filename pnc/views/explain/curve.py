"""What if? The three revenues as one weight or intrinsic value varies."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise
from typing import Literal, TypedDict

from pnc.analysis import Point
from pnc.analysis.changes import round_step
from pnc.model.amounts import format_amount
from pnc.story import Story
from pnc.views.styles import colour, title
from pnc.words import called, figure

SERIES = ("optimal", "greedy", "single")
TICKS = 4


class Placed(TypedDict):
    text: str
    share: float  # of its axis


class PointView(TypedDict):
    amount: Placed
    revenues: list[Placed]  # one for each series
    bound: Placed  # on the first


class Series(TypedDict):
    title: str
    colour: str


class CurveView(TypedDict):
    says: str
    axis: str
    measure: str  # what the heights are, such as "Revenue"
    kind: str  # of amount, such as a weight
    line: Literal["solid", "dotted", "none"]  # solid only if it is true between the points
    series: list[Series]
    ticks: list[Placed]
    points: list[PointView]


def subject_name(subject: Sequence[str]) -> str:
    first, *other = map(called, subject)
    if not other:
        return first
    return (
        f"the links inside {first}" if subject[0] == subject[1] else f"the link {first}–{other[0]}"
    )


def scale(low: Fraction, high: Fraction) -> list[Fraction]:
    """Round amounts for an axis that holds both."""
    step = round_step((high - low or high or Fraction(1)) / TICKS)
    first, last = low // step, max(-(-high // step), low // step + 1)
    return [step * count for count in range(first, last + 1)]


def placed(amount: Fraction, ticks: Sequence[Fraction]) -> Placed:
    share = (amount - ticks[0]) / (ticks[-1] - ticks[0])
    return {"text": format_amount(amount), "share": float(share)}


def curve_view(
    subject: Sequence[str],
    points: Sequence[Point],
    widest: Fraction,
    tried: tuple[Fraction, Fraction],
    story: Story,
) -> CurveView:
    """`points` may be the first few of those that end at `widest`.

    `tried` holds the amount that the network had, and the one that it has now.
    """
    low = min(min(each.revenues.greedy, each.revenues.single) for each in points)
    high = max(each.revenues.upper_bound for each in points)
    ticks = scale(low, high)
    series: list[Series] = [{"title": title(name), "colour": colour(name)} for name in SERIES]
    if not all(each.revenues.proved for each in points):
        series[0]["title"] = "Best found"
    kind = "weight" if len(subject) == 2 else "intrinsic value"
    what = f"{kind} of {subject_name(subject)}"
    return {
        "says": _sentence(what, points, tried, story),
        "measure": "Revenue",
        "kind": kind,
        "line": "dotted",
        "axis": what[0].upper() + what[1:],
        "series": series,
        "ticks": [placed(each, ticks) for each in ticks],
        "points": [
            {
                "amount": placed(each.amount, [Fraction(0), widest]),
                "revenues": [placed(getattr(each.revenues, name), ticks) for name in SERIES],
                "bound": placed(each.revenues.upper_bound, ticks),
            }
            for each in points
        ],
    }


def _sentence(
    what: str, points: Sequence[Point], tried: tuple[Fraction, Fraction], story: Story
) -> str:
    proved = all(each.revenues.proved for each in points)
    name, measure = ("optimal", "the best revenue") if proved else ("greedy", "greedy's revenue")
    revenues: dict[Fraction, Fraction] = {
        each.amount: getattr(each.revenues, name) for each in points
    }
    was, now = tried
    if was != now and {was, now} <= revenues.keys():
        change = _change(revenues[was], revenues[now], story)
        return f"With the {what} changed from {figure(was)} to {figure(now)}, {measure} {change}."
    start, end = points[0].amount, points[-1].amount
    said = f"As the {what} grows from {figure(start)} to {figure(end)}, {measure} "
    said += f"{_change(revenues[start], revenues[end], story)}."
    for left, right in pairwise(revenues):
        if revenues[right] < revenues[left]:
            fall = story.money(revenues[left] - revenues[right])
            return (
                f"{said} On the way, it is {fall} lower at {figure(right)} than at {figure(left)}."
            )
    return said if proved else f"{said} The best revenue is only known to lie in a range."


def _change(before: Fraction, after: Fraction, story: Story) -> str:
    if before == after:
        return f"is still {story.money(before)}"
    moves = "rises" if after > before else "falls"
    return f"{moves} from {story.money(before)} to {story.money(after)}"
