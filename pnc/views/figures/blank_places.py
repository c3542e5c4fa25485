"""Where a blank figure's people and weights go, so that nothing in it can be misread.

No link comes near a third person, and each weight lies on its own link, clear of all else.
"""

import math
from dataclasses import dataclass

import numpy as np

from pnc.model.market import Array

ROOM = np.array([670, 860])  # the text of a page
CLEAR = 7  # between a person and another's link
_LENGTHS = (80, 95, 112, 135, 165, 200, 250)  # of a usual link; the shortest that works is used
_ALONG = np.array([0.5, *(0.5 + way * step / 20 for step in range(1, 9) for way in (-1, 1))])
_LAST_TRIES = 1200  # at the size of a page


@dataclass(frozen=True)
class Parts:
    """What must be placed. Sizes are half the width and half the height."""

    people: Array
    ends: Array
    weights: Array  # for each link; zeros if it has no weight to write


@dataclass(frozen=True)
class Places:
    people: Array
    weights: Array  # for each link
    faults: Array  # for each person, how badly they or their links are crowded


def clear_places(parts: Parts, given: Array) -> Places | None:
    """Close to the given positions if that can be, or else round a ring, or all over a page."""
    if (np.vstack([parts.people, parts.weights]) > ROOM / 4).any():
        return None
    order = np.argsort(np.argsort(np.arctan2(*(given - given.mean(axis=0)).T), kind="stable"))
    turns = order * 2 * math.pi / len(given) - math.pi
    ring = np.column_stack([np.sin(turns), np.cos(turns)])
    evened = np.argsort(np.argsort(given, axis=0, kind="stable"), axis=0).astype(float)
    sizes = _sizes(parts, given)
    attempts = [
        *((points, 0) for points in sizes[:3]),
        *((points, 60) for points in (*sizes[1:], *_sizes(parts, ring))),
        (_sizes(parts, evened)[-1], _LAST_TRIES),
    ]
    tried = (_nudged(parts, points, tries) for points, tries in attempts)
    return next((places for places in tried if not places.faults.any()), None)


def _sizes(parts: Parts, shape: Array) -> list[Array]:
    """The shape at each size that a page can hold. Wide names stretch it."""
    shape = shape - (shape.min(axis=0) + shape.max(axis=0)) / 2
    gaps = np.linalg.norm(shape[:, None] - shape[None], axis=2)
    nearest = np.where(gaps > 0, gaps, np.inf).min(axis=1)
    shape = shape / np.median(nearest)
    extra = 2 * (parts.people.mean(axis=0) - 16)
    most = (ROOM - 2 * parts.people.max(axis=0)) / np.maximum(np.ptp(shape, axis=0), 0.01)
    scales = dict.fromkeys(tuple(np.minimum(length + extra, most)) for length in _LENGTHS)
    return [shape * scale for scale in scales]


def _nudged(parts: Parts, points: Array, tries: int) -> Places:
    """Move the crowded a little, one at a time, keeping each move that does no harm."""
    random, best = np.random.default_rng(0), _judged(parts, points)
    limit = ROOM / 2 - parts.people
    for _ in range(tries):
        if not (total := best.faults.sum()):
            break
        moved = best.people.copy()
        odds = np.sqrt(best.faults) + 0.05  # whoever is in the way may have to move too
        person = random.choice(len(points), p=odds / odds.sum())
        moved[person] += random.normal(0, random.choice([10, 40]), 2)
        if (tried := _judged(parts, moved.clip(-limit, limit))).faults.sum() <= total:
            best = tried
    return best


def _judged(parts: Parts, points: Array) -> Places:
    """Put each weight where it has most room, and measure what is still too close."""
    people, ends, links = parts.people, parts.ends, np.arange(len(parts.ends))
    starts, spans = points[ends[:, 0]], points[ends[:, 1]] - points[ends[:, 0]]
    touching = _short(_between_boxes(points[:, None], people[:, None], points, people), 16)
    np.fill_diagonal(touching, 0)
    passing = _short(_to_links(points, people, starts, spans), CLEAR)
    passing[ends[:, 0], links] = passing[ends[:, 1], links] = 0
    faults, of_links = touching.sum(axis=1) + passing.sum(axis=1), passing.sum(axis=0)

    written = np.flatnonzero(parts.weights[:, 0])
    spots = starts[written, None] + _ALONG[:, None] * spans[written, None]
    sizes = parts.weights[written, None]
    to_links = _to_links(spots, sizes, starts, spans)
    to_links[np.arange(len(written)), :, written] = np.inf
    to_people = _between_boxes(spots[:, :, None], sizes[:, :, None], points, people)
    room = np.concatenate([to_links, to_people - 3], axis=2)
    crowding = _short(room, 4.5 if len(points) <= 12 else 2.5).sum(axis=2)
    # Of the clear spots, one near the middle with room to spare is best.
    worth = np.minimum(room.min(axis=2), 12) - 12 * abs(_ALONG - 0.5)
    weights = starts + spans / 2
    done: list[int] = []
    for each in np.argsort((crowding == 0).sum(axis=1), kind="stable"):
        gaps = _between_boxes(spots[each, :, None], sizes[each], weights[done], parts.weights[done])
        fault = crowding[each] + _short(gaps, 5).sum(axis=1)
        apart = gaps.min(axis=1, initial=24) / 3
        best, link = np.argmin(1000 * fault - worth[each] - apart), written[each]
        weights[link] = spots[each, best]
        of_links[link] += fault[best]
        done.append(link)
    np.add.at(faults, ends, of_links[:, None] / 2)
    return Places(points, weights, faults)


def _short(gaps: Array, least: float) -> Array:
    return np.where(gaps < least, 1 + least - gaps, 0)


def _between_boxes(centres: Array, sizes: Array, others: Array, other_sizes: Array) -> Array:
    gaps = abs(centres - others) - sizes - other_sizes
    return np.asarray(np.maximum(gaps[..., 0], gaps[..., 1]))


def _to_links(centres: Array, sizes: Array, starts: Array, spans: Array) -> Array:
    """The gap from each box to each link: the widest of those sideways, upwards and across it."""
    x, y = (centres[..., axis, None] - (starts + spans / 2)[:, axis] for axis in (0, 1))
    wide, high = sizes[..., 0, None], sizes[..., 1, None]
    (dx, dy), length = spans.T, np.maximum(np.linalg.norm(spans, axis=1), 1e-9)
    across = (abs(x * dy - y * dx) - wide * abs(dy) - high * abs(dx)) / length
    beside = np.maximum(abs(x) - wide - abs(dx) / 2, abs(y) - high - abs(dy) / 2)
    return np.asarray(np.maximum(across, beside))
