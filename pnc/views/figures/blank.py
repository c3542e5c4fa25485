"""The figure for a question: names, links, weights and intrinsic values, and nothing else."""

import math
import textwrap
from fractions import Fraction
from functools import lru_cache

import numpy as np

from pnc.model.amounts import brief_amount
from pnc.model.errors import PncError
from pnc.model.limits import MAX_DIGITS
from pnc.model.market import Market
from pnc.scenario import Scenario
from pnc.views.figures.blank_places import Parts, Places, clear_places
from pnc.views.figures.keys import story_key
from pnc.views.figures.paragraphs import broken, width_of
from pnc.views.figures.shapes import (
    PAPER,
    Circle,
    Line,
    Paint,
    Picture,
    Point,
    Polygon,
    Shape,
    Text,
    baseline,
    ems,
    one_line,
    rectangle,
)
from pnc.words import called

MOST_PEOPLE = 40
MOST_LINKS = 80
BLACK = "#000000"
NAME, AMOUNT, KEY = 16, 15, 13  # sizes of type
LINE = 17  # from one line of type to the next
MARGIN = 4

Pairs = tuple[tuple[float, ...], ...]


def blank_obstacle(market: Market) -> str | None:
    """Why there can be no blank figure, as far as that shows without trying to draw one."""
    if not market.names:
        return "There is nobody to draw."
    if market.is_grouped:
        return "A blank figure shows every link, but this network is stored as groups."
    if len(market.names) > MOST_PEOPLE or len(market.ends) > MOST_LINKS:
        return (
            f"A blank figure has room for {MOST_PEOPLE} names and {MOST_LINKS} links, and this "
            f"network has {len(market.names):,} and {len(market.ends):,}."
        )
    return None


def blank_picture(scenario: Scenario, with_key: bool = True) -> Picture:
    """In black and white, and as small as is clear. Raises PncError if something has no room.

    The title is left out, since it may tell the answer. Without the key, which says what a missing
    number means, a weight of 1 and a value of 0 are written wherever any other is.
    """
    market = scenario.market
    if obstacle := blank_obstacle(market):
        raise PncError(obstacle)
    names = [called(one_line(name)) for name in market.names]
    lines = [_name_lines(name) for name in names]
    values, weights = _amounts(market, in_full=not with_key)
    sizes = [(AMOUNT * ems(each) / 2 + 2, 7.5) if each else (0, 0) for each in weights]
    parts, places = _placed(
        *(
            tuple(map(tuple, pairs))
            for pairs in (
                _outline_sizes(lines, values).tolist(),
                market.ends.tolist(),
                sizes,
                scenario.placed().positions or (),
            )
        )
    )
    if places is None:
        raise PncError(
            "This network is too crowded for a blank figure: a page has no room to write every "
            "name and weight clearly. Give its links as a table instead."
        )
    low, high = (
        (places.people - parts.people).min(axis=0),
        (places.people + parts.people).max(axis=0),
    )
    written = parts.weights[:, 0] > 0
    low = np.vstack([low, (places.weights - parts.weights)[written]]).min(axis=0)
    high = np.vstack([high, (places.weights + parts.weights)[written]]).max(axis=0)
    key = _key(scenario, any(weights), not all(weights), any(values), not all(values))
    key = key if with_key else []
    width = math.ceil(max(high[0] - low[0] + 2 * MARGIN, 350 if key else 0))
    shift = np.array([(width - low[0] - high[0]) / 2, MARGIN - low[1]])
    points: list[Point] = [(x, y) for x, y in (places.people + shift).tolist()]
    spots: list[Point] = [(x, y) for x, y in (places.weights + shift).tolist()]

    links = [Line(points[a], points[b], Paint(None, BLACK, 1.2)) for a, b in market.ends.tolist()]
    outlines = [_outline(at, *size) for at, size in zip(points, parts.people.tolist(), strict=True)]
    words = [text for each in zip(points, lines, values, strict=True) for text in _inside(*each)]
    for at, weight, (across, down) in zip(spots, weights, parts.weights.tolist(), strict=True):
        if weight:
            outlines.append(rectangle(at, 2 * across, 2 * down, Paint(PAPER)))
            words.append(Text(baseline(at, AMOUNT), weight, AMOUNT, BLACK))
    bottom = math.ceil(high[1] - low[1]) + 2 * MARGIN
    for line in (line for sentence in key for line in broken(sentence.split(" "), width, KEY)):
        bottom += LINE
        words.append(Text((width / 2, bottom), line, KEY, BLACK))
    description = " ".join([_in_words(market, names, values, weights), *key])
    return Picture(width, bottom + MARGIN * bool(key), description, (links, outlines, words))


