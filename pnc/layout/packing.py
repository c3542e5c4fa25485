"""Components side by side, on shelves."""

import math

import numpy as np

from pnc.model.market import Array

ASPECT = 1.5
MARGIN = 1.1


def pack(shapes: list[Array]) -> list[Array]:
    """The shapes moved so that together they fill a landscape picture without touching."""
    boxes = [(np.ptp(shape, axis=0) + MARGIN).tolist() for shape in shapes]
    order = sorted(range(len(shapes)), key=lambda each: (-boxes[each][1], -boxes[each][0]))
    even = math.sqrt(ASPECT * sum(width * height for width, height in boxes))

    def shelve(room: float) -> tuple[float, dict[int, tuple[float, float]]]:
        """How large the picture is with shelves this wide, and each shape's corner."""
        corners = {}
        left = top = below = shelf = column = widest = 0.0
        for each in order:
            width, height = boxes[each]
            if below + height > shelf + 1e-9 or width > column + 1e-9:  # no room under the last
                left, below, column = left + column, 0, width
                if left and left + width > room:
                    left, top, shelf = 0, top + shelf, 0
                shelf = max(shelf, height)
            corners[each] = (left, top + below)
            below += height
            widest = max(widest, left + width)
        return max(widest / ASPECT, top + shelf), corners

    tries = [shelve(even * factor) for factor in (1, 1.15, 1.3, 1.6, 0.85)]
    corners = min(tries, key=lambda each: each[0])[1]
    return [shape - shape.min(axis=0) + corners[each] for each, shape in enumerate(shapes)]
