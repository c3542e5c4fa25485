"""Pictures put together into one."""

from dataclasses import replace

from pnc.views.figures.shapes import Circle, Line, Picture, Point, Polygon, Polyline, Shape


def stacked(*pictures: Picture) -> Picture:
    """One above another, and centred. The descriptions are joined."""
    width, y, corners = max(each.width for each in pictures), 0.0, []
    for each in pictures:
        corners.append(((width - each.width) / 2, y))
        y += each.height
    return _joined(pictures, corners, width, y)


def beside(left: Picture, right: Picture) -> Picture:
    height = max(left.height, right.height)
    corners = [(0, (height - left.height) / 2), (left.width, (height - right.height) / 2)]
    return _joined((left, right), corners, left.width + right.width, height)


def _joined(
    pictures: tuple[Picture, ...], corners: list[Point], width: float, height: float
) -> Picture:
    layers = tuple(
        [_moved(shape, corner) for shape in layer]
        for each, corner in zip(pictures, corners, strict=True)
        for layer in each.layers
    )
    description = " ".join(each.description for each in pictures if each.description)
    return Picture(width, height, description, layers)


def _moved(shape: Shape, by: Point) -> Shape:
    def to(point: Point) -> Point:
        return point[0] + by[0], point[1] + by[1]

    if isinstance(shape, Line):
        return Line(to(shape.start), to(shape.end), shape.paint)
    if isinstance(shape, Circle):
        return Circle(to(shape.centre), shape.radius, shape.paint)
    if isinstance(shape, Polygon):
        return Polygon(tuple(map(to, shape.corners)), shape.paint)
    if isinstance(shape, Polyline):
        return Polyline(tuple(map(to, shape.points)), shape.paint)
    return replace(shape, at=to(shape.at))