def blank_words(market: Market) -> str:
    """What a blank figure would show, as sentences, for a network too crowded to draw."""
    names = [called(one_line(name)) for name in market.names]
    return _in_words(market, names, *_amounts(market, in_full=True))


@lru_cache(maxsize=1024)
def _placed(
    people: Pairs, ends: Pairs, weights: Pairs, given: Pairs
) -> tuple[Parts, Places | None]:
    """Remembered, since homework draws each figure for several files, and may vary only weights."""
    parts = Parts(
        np.array(people), np.array(ends, dtype=int).reshape(-1, 2), np.array(weights).reshape(-1, 2)
    )
    return parts, clear_places(parts, np.array(given, dtype=float))


def _name_lines(name: str) -> list[str]:
    longest = max(map(len, name.split()), default=0)
    return textwrap.wrap(name, max(12, len(name) // 3 + 4, min(longest, 20)))


def _amounts(market: Market, in_full: bool) -> tuple[list[str], list[str]]:
    """The intrinsic values and the weights. Never rounded, as the student must work with them."""

    def written(amounts: list[Fraction], usual: int) -> list[str]:
        unsaid = None if in_full and set(amounts) != {usual} else usual
        return ["" if each == unsaid else brief_amount(each, 3 * MAX_DIGITS) for each in amounts]

    values = written(market.amounts(market.intrinsic), 0)
    return [each and f"ν = {each}" for each in values], written(market.amounts(market.weights), 1)


def _outline_sizes(lines: list[list[str]], values: list[str]) -> np.ndarray:
    """Half the width and height. All are alike unless a name is long, so size hints at nothing."""
    down = 7 + LINE / 2 * (max(map(len, lines)) + any(values))
    least = max(AMOUNT * ems(each) for each in values) / 2 + 3
    widest = [
        max((width_of(line, NAME, bold=True) for line in each), default=0) / 2 + 7 for each in lines
    ]
    return np.array([(max(down, least, each), down) for each in widest])


def _outline(centre: Point, across: float, down: float) -> Shape:
    """A circle, or a box with round corners."""
    paint, (x, y), radius = Paint(PAPER, BLACK, 1.4), centre, min(down, 15)
    if across == down < 20:
        return Circle(centre, down, paint)
    corners = (
        (
            x + right * (across - radius) + radius * math.cos(turn),
            y + below * (down - radius) + radius * math.sin(turn),
        )
        for quarter, (right, below) in enumerate(((1, 1), (-1, 1), (-1, -1), (1, -1)))
        for turn in ((quarter + step / 6) * math.pi / 2 for step in range(7))
    )
    return Polygon(tuple(corners), paint)


def _inside(centre: Point, name: list[str], value: str) -> list[Text]:
    """A name in bold, above its intrinsic value."""
    rows = [(line, NAME, True) for line in name] + [(value, AMOUNT, False)] * bool(value)
    x, top = centre[0], centre[1] - LINE * (len(rows) - 1) / 2
    return [
        Text(baseline((x, top + LINE * row), size), words, size, BLACK, bold)
        for row, (words, size, bold) in enumerate(rows)
    ]


def _key(scenario: Scenario, weights: bool, ones: bool, values: bool, zeros: bool) -> list[str]:
    key = []
    if weights:
        key.append(f"A number on a link is its weight{' (1 if there is none)' * ones}.")
    if values:
        key.append(f"ν is the intrinsic value{' (0 if there is none)' * zeros}.")
    told = story_key(scenario.story, scenario.market)
    return [told, *key] if told else key


def _in_words(market: Market, names: list[str], values: list[str], weights: list[str]) -> str:
    """All that the figure shows, for somebody who cannot see it."""
    people = (
        f"{name} ({value})" if value else name for name, value in zip(names, values, strict=True)
    )
    links = (
        f"{names[a]} and {names[b]}" + (f", weight {weight}" if weight else "")
        for (a, b), weight in zip(market.ends.tolist(), weights, strict=True)
    )
    return f"A network of {', '.join(people)}. Links: {'; '.join(links) or 'none'}."
