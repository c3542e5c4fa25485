"""A picture as PNG, for where SVG would need another program."""

import io
import math
from collections.abc import Iterable
from itertools import pairwise

from PIL import Image, ImageColor, ImageDraw

from pnc.views.figures.png_fonts import runs
from pnc.views.figures.shapes import (
    PAPER,
    Circle,
    Line,
    Picture,
    Point,
    Polygon,
    Polyline,
    Text,
)

PIXELS = 2  # in a unit of the picture
_FINER = 2  # Pillow leaves edges jagged, so it draws this much larger and then shrinks
_SCALE = PIXELS * _FINER
_DASH, _GAP = 3, 4
_GREYS = 16


def write_png(picture: Picture) -> bytes:
    _image(picture, "RGB", "RGBA").save(out := io.BytesIO(), "PNG")
    return out.getvalue()


def write_grey_png(picture: Picture) -> bytes:
    """For a picture in black and white, in a fraction of the time and the bytes."""
    step = 255 // (_GREYS - 1)
    image = _image(picture, "L", "L").point([round(grey / step) for grey in range(256)])
    image.putpalette([grey for grey in range(0, 256, step) for _ in "RGB"])
    image.save(out := io.BytesIO(), "PNG")
    return out.getvalue()


def _image(picture: Picture, mode: str, ink_mode: str) -> Image.Image:
    image = Image.new(mode, (round(_SCALE * picture.width), round(_SCALE * picture.height)), PAPER)
    canvas = ImageDraw.Draw(image, ink_mode)
    for layer in picture.layers:
        for shape in layer:
            if isinstance(shape, Text):
                _write(canvas, shape)
            else:
                _draw(canvas, shape)
    return image.reduce(_FINER)


def _write(canvas: ImageDraw.ImageDraw, text: Text) -> None:
    parts = runs(text.words, _SCALE * text.size, text.bold)
    widths = [font.getlength(words) for words, font in parts]
    [(x, y)] = _scaled([text.at])
    x -= text.centred * sum(widths) / 2
    for (words, font), width in zip(parts, widths, strict=True):
        canvas.text((x, y), words, text.colour, font, "ls")
        x += width


def _draw(canvas: ImageDraw.ImageDraw, shape: Line | Polyline | Circle | Polygon) -> None:
    paint, outline = shape.paint, _outline(shape)

    def ink(colour: str) -> int | tuple[int, ...]:
        return ImageColor.getcolor(f"{colour}{round(255 * paint.opacity):02X}", canvas.mode)

    if paint.fill:
        canvas.polygon(_scaled(outline), ink(paint.fill))
    if paint.stroke:
        width = max(1, round(_SCALE * paint.width))
        for part in _dashes(shape) if paint.dashed and not isinstance(shape, Circle) else [outline]:
            canvas.line(_scaled(part), ink(paint.stroke), width, joint="curve")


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
