"""Repeatable, readable positions for a market."""

import math
from collections.abc import Mapping

import numpy as np

from pnc.layout.packing import pack
from pnc.layout.part import drawn_part
from pnc.layout.spacing import nearest_free, separate
from pnc.layout.stress import stress_layout
from pnc.layout.trees import tree_layout
from pnc.layout.walk import Neighbours, breadth_first, neighbours_of
from pnc.model.market import Array, Market

# Whole numbers, y downwards. Linked consumers stand about SPACING apart.
Positions = tuple[tuple[int, int], ...]
SPACING = 100
FARTHEST = 10**7  # from the origin, along either axis
CROWDED = 200  # consumers; among more, a small component is too tiny to be worth several tries


def layout(market: Market) -> Positions:
    """Trees as trees, other components by stress, all packed side by side."""
    count = len(market.names)
    drawn, rows = drawn_part(market)
    neighbours = neighbours_of(count, market.ends[rows])
    components, seen = [], set()
    for start in drawn.tolist():
        if start not in seen:
            components.append(list(breadth_first(neighbours, start)))
            seen.update(components[-1])
    points = np.zeros((count, 2))
    shapes = pack([_component(neighbours, members, count > CROWDED) for members in components])
    for members, shape in zip(components, shapes, strict=True):
        points[members] = shape
    # Those past the drawing limit wait in rows underneath, in case an edit brings them in.
    rest = np.setdiff1d(np.arange(count), drawn)
    row, column = np.divmod(np.arange(len(rest)), math.isqrt(len(rest)) + 1)
    points[rest] = np.column_stack([column, row + points[:, 1].max(initial=0) + 2])
    return tuple((x, y) for x, y in np.rint(points * SPACING).astype(int).tolist())


def extend(market: Market, known: Mapping[str, tuple[int, int]]) -> Positions:
    """Keep the known positions, and put each newcomer on a free spot near their friends."""
    placed = {place: known[name] for place, name in enumerate(market.names) if name in known}
    newcomers = [place for place in range(len(market.names)) if place not in placed]
    if not placed:
        return layout(market)
    points = np.array([placed.get(place, (0, 0)) for place in range(len(market.names))]) / SPACING
    if len(newcomers) > 200:
        fresh = np.array(layout(market))[newcomers] / SPACING
        points[newcomers] = fresh - fresh.min(axis=0) + (points[:, 0].max() + 2, points[:, 1].min())
    else:
        links, settled = market.adjacency, list(placed)
        for place in newcomers:
            friends = np.intersect1d(links.other[links.owner == place], settled)
            near = points[friends if len(friends) else settled].mean(axis=0)
            points[place] = nearest_free(near, points[settled])
            settled.append(place)
    return tuple((x, y) for x, y in np.rint(points * SPACING).astype(int).tolist())


def _component(everyone: Neighbours, members: list[int], quick: bool) -> Array:
    local = {member: place for place, member in enumerate(members)}
    neighbours = [[local[other] for other in everyone[member]] for member in members]
    if sum(map(len, neighbours)) == 2 * (len(members) - 1):
        return tree_layout(neighbours)
    return separate(stress_layout(neighbours, quick=quick))
