"""Positions whose distances follow the network's: pivot MDS, then stress majorisation."""

import math

import numpy as np

from pnc.layout.walk import Neighbours, breadth_first
from pnc.model.market import Array

ALL_PAIRS = 150  # up to this size everyone is a pivot
PIVOTS = 60
FEW = 40  # up to this size several starts are tried


def stress_layout(neighbours: Neighbours, start: Array | None = None, quick: bool = False) -> Array:
    """Positions for a connected network, wider than tall, with links about 1 long.

    A small network is given the tidiest of several tries, unless `quick`.
    """
    count = len(neighbours)
    random = np.random.RandomState(0)  # its stream is frozen across NumPy versions
    if {len(others) for others in neighbours} in ({2}, {count - 1}):
        return _polygon(neighbours)  # a cycle or a clique
    pivots, distances = _pivot_distances(neighbours)
    ends = np.array([(a, b) for a, others in enumerate(neighbours) for b in others])
    if start is not None:
        return _landscape(_majorise(start[None], pivots, distances, ends)[0])
    starts = [_scaling(distances) + random.normal(0, 0.1, (count, 2))]
    starts += [
        random.normal(0, 1, (count, 2)) for _ in range(11 if count <= FEW and not quick else 0)
    ]
    tries = [_landscape(each) for each in _majorise(np.array(starts), pivots, distances, ends)]
    return min(tries, key=lambda points: _clutter(points, ends)) if len(tries) > 1 else tries[0]


def _polygon(neighbours: Neighbours) -> Array:
    count = len(neighbours)
    tour = {0: 0}
    while len(tour) < count:
        last = next(reversed(tour))
        tour[next(other for other in neighbours[last] if other not in tour)] = len(tour)
    angle = np.array([tour[node] for node in range(count)]) * math.tau / count
    polygon: Array = np.column_stack([np.sin(angle), -np.cos(angle)]) / (2 * np.sin(np.pi / count))
    return polygon


def _pivot_distances(neighbours: Neighbours) -> tuple[Array, Array]:
    """Pivots that are far from each other, and everyone's distance to them."""
    count = len(neighbours)
    pivots, columns = [], []
    nearest = np.full(count, np.inf)
    for _ in range(count if count <= ALL_PAIRS else PIVOTS):
        pivots.append(int(nearest.argmax()))
        distance = breadth_first(neighbours, pivots[-1])
        column = np.empty(count)
        column[list(distance)] = list(distance.values())
        columns.append(column)
        nearest = np.minimum(nearest, column)
    return np.array(pivots), np.column_stack(columns)


def _scaling(distances: Array) -> Array:
    squared = distances**2
    centred = squared - squared.mean(axis=0) - squared.mean(axis=1)[:, None] + squared.mean()
    points: Array = centred @ np.linalg.eigh(centred.T @ centred)[1][:, -2:]
    points *= np.where(points[0] > 0, -1, 1)  # an eigenvector's sign is arbitrary
    points *= distances.max() / 2 / np.abs(points).max()
    return points


def _majorise(starts: Array, pivots: Array, distances: Array, ends: Array) -> Array:
    """Each of the starts, improved. Small ones take little longer together than one alone."""
    count = len(distances)
    at = starts[..., 0] + 1j * starts[..., 1]
    a, b = ends.T
    # A pivot stands in for many consumers. Links count extra only where pivots do not cover them.
    pull = np.where(distances > 0, count / len(pivots) / np.maximum(distances, 1) ** 2, 0) ** 0.8
    link_pull = 0.0 if len(pivots) == count else 2.0
    total = pull.sum(axis=1) + link_pull * np.bincount(a, minlength=count)
    for _ in range(120 if count <= ALL_PAIRS else 50):
        anchors = at[:, None, pivots]
        away = at[..., None] - anchors
        wanted = (pull * (anchors + distances * away / (np.abs(away) + 1e-9))).sum(axis=2)
        for places, sums in zip(at, wanted, strict=True) if link_pull else ():
            along = places[a] - places[b]
            np.add.at(sums, a, link_pull * (places[b] + along / (np.abs(along) + 1e-9)))
        at = (at + 3 * wanted / total) / 4  # damped, as everyone moves at once
    return np.stack([at.real, at.imag], axis=2)


def _landscape(points: Array) -> Array:
    points = points - points.mean(axis=0)
    turned: Array = points @ np.linalg.eigh(points.T @ points)[1][:, ::-1]
    turned *= np.where(turned[0] > 0, -1, 1)
    width, height = np.ptp(turned, axis=0)
    turned[:, 0] *= max(1, min(1.35, 1.45 * height / width))
    return turned


def _clutter(points: Array, ends: Array) -> float:
    """Crossings, and consumers who stand on somebody else's link."""
    at = points[:, 0] + 1j * points[:, 1]
    a, b = ends[ends[:, 0] < ends[:, 1]].T
    length = np.abs(at[b] - at[a])[:, None] + 1e-9
    seen = (at - at[a, None]) * (at[b] - at[a]).conj()[:, None] / length  # from each link
    between = (seen.real > 0.05) & (seen.real < length - 0.05)
    straddled = seen.imag[:, a] * seen.imag[:, b] < -1e-9
    return float((straddled & straddled.T).sum() / 2 + 3 * (between & (abs(seen.imag) < 0.2)).sum())
