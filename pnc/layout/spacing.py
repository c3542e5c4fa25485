"""Keeping consumers apart. Lengths are in links: 1 is the usual distance between friends."""

import math

import numpy as np

from pnc.model.market import Array

GAP = 0.7  # the least distance between two consumers
PUSHED = 300  # up to this many are nudged apart; more are snapped to a lattice
ROOM_EACH = 1.2  # area for each member of a crowd


def separate(points: Array, branching: bool = False) -> Array:
    """The same picture with nobody much closer than GAP. Branches get room to show as such."""
    at = points[:, 0] + 1j * points[:, 1]
    at = at - at.mean()
    # Grow the picture until it has room for everyone, so that nudging need not destroy it.
    roominess = 0.42 * len(at) ** 0.14 if branching else 0.42
    at = at * max(1, roominess * math.sqrt(len(at) / np.mean(np.abs(at) ** 2)))
    if len(at) <= PUSHED:
        at = _push(at)
    elif (closest := _closest(at)) > GAP / 2:  # as in a grid, which is best left in its rows
        at = at * max(1, GAP / closest)
    else:
        at = _snap(at if branching else _even_out(at))
    return np.column_stack([at.real, at.imag])


def nearest_free(near: Array, taken: Array) -> Array:
    """The spot nearest to `near` that is a link's length from all that are taken."""
    others = taken[:, 0] + 1j * taken[:, 1]
    spots = complex(*near) + _lattice(min(len(taken), 500) * 8 + 30) / 2
    beyond = complex(others.real.max() + 1, near[1])
    spot = next((spot for spot in spots if np.abs(others - spot).min() >= 0.99), beyond)
    return np.array([spot.real, spot.imag])


def _push(at: Array) -> Array:
    at = at + 1e-3 * np.exp(1j * np.arange(len(at)))  # parts those who share a spot
    comfortable = 0.95
    for _ in range(300):
        away = at[:, None] - at
        distance = np.abs(away) + np.eye(len(at)) * comfortable
        if distance.min() >= 0.9 * comfortable:
            break
        at = at + (away / distance * np.maximum(comfortable - distance, 0)).sum(axis=1) / 3
    grown: Array = at * max(1, GAP / distance.min())
    return grown


def _closest(at: Array) -> float:
    """The least distance between two points, if that is below 1."""
    at, least = np.sort(at), 1.0  # from left to right
    for ahead in range(1, len(at)):
        away = at[ahead:] - at[:-ahead]
        least = min(least, float(np.abs(away).min()))
        if away.real.min() >= least or least <= GAP / 2:
            break
    return least


def _even_out(at: Array) -> Array:
    """A dense core opened up and stragglers drawn in, so that the crowd fills an ellipse."""
    round_ = at.real / (at.real.std() or 1) + 1j * at.imag / (at.imag.std() or 1)
    rank = np.argsort(np.argsort(np.abs(round_), kind="stable"))
    disc = np.exp(1j * np.angle(round_)) * np.sqrt(ROOM_EACH * (rank + 0.5) / math.pi)
    ellipse: Array = disc.real * 1.15 + 1j * disc.imag / 1.15
    return ellipse


def _snap(at: Array) -> Array:
    """Everyone, from the middle outwards, takes the nearest free cell of a honeycomb."""
    cell = 0.85
    rise = math.sqrt(3) / 2
    offsets = _lattice(4 * len(at))

    def cells(points: Array) -> Array:
        row = np.rint(points.imag / rise)
        numbered: Array = (row * 2**24 + np.rint(points.real - row / 2)).astype(np.int64)
        return numbered

    steps, homes = cells(offsets).tolist(), cells(at / cell).tolist()
    taken: set[int] = set()
    tried: dict[int, int] = {}  # how far the search from each home has got
    chosen = np.zeros(len(at), dtype=np.int64)
    for node in np.argsort(np.abs(at - at.mean()), kind="stable").tolist():
        home = homes[node]
        step = tried.get(home, 0)
        while home + steps[step] in taken:
            step += 1
        tried[home] = step
        taken.add(home + steps[step])
        chosen[node] = home + steps[step]
    row = np.rint(chosen / 2**24)
    # A little jitter stops rows of consumers from hiding the links that run along them.
    jitter = 0.07 * np.exp(2.4j * np.arange(len(at)))
    snapped: Array = (chosen - row * 2**24 + row / 2 + 1j * row * rise) * cell + jitter
    return snapped


def _lattice(count: int) -> Array:
    """The `count` points of a unit honeycomb that are nearest the origin, nearest first."""
    side = np.arange(-math.isqrt(count) - 1, math.isqrt(count) + 2)
    points = (side + side[:, None] * complex(0.5, math.sqrt(3) / 2)).ravel()
    nearest: Array = points[np.argsort(np.abs(points).round(6), kind="stable")[:count]]
    return nearest
