"""What if? The three revenues as one weight or intrinsic value varies."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise
from typing import TypedDict

from pnc.analysis import Point
from pnc.analysis.changes import round_step
from pnc.model.amounts import format_amount
from pnc.views.narration import called, figure
from pnc.views.styles import colour, title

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


def curve_view(subject: Sequence[str], points: Sequence[Point], widest: Fraction) -> CurveView:
    """`points` may be the first few of those that end at `widest`."""
    low = min(min(each.revenues.greedy, each.revenues.single) for each in points)
    high = max(each.revenues.upper_bound for each in points)
    step = round_step((high - low or high or Fraction(1)) / TICKS)
    first, last = low // step, max(-(-high // step), low // step + 1)

    def placed(revenue: Fraction) -> Placed:
        share = (revenue / step - first) / (last - first)
        return {"text": format_amount(revenue), "share": float(share)}

    series: list[Series] = [{"title": title(name), "colour": colour(name)} for name in SERIES]
    if not all(each.revenues.proved for each in points):
        series[0]["title"] = "Best found"
    what = f"{'weight' if len(subject) == 2 else 'intrinsic value'} of {subject_name(subject)}"
    return {
        "says": _sentence(what, points),
        "axis": what[0].upper() + what[1:],
        "series": series,
        "ticks": [placed(step * count) for count in range(first, last + 1)],
        "points": [
            {
                "amount": {
                    "text": format_amount(each.amount),
                    "share": float(each.amount / widest),
                },
                "revenues": [placed(getattr(each.revenues, name)) for name in SERIES],
                "bound": placed(each.revenues.upper_bound),
            }
            for each in points
        ],
    }


def _sentence(what: str, points: Sequence[Point]) -> str:
    proved = all(each.revenues.proved for each in points)
    name, measure = ("optimal", "the optimum") if proved else ("greedy", "greedy's revenue")
    steps = [(figure(each.amount), getattr(each.revenues, name)) for each in points]
    (start, before), (end, after) = steps[0], steps[-1]
    change = f"goes from {figure(before)} to {figure(after)}"
    if all(revenue == before for _, revenue in steps):
        change = f"stays at {figure(before)}"
    said = f"As the {what} goes from {start} to {end}, {measure} {change}"
    for (left, higher), (right, lower) in pairwise(steps):
        if lower < higher:
            return f"{said}, yet it is {figure(higher - lower)} lower at {right} than at {left}."
    return f"{said}." if proved else f"{said}; the optimum is known only within bounds."
