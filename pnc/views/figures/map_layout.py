"""Boxes in columns, with arrows that run from left to right and pass between the boxes.

Arrows that skip a column on their way to one box share a lane there.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple

from pnc.views.figures.shapes import Point

GAP = 12  # above and below a box or a lane
ALLEY = 44  # between columns, at least
SWEEPS = 6


@dataclass(frozen=True)
class Box:
    height: float
    width: float
    entry: float  # where arrows arrive, from the top
    exits: Sequence[tuple[float, int]]  # where each arrow leaves, and the box that it goes to


class Layout(NamedTuple):
    width: float
    height: float
    frames: dict[int, tuple[float, float, float]]  # each box's left, top and width
    routes: dict[tuple[int, int], list[Point]]  # from box to box; each pair of points is an alley


@dataclass(eq=False)
class _Slot:
    """A box or a lane in its column."""

    column: int
    height: float = 0
    entry: float = 0
    top: float = 0


class _Hop(NamedTuple):
    """An arrow's way across one alley."""

    start: _Slot
    exit: float
    end: _Slot

    @property
    def ends(self) -> tuple[float, float]:
        return self.start.top + self.exit, self.end.top + self.end.entry


def lay_out(boxes: Mapping[int, Box]) -> Layout:
    """Every arrow must lead to a higher number. The boxes of a column get one width."""
    slots, ways = _slots_and_ways(boxes)
    hops = list(dict.fromkeys(hop for way in ways.values() for hop in way))
    columns: list[list[_Slot]] = [[] for _ in range(1 + max(s.column for s in slots.values()))]
    for slot in dict.fromkeys([*slots.values(), *(hop.end for hop in hops)]):
        columns[slot.column].append(slot)
    height = _arrange(columns, hops)

    lefts, rights, x = [], [], 0.0
    for place in range(len(columns)):
        lefts.append(x)
        x += max(boxes[name].width for name, slot in slots.items() if slot.column == place)
        rights.append(x)
        climbs = (abs(hop.ends[0] - hop.ends[1]) for hop in hops if hop.start.column == place)
        x += max(ALLEY, max(climbs, default=0) / 2.5)  # steep arrows would run together

    def across(hop: _Hop) -> tuple[Point, Point]:
        return (rights[hop.start.column], hop.ends[0]), (lefts[hop.end.column], hop.ends[1])

    return Layout(
        rights[-1],
        height,
        {
            name: (lefts[slot.column], slot.top, rights[slot.column] - lefts[slot.column])
            for name, slot in slots.items()
        },
        {pair: [point for hop in way for point in across(hop)] for pair, way in ways.items()},
    )


def _slots_and_ways(
    boxes: Mapping[int, Box],
) -> tuple[dict[int, _Slot], dict[tuple[int, int], list[_Hop]]]:
    slots = {name: _Slot(0, box.height, box.entry) for name, box in sorted(boxes.items())}
    for name, slot in slots.items():
        for _, to in boxes[name].exits:
            slots[to].column = max(slots[to].column, slot.column + 1)
    lanes: dict[tuple[int, int], _Slot] = {}
    ways = {}
    for name, slot in slots.items():
        for exit, to in boxes[name].exits:
            skipped = range(slot.column + 1, slots[to].column)
            stops = [slot, *(lanes.setdefault((to, at), _Slot(at)) for at in skipped), slots[to]]
            ways[name, to] = [_Hop(a, exit if a is slot else 0, b) for a, b in pairwise(stops)]
    return slots, ways


def _arrange(columns: list[list[_Slot]], hops: list[_Hop]) -> float:
    """Orders and places each column so that few arrows cross. Returns the height."""
    height = max(sum(slot.height + GAP for slot in column) for column in columns) - GAP
    arriving = {slot: [hop for hop in hops if hop.end is slot] for each in columns for slot in each}
    leaving = {slot: [hop for hop in hops if hop.start is slot] for slot in arriving}

    def wish(slot: _Slot, looks_ahead: bool) -> float:
        """The top at which its arrows would be level."""
        tops = [hop.ends[0] - slot.entry for hop in arriving[slot]]
        tops += [hop.ends[1] - hop.exit for hop in leaving[slot] if looks_ahead]
        return fmean(tops) if tops else 0

    def crossings(upper: _Slot, lower: _Slot) -> int:
        return sum(a.ends[0] > b.ends[0] for a in arriving[upper] for b in arriving[lower]) + sum(
            a.ends[1] > b.ends[1] for a in leaving[upper] for b in leaving[lower]
        )

    for sweep in range(SWEEPS):
        for column in columns[::-1] if sweep % 2 else columns:
            if sweep:
                for slot in list(column):
                    column.remove(slot)
                    costs = [0]
                    for other in column:
                        costs.append(costs[-1] + crossings(other, slot) - crossings(slot, other))
                    column.insert(costs.index(min(costs)), slot)
            else:
                column.sort(key=lambda slot: wish(slot, False) + slot.entry)
            _stack(column, [wish(slot, sweep > 0) for slot in column], height)
    return height


def _stack(column: list[_Slot], wishes: list[float], height: float) -> None:
    """Puts the slots, in order, as near their wished tops as they fit."""
    runs: list[list[float]] = []  # slots that touch, each with the slack that it wants above it
    used = 0.0
    for slot, wish in zip(column, wishes, strict=True):
        slot.top = used
        runs.append([wish - used])
        while runs[1:] and fmean(runs[-2]) > fmean(runs[-1]):
            runs[-2:] = [runs[-2] + runs[-1]]
        used += slot.height + GAP
    for slot, slack in zip(column, (fmean(run) for run in runs for _ in run), strict=True):
        slot.top += min(max(slack, 0), height + GAP - used)
