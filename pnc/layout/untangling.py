"""Taking the crossings out of a small drawing, as a weight near one is easily misread."""

import numpy as np

from pnc.layout import SPACING, Positions
from pnc.model.market import Array, Market

# Places are complex numbers here, and a usual link has length 1. These are the steps that somebody
# may take: none, short ones to tidy up, and long ones to get past a link.
_TURNS = np.exp(2j * np.pi * np.arange(16) / 16)
_STEPS = np.append(0, np.outer([0.08, 0.2, 0.45, 0.8, 1.2, 1.7, 2.3], _TURNS))
_PASSES = 8
_CROSSING = 40  # its cost, beside that of a link of twice the usual length, which is 1
_APART, _CLEAR = 0.85, 0.5  # from another person, and from another's link


def untangled(market: Market, positions: Positions) -> Positions:
    """Positions with fewer crossings, or else the same ones. For a dozen connected people."""
    points, ends = np.array(positions) @ np.array([1, 1j]) / SPACING, market.ends
    if not (before := crossings(positions, ends)):
        return positions
    hops = _hops(len(points), ends)
    for _ in range(_PASSES):
        for person in range(len(points)):
            spots = points[person] + _STEPS
            costs = _costs(person, spots, points, ends, hops)
            points[person] = spots[np.argmin(costs.round(6))]  # so that every machine agrees
    moved = tuple((round(each.real), round(each.imag)) for each in (points * SPACING).tolist())
    return moved if crossings(moved, ends) < before else positions


def crossings(positions: Positions, ends: Array) -> int:
    """How many pairs of links cross."""
    a, b = (np.array(positions) @ np.array([1, 1j]))[ends.T]
    return int(_cross(a[:, None], b[:, None], a, b).sum()) // 2


def _costs(person: int, spots: Array, points: Array, ends: Array, hops: Array) -> Array:
    """How badly the drawing would read with the person at each spot."""
    others, is_theirs = np.delete(np.arange(len(points)), person), (ends == person).any(axis=1)
    friends, (a, b) = ends[is_theirs].sum(axis=1) - person, points[ends[~is_theirs].T]
    here, there = spots[:, None, None], points[friends, None]
    gaps, wanted = abs(spots[:, None] - points[others]), hops[person, others]
    passed = _crowding(_to_link(points[others], here, there), _CLEAR) * (friends[:, None] != others)
    return np.asarray(
        _CROSSING * _cross(here, there, a, b).sum(axis=(1, 2))
        + _crowding(gaps, _APART).sum(axis=1)
        + _crowding(_to_link(spots[:, None], a, b), _CLEAR).sum(axis=1)
        + passed.sum(axis=(1, 2))
        + ((gaps / wanted - 1) ** 2).sum(axis=1)
    )


def _crowding(gaps: Array, least: float) -> Array:
    """The cost of each gap. To stand on a link is worse than to cross it."""
    return np.asarray(12 * np.maximum(least - gaps, 0) + 3 * _CROSSING * (gaps < 0.02))


def _hops(count: int, ends: Array) -> Array:
    """The fewest links between each two people."""
    hops = np.full((count, count), count)
    hops[ends[:, 0], ends[:, 1]] = hops[ends[:, 1], ends[:, 0]] = 1
    for via in range(count):
        hops = np.minimum(hops, hops[:, via, None] + hops[via])
    return hops


def _cross(a: Array, b: Array, c: Array, d: Array) -> Array:
    """Whether the link from a to b crosses that from c to d. Links that share an end do not."""

    def parts(start: Array, end: Array, one: Array, other: Array) -> Array:
        along = np.conj(end - start)
        return np.asarray((along * (one - start)).imag * (along * (other - start)).imag < -1e-9)

    return np.asarray(parts(a, b, c, d) & parts(c, d, a, b))


def _to_link(point: Array, start: Array, end: Array) -> Array:
    span = end - start
    along = ((point - start) * np.conj(span)).real / np.maximum(abs(span) ** 2, 1e-9)
    return np.asarray(abs(point - start - along.clip(0, 1) * span))
