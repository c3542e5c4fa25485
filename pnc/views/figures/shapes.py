"""A picture as plain shapes, which SVG and TikZ both draw. y runs downwards."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

Point = tuple[float, float]

# The stage's light theme, from assets/common/common.css.
PAPER = "#FFFFFF"
INK = "#1C222B"
SOFT = "#525C69"
LINE = "#7D8794"
EDGE = "#CCD2DA"
OWNED = "#DDE1E7"
ACCENT = "#0B62A4"
TINT = "#9DC0DB"  # the accent, at 40%
FALL = "#B83200"


@dataclass(frozen=True)
class Paint:
    fill: str | None = None
    stroke: str | None = None
    width: float = 1
    dashed: bool = False
    opacity: float = 1


@dataclass(frozen=True)
class Line:
    start: Point
    end: Point
    paint: Paint


@dataclass(frozen=True)
class Polyline:
    points: tuple[Point, ...]
    paint: Paint


@dataclass(frozen=True)
class Circle:
    centre: Point
    radius: float
    paint: Paint


@dataclass(frozen=True)
class Polygon:
    corners: tuple[Point, ...]
    paint: Paint


@dataclass(frozen=True)
class Text:
    at: Point  # on the baseline
    words: str
    size: float
    colour: str = INK
    bold: bool = False
    centred: bool = True  # or else it starts at `at`


Shape = Line | Polyline | Circle | Polygon | Text


@dataclass(frozen=True)
class Picture:
    width: float
    height: float
    description: str
    layers: tuple[Sequence[Shape], ...]  # bottom first; within a layer the order does not matter


def rectangle(centre: Point, width: float, height: float, paint: Paint) -> Polygon:
    x, y = centre
    signs = ((-1, -1), (1, -1), (1, 1), (-1, 1))
    return Polygon(tuple((x + a * width / 2, y + b * height / 2) for a, b in signs), paint)


def baseline(middle: Point, size: float) -> Point:
    """Where text stands whose digits are centred on `middle`."""
    return middle[0], middle[1] + 0.35 * size


def ems(words: str) -> float:
    """About how wide the words are. The font is the reader's, so they cannot be measured."""
    return sum(map(_em, words))


def _em(letter: str) -> float:
    if unicodedata.east_asian_width(letter) in "WF" or letter in "mwMW%@…":
        return 1
    if letter in " .,:;'!|/iljtfrI":
        return 0.33
    return 0.72 if letter.isupper() or letter in "&#<>=+≈×" else 0.58


def one_line(words: str) -> str:
    """Without line breaks and the control characters that XML and TeX refuse."""
    if words.isprintable():  # nearly always, and far quicker
        return words
    return "".join(
        " "
        if unicodedata.category(each) in ("Cc", "Cs", "Zl", "Zp") or each in "\ufffe\uffff"
        else each
        for each in words
    )


def number(length: float) -> str:
    return f"{round(length, 2) + 0.0:g}"
