"""Finding room for a figure's names and weights.

A name is plainly nearer its own consumer than anybody else, or on a plate that overlaps them, or
left out.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from pnc.model.amounts import brief_amount
from pnc.model.market import Array, Market
from pnc.views.figures.shapes import Point, ems, one_line
from pnc.words import called

LEADING = 1.15
LONGEST_NAME = 24
_TURNS = [k * math.pi / 8 for k in (4, 8, 12, 0, 6, 2, 10, 14, 1, 3, 5, 7, 9, 11, 13, 15)]


@dataclass(frozen=True)
class Label:
    centre: Point
    lines: tuple[str, ...]
    size: float
    on_plate: bool = False  # framed, and overlapping the one whom it names

    @property
    def width(self) -> float:
        return (max(map(ems, self.lines)) + 0.3) * self.size

    @property
    def height(self) -> float:
        return len(self.lines) * self.size * LEADING

    @property
    def box(self) -> Array:
        """Left, top, right and bottom."""
        (x, y), across, down = self.centre, self.width / 2, self.height / 2
        return np.array([x - across, y - down, x + across, y + down])


def loop_centre(point: Point, radius: float) -> Point:
    """Of the loop that stands for the links inside a group."""
    return point[0] - 0.9 * radius, point[1] - 0.9 * radius


class Labeller:
    """Places labels one after another inside `bounds`: left, top, right and bottom."""

    def __init__(
        self, market: Market, points: dict[int, Point], radius: float, bounds: Array
    ) -> None:
        self.market, self.points, self.radius, self.bounds = market, points, radius, bounds
        self.groups = np.array(list(points))
        self.centres = np.array(list(points.values()))
        self.taken = np.empty((0, 4))

    def names(
        self, groups: list[int], rows: Array, size: float, for_coins: bool = False
    ) -> dict[int, Label]:
        """For those of a few consumers who have room. It can leave room for coins."""
        names = {}
        falls = self.centres + np.array([1, -1]) * self.radius  # where they will be marked
        self.taken = np.hstack([falls - 0.15 * self.radius, falls + 0.15 * self.radius])
        if for_coins:
            ends = [[self.points[end] for end in pair] for pair in self.market.ends[rows].tolist()]
            near, far = (
                np.array([*ends, *(pair[::-1] for pair in ends)]).reshape(-1, 2, 2).swapaxes(0, 1)
            )
            ways = (far - near) / np.linalg.norm(far - near, axis=1, keepdims=True).clip(1)
            spots, half = near + 1.9 * self.radius * ways, 0.4 * self.radius
            self.taken = np.vstack([self.taken, np.hstack([spots - half, spots + half])])
        for group, turns in self._freest_sides(groups, rows).items():
            others = self.centres[self.groups != group]
            beside = self._spots(group, turns, size, on_plate=False)
            plates = self._spots(group, turns, size, on_plate=True)
            label = next((each for each in beside if self._is_plain(each, group, others)), None)
            label = label or next((each for each in plates if self._is_clear(each, others)), None)
            if label:
                names[group] = self._take(label)
        return names

    def plates(self, groups: list[int], rows: Array, size: float) -> dict[int, Label]:
        """For a few in a crowd of dots, whom the plates may hide."""
        names = {}
        for group, turns in self._freest_sides(groups, rows).items():
            others = self.centres[np.isin(self.groups, groups) & (self.groups != group)]
            for label in self._spots(group, turns, size, on_plate=True):
                if (distances(label, others) > 2 * self.radius + 3).all():
                    names[group] = self._take(label)
                    break
        return names

    def weights(self, rows: list[int], size: float) -> dict[int, Label]:
        market, weights = self.market, {}
        discs = np.hstack([self.centres - self.radius, self.centres + self.radius])
        for row in rows:
            a, b = market.ends[row].tolist()
            (x, y), (far_x, far_y) = self.points[a], self.points[b]
            along = (0.5, 0.38, 0.62, 0.28, 0.72)
            spots = [(x + t * (far_x - x), y + t * (far_y - y)) for t in along]
            if a == b:
                spots = [loop_centre(self.points[a], 1.6 * self.radius)]
            lines = (brief_amount(market.amount(market.weights[row])),)
            boxes = np.vstack([discs, self.taken])
            labels = [Label(at, lines, size) for at in spots]
            weights[row] = self._take(labels[np.argmin([_shared(each, boxes) for each in labels])])
        return weights

    def _take(self, label: Label) -> Label:
        self.taken = np.vstack([self.taken, label.box])
        return label

    def _freest_sides(self, groups: list[int], rows: Array) -> dict[int, list[float]]:
        bearings: dict[int, list[float]] = {group: [] for group in groups}
        for a, b in self.market.ends[rows].tolist():
            for end, other in ((a, b), (b, a)):
                if end in bearings:
                    (x, y), far = self.points[end], self.points[other]
                    far = loop_centre(far, self.radius) if a == b else far
                    bearings[end].append(math.atan2(far[1] - y, far[0] - x))
        return {group: _by_freedom(links) for group, links in bearings.items()}

    def _spots(
        self, group: int, turns: list[float], size: float, on_plate: bool
    ) -> Iterator[Label]:
        """Round the consumer, inside the bounds and off the other labels. The best come first."""
        left, top, right, bottom = self.bounds.tolist()
        for lines in _forms(self.market, group):
            on_top = Label(self.points[group], lines, size, on_plate)
            across, down = on_top.width / 2, on_top.height / 2
            for turn in turns:
                dx, dy = math.cos(turn), math.sin(turn)
                # A corner holds no ink, so it can come closer than a side.
                side, corner = (0.8, 0.65) if on_plate else (1.25, 1)
                reach = self.radius * (corner if _sign(dx * dy) else side)
                x = on_top.centre[0] + dx * reach + _sign(dx) * across
                y = on_top.centre[1] + dy * reach + _sign(dy) * down
                if not _sign(dx):  # above or below, it slides sideways to stay in the picture
                    x = min(max(x, left + across), right - across)
                if left + across <= x <= right - across and top + down <= y <= bottom - down:
                    label = replace(on_top, centre=(x, y))
                    if not _shared(label, self.taken):
                        yield label

    def _is_plain(self, label: Label, group: int, others: Array) -> bool:
        """The eye judges both by the gap round a name and by where its middle is."""
        everyone = np.vstack([self.points[group], others])
        gaps = distances(label, everyone) - self.radius
        middles = np.linalg.norm(everyone - label.centre, axis=1) - self.radius
        is_nearest = gaps[1:] >= 2 * max(gaps[0], 0.3 * self.radius) + 0.4 * label.size
        return bool((is_nearest & (middles[1:] >= 1.2 * middles[0])).all())

    def _is_clear(self, plate: Label, others: Array) -> bool:
        return bool((distances(plate, others) > 1.1 * self.radius).all())


def _forms(market: Market, group: int) -> Iterator[tuple[str, ...]]:
    """The name whole, on two lines, and as its first word if that begins nobody else's."""
    name = called(one_line(market.names[group]))
    if len(name) > LONGEST_NAME:
        name = f"{name[: LONGEST_NAME - 1]}…"
    people = int(market.sizes[group])
    rest = () if people == 1 else (f"× {brief_amount(people)}",)
    yield name, *rest
    if spaces := [place for place, letter in enumerate(name) if letter == " "]:
        middle = min(spaces, key=lambda place: abs(2 * place - len(name)))
        yield name[:middle], name[middle + 1 :], *rest
        first = name[: spaces[0] + 1]
        if len(first) > 3 and sum(f"{each} ".startswith(first) for each in market.names) == 1:
            yield first.strip(), *rest


def _by_freedom(bearings: list[float]) -> list[float]:
    """The sides away from these links first, and last the top right, where a fall is marked."""

    def crossing(turn: float) -> float:
        nearest = max([0.3, *(math.cos(each - turn) for each in bearings)])
        is_top_right = math.cos(turn + math.pi / 4) > 0.9
        return nearest + 0.03 * _TURNS.index(turn) + 2 * is_top_right

    return sorted(_TURNS, key=crossing)


def _sign(number: float) -> int:
    return (number > 0.1) - (number < -0.1)


def distances(label: Label, points: Array) -> Array:
    box = label.box
    return np.asarray(np.linalg.norm(points - points.clip(box[:2], box[2:]), axis=1))


def _shared(label: Label, boxes: Array) -> float:
    """The area that the label has in common with the boxes."""
    box = label.box
    sides = np.minimum(boxes[:, 2:], box[2:]) - np.maximum(boxes[:, :2], box[:2])
    return round(float(sides.clip(0).prod(axis=1).sum()), 3)
