"""A sale as bars. Width is buyers and height is value, so area is revenue."""

from fractions import Fraction
from itertools import groupby
from typing import NamedTuple

from pnc.model.amounts import brief_amount
from pnc.model.sale import Run, Sale
from pnc.story import Story
from pnc.views.figures.moments import moment
from pnc.views.figures.shapes import (
    EDGE,
    FALL,
    INK,
    LINE,
    PAPER,
    SOFT,
    Line,
    Paint,
    Picture,
    Shape,
    Text,
    ems,
    one_line,
    rectangle,
)
from pnc.words import called

HEIGHT = 216
ROOF, FLOOR = 52, 194
MARGIN = 8
SIZE = 12
FEW = 12  # who each have a bar with a name


class Bar(NamedTuple):
    name: str  # empty in a crowd, where people who are alike share a bar
    round: int  # in which they have bought; 0 if they are waiting
    start: Fraction
    value: Fraction  # now, or when they bought
    people: int


def bars_picture(
    run: Run, step: int, cap: Fraction | None, colour: str, story: Story, width: float
) -> Picture:
    """With `cap`, a dashed mark at cap / i stands over the i-th bar."""
    bars, people = _bars(run, step), run.market.consumers
    highest = max((bar.start for bar in bars), default=Fraction(0))
    top = highest * Fraction(5, 4) or Fraction(1)

    def x(count: Fraction | int) -> float:
        return MARGIN + float(count / Fraction(people or 1)) * (width - 2 * MARGIN)

    def y(amount: Fraction) -> float:
        return FLOOR - float(min(amount, top) / top) * (FLOOR - ROOF)

    columns: list[Shape] = []
    takings: list[Shape] = []
    plates: list[Shape] = []
    words: list[Shape] = []

    def write(
        forms: list[str], left: float, right: float, foot: float, plate: bool = False
    ) -> None:
        """The first form that has room, if any has."""
        if text := next((each for each in forms if SIZE * ems(each) <= right - left), None):
            middle = (left + right) / 2
            words.append(Text((middle, foot), text, SIZE, INK, plate))
            if plate:
                plates.append(rectangle((middle, foot - 4), SIZE * ems(text) + 6, 14, Paint(PAPER)))

    count = 0
    for number, together in groupby(bars, lambda bar: bar.round):
        first, price = count, run.rounds[number - 1].price if number else Fraction(0)
        for bar in together:
            left, right = x(count), x(count := count + bar.people)
            gap, high = min(2, (right - left) / 10), y(bar.value)
            columns.append(_box(left + gap, right - gap, high, FLOOR, Paint(EDGE, LINE, 0.5)))
            if bar.value < bar.start:
                lost = Paint(FALL, opacity=0.15)
                columns.append(_box(left + gap, right - gap, y(bar.start), high, lost))
            # A value is inside its bar, clear of the floor and of the rectangle's top.
            roof = y(price) if price and y(price) - high < SIZE + 2 else high
            if bar.name:
                foot = roof + SIZE if FLOOR - roof > SIZE + 2 else high - 3
                write([brief_amount(bar.value)], left, right, foot)
            shorter = (f"{bar.name[:end].strip()}…" for end in range(len(bar.name) - 2, 1, -1))
            write([bar.name, *shorter], left, right - 1, FLOOR + 14)
        if price:
            left, right, sold = x(first), x(count), count - first
            takings.append(_box(left, right, y(price), FLOOR, Paint(colour, opacity=0.55)))
            takings.append(_box(left, right, y(price), FLOOR, Paint(None, INK, 1.4)))
            earned = brief_amount(sold * price)
            forms = [f"{brief_amount(sold)} × {brief_amount(price)} = {earned}", f"= {earned}"]
            if FLOOR - y(price) > 2 * SIZE + 10:
                write(forms, left, right, FLOOR - 7, plate=True)
    for place in range(1, people + 1) if cap else ():
        assert cap
        left, right, level = x(place - 1), x(place), y(cap / place)
        name = "R" if place == 1 else f"R/{place}"
        if cap / place > top:
            write([f"{name} ↑", "↑"], left, right, level)
        else:
            takings.append(
                Line((left, level), (right, level), Paint(None, INK, 1.8, right - left > 12))
            )
            write([name], left, right, level - 4)
    if not any(bar.name for bar in bars):
        crowd = one_line(story.people(people))
        write(
            [one_line(f"{crowd}, who would pay up to {story.money(highest)}"), crowd],
            0,
            width,
            FLOOR + 14,
        )
    title = "Bars are values. A framed area is revenue."
    words.append(Text((MARGIN, SIZE + 2), title, SIZE, SOFT, centred=False))
    if cap and cap > top:
        note = "↑ means that the mark is too high to draw."
        words.append(Text((MARGIN, 2 * SIZE + 5), note, SIZE, SOFT, centred=False))
    floor = Line((MARGIN, FLOOR), (width - MARGIN, FLOOR), Paint(None, INK))
    return Picture(width, HEIGHT, title, (columns, [*takings, floor], plates, words))


def _bars(run: Run, step: int) -> list[Bar]:
    """Owners in the order that they bought, and then the rest. Among each, the tallest is first."""
    market, now, sale = run.market, moment(run, step), Sale(run.market)
    values, rounds = list(now.amounts), {}
    for number, each in enumerate(run.rounds[: now.number - (not now.bought) * bool(step)], 1):
        for group in each.indices:
            values[group], rounds[group] = market.amount(sale.values[group]), number
        sale.post(each.price)
    is_named = len(values) <= FEW and not market.is_grouped
    bars = [
        Bar(called(one_line(name)) * is_named, rounds.get(group, 0), start, values[group], people)
        for group, (name, start, people) in enumerate(
            zip(
                market.names,
                market.amounts(market.start_values),
                market.sizes.tolist(),
                strict=True,
            )
        )
    ]
    bars.sort(key=lambda bar: (not bar.round, bar.round, -bar.value, -bar.start))
    return [
        Bar(*alike, sum(bar.people for bar in same))
        for alike, same in groupby(bars, lambda bar: (bar.name, bar.round, bar.start, bar.value))
    ]


def _box(left: float, right: float, top: float, bottom: float, paint: Paint) -> Shape:
    return rectangle(((left + right) / 2, (top + bottom) / 2), right - left, bottom - top, paint)
