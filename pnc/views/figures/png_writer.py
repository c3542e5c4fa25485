"""A picture as PNG, for where SVG would need another program."""

import io
import math
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from itertools import pairwise

from PIL import Image, ImageColor, ImageDraw, ImageFont

from pnc.views.figures.shapes import (
    PAPER,
    Circle,
    Line,
    Picture,
    Point,
    Polygon,
    Polyline,
    Shape,
    Text,
)

PIXELS = 2  # in a unit of the picture
_FINER = 2  # Pillow leaves edges jagged, so it draws this much larger and then shrinks
_SCALE = PIXELS * _FINER
_DASH, _GAP = 3, 4
# Plain and bold, as macOS, Windows and Linux name them. Pillow's own font has few letters.
_FONTS = (
    ("Arial.ttf", "Arial Bold.ttf"),
    ("arial.ttf", "arialbd.ttf"),
    ("LiberationSans-Regular.ttf", "LiberationSans-Bold.ttf"),
    ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf"),
)
_EAST_ASIAN_FONTS = ("Arial Unicode.ttf", "msyh.ttc", "NotoSansCJK-Regular.ttc")


def write_png(picture: Picture) -> bytes:
    image = Image.new("RGB", (round(_SCALE * picture.width), round(_SCALE * picture.height)), PAPER)
    canvas = ImageDraw.Draw(image, "RGBA")
    for layer in picture.layers:
        for shape in layer:
            _draw(canvas, shape)
    image.reduce(_FINER).save(out := io.BytesIO(), "PNG")
    return out.getvalue()


def _draw(canvas: ImageDraw.ImageDraw, shape: Shape) -> None:
    if isinstance(shape, Text):
        is_wide = any(unicodedata.east_asian_width(each) in "WF" for each in shape.words)
        font = _font(shape.bold, is_wide).font_variant(size=_SCALE * shape.size)
        anchor = "ms" if shape.centred else "ls"
        canvas.text(_scaled([shape.at])[0], shape.words, shape.colour, font, anchor)
        return
    paint, outline = shape.paint, _outline(shape)
    alpha = round(255 * paint.opacity)
    if paint.fill:
        canvas.polygon(_scaled(outline), (*ImageColor.getrgb(paint.fill), alpha))
    if paint.stroke:
        ink, width = (*ImageColor.getrgb(paint.stroke), alpha), max(1, round(_SCALE * paint.width))
        for part in _dashes(shape) if paint.dashed and not isinstance(shape, Circle) else [outline]:
            canvas.line(_scaled(part), ink, width, joint="curve")


def _outline(shape: Line | Polyline | Circle | Polygon) -> list[Point]:
    if isinstance(shape, Polyline):
        return list(shape.points)
    if isinstance(shape, Line):
        return [shape.start, shape.end]
    if isinstance(shape, Polygon):
        return [*shape.corners, *shape.corners[:2]]
    (x, y), sides = shape.centre, 12 + round(2 * shape.radius)
    turns = (2 * math.pi * side / sides for side in range(sides + 2))
    return [
        (x + shape.radius * math.cos(turn), y + shape.radius * math.sin(turn)) for turn in turns
    ]


def _dashes(shape: Line | Polyline | Polygon) -> list[list[Point]]:
    corners = [*shape.corners, shape.corners[0]] if isinstance(shape, Polygon) else _outline(shape)
    return [dash for side in pairwise(corners) for dash in _dashes_between(*side)]


def _dashes_between(start: Point, end: Point) -> list[list[Point]]:
    (x, y), (last_x, last_y), length = start, end, math.dist(start, end)

    def along(distance: float) -> Point:
        share = min(1, distance / length)
        return x + share * (last_x - x), y + share * (last_y - y)

    return [[along(at), along(at + _DASH)] for at in range(0, math.ceil(length), _DASH + _GAP)]


def _scaled(points: Iterable[Point]) -> list[Point]:
    return [(_SCALE * x, _SCALE * y) for x, y in points]


@cache
def _font(bold: bool, is_wide: bool) -> ImageFont.FreeTypeFont:
    for name in (*(_EAST_ASIAN_FONTS if is_wide else ()), *(each[bold] for each in _FONTS)):
        with suppress(OSError):
            return ImageFont.truetype(name)
    font = ImageFont.load_default(10)
    assert isinstance(font, ImageFont.FreeTypeFont)
    return font
