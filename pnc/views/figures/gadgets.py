"""The labelled boxes round the gadgets of a reduction."""

from collections.abc import Sequence

import numpy as np

from pnc.networks.sat import Gadget
from pnc.views.figures.placing import Placing
from pnc.views.figures.shapes import LINE, SOFT, Paint, Shape, Text, ems, one_line, rectangle


def gadget_boxes(boxes: Sequence[Gadget], placing: Placing) -> list[Shape]:
    """Each box holds its members and their names, and has its title above it."""
    shapes: list[Shape] = []
    for label, members in boxes:
        points = np.array([placing.points[each] for each in members if each in placing.points])
        if not len(points):
            continue
        names = [placing.names[each].box.reshape(2, 2) for each in members if each in placing.names]
        reach = 1.3 * placing.radius
        held = np.vstack([points - reach, points + reach, *names])
        (left, top), (right, bottom) = held.min(axis=0).tolist(), held.max(axis=0).tolist()
        x, size = (left + right) / 2, min(11, 1.1 * (right - left) / (ems(label) or 1))
        paint = Paint(None, LINE, 0.6)
        shapes.append(rectangle((x, (top + bottom) / 2), right - left, bottom - top, paint))
        shapes.append(Text((x, top - 3), one_line(label), size, SOFT, bold=True))
    return shapes
