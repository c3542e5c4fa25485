"""Keeping consumers apart. Lengths are in links: 1 is the usual distance between friends."""

import math

import numpy as np

from pnc.model.market import Array

GAP = 0.7  # the least distance between two consumers
PUSHED = 300  # up to this many are nudged apart; more are snapped to a lattice


def separate(points: Array) -> Array:
    """The same picture with nobody much closer than GAP."""
    at = points[:, 0] + 1j * points[:, 1]
    # Grow the picture until it has room for everyone, so that nudging need not destroy it.
    spread = math.sqrt(np.mean(np.abs(at - at.mean()) ** 2))
    at = at * max(1, (0.42 if len(at) <= PUSHED else 0.55) * math.sqrt(len(at)) / spread)
    at = _push(at) if len(at) <= PUSHED else _snap(at)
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
