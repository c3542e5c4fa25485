"""A picture as SVG. It has no ids or style sheet, so several can stand in one page."""

from html import escape

from pnc.views.figures.shapes import (
    PAPER,
    Circle,
    Line,
    Paint,
    Picture,
    Point,
    Polygon,
    Polyline,
    Shape,
    number,
)


def write_svg(picture: Picture) -> str:
    width, height = number(picture.width), number(picture.height)
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="Helvetica, Arial, sans-serif">',
        f"<title>{escape(picture.description)}</title>",
        f'<rect width="{width}" height="{height}" fill="{PAPER}"/>',
        *(_element(shape) for layer in picture.layers for shape in layer),
        "</svg>\n",
    ]
    return "\n".join(lines)


def _element(shape: Shape) -> str:
    if isinstance(shape, Line):
        (x1, y1), (x2, y2) = shape.start, shape.end
        return f"<line {_lengths(x1=x1, y1=y1, x2=x2, y2=y2)} {_paint(shape.paint)}/>"
    if isinstance(shape, Circle):
        x, y = shape.centre
        return f"<circle {_lengths(cx=x, cy=y, r=shape.radius)} {_paint(shape.paint)}/>"
    if isinstance(shape, Polygon):
        return f'<polygon points="{_points(shape.corners)}" {_paint(shape.paint)}/>'
    if isinstance(shape, Polyline):
        return f'<polyline points="{_points(shape.points)}" {_paint(shape.paint)}/>'
    style = f'font-size="{number(shape.size)}" fill="{shape.colour}"'
    style += ' font-weight="bold"' if shape.bold else ""
    style += ' text-anchor="middle"' if shape.centred else ""
    return f"<text {_lengths(x=shape.at[0], y=shape.at[1])} {style}>{escape(shape.words)}</text>"


def _points(points: tuple[Point, ...]) -> str:
    return " ".join(f"{number(x)},{number(y)}" for x, y in points)


def _lengths(**lengths: float) -> str:
    return " ".join(f'{name}="{number(length)}"' for name, length in lengths.items())


def _paint(paint: Paint) -> str:
    written = f'fill="{paint.fill or "none"}"'
    if paint.stroke:
        written += f' stroke="{paint.stroke}" stroke-width="{number(paint.width)}"'
    if paint.dashed:
        written += ' stroke-dasharray="3 4"'
    return written + (f' opacity="{number(paint.opacity)}"' if paint.opacity < 1 else "")
