"""A proof's coins on the network. Each state has a look of its own, even in grey."""

import math
from functools import partial

import numpy as np

from pnc.model.amounts import brief_amount
from pnc.model.sale import Run
from pnc.proofs.coins import KEY, Coin, State, coins
from pnc.views.figures.keys import Entry, key_line
from pnc.views.figures.labels import distances
from pnc.views.figures.placing import Placing
from pnc.views.figures.shapes import (
    ACCENT,
    INK,
    LINE,
    PAPER,
    SOFT,
    TINT,
    Circle,
    Line,
    Paint,
    Picture,
    Point,
    Polygon,
    Shape,
    Text,
    baseline,
    ems,
    rectangle,
)

INKS: dict[State, str] = {"filled": PAPER, "lost": SOFT}  # of the amount


class Coins:
    """A coin shows what it is worth, unless all are worth 1."""

    def __init__(self, run: Run, placing: Placing) -> None:
        self.coins, self.placing = coins(run), placing
        self.are_marked = any(coin.amount != 1 for coin in self.coins)
        self.radius = placing.radius * (0.55 if self.are_marked else 0.34)
        self.centres: dict[Coin, Point] = {}
        # Coins on short links have the least choice, and those on no link the most.
        for coin in sorted(
            self.coins, key=lambda each: (each.other is None, len(self._spots(each)))
        ):
            self.centres[coin] = self._clearest(coin)

    def layers(self, step: int) -> tuple[list[Shape], ...]:
        drawn = [
            self._coin(
                at,
                self.radius,
                coin.state(step),
                coin.other is None,
                float(coin.paid / coin.amount),
            )
            for coin, at in self.centres.items()
        ]
        amounts: list[Shape] = []
        for coin, at in self.centres.items() if self.are_marked else ():
            words, ink = brief_amount(coin.amount, 6), INKS.get(coin.state(step), INK)
            size = self.radius * min(1.3, 1.8 / ems(words))
            amounts.append(Text(baseline(at, size), words, size, ink))
        return [each[0] for each in drawn], [top for each in drawn for top in each[1:]], amounts

    def key(self, width: float) -> Picture:
        states = {"empty", "filled", *(coin.state(coin.step or 0) for coin in self.coins)}
        entries: list[Entry] = [
            (partial(self._coin, radius=6, state=state, is_square=False), words)
            for state, words in KEY.items()
            if state in states
        ]
        if any(coin.other is None for coin in self.coins):
            square = partial(self._coin, radius=6, state="empty", is_square=True)
            entries.append((square, "intrinsic value"))
        return key_line(entries, width)

    def _coin(
        self, at: Point, radius: float, state: State, is_square: bool, share: float = 0.5
    ) -> list[Shape]:
        """The coin, and then whatever lies on it. If partly filled, it is so up to `share`."""
        (x, y), side = at, 0.9 * radius
        fill = ACCENT if state == "filled" else PAPER
        paint = Paint(fill, LINE, 0.7) if state == "lost" else Paint(fill, ACCENT, 1)
        coin = rectangle(at, 2 * side, 2 * side, paint) if is_square else Circle(at, radius, paint)
        if state == "lost":
            stroke = Paint(None, SOFT, 1.3)
            inner = 0.6 * side * self.are_marked  # the stroke leaves the amount legible
            ends = [[(x + way * each, y - way * each) for each in (inner, side)] for way in (-1, 1)]
            return [coin, *(Line(start, end, stroke) for start, end in ends)]
        if state != "partly":
            return [coin]
        level = Paint(TINT, ACCENT, 0.6)
        if is_square:
            return [coin, rectangle((x, y + side * (1 - share)), 2 * side, 2 * side * share, level)]
        widest = math.acos(1 - 2 * share)  # from straight down
        turns = (widest * step / 8 for step in range(-8, 9))
        rim = tuple((x + radius * math.sin(turn), y + radius * math.cos(turn)) for turn in turns)
        return [coin, Polygon(rim, level)]

    def _spots(self, coin: Coin) -> list[Point]:
        """Along the owner's half of the link, nearest first, or else all round the owner."""
        (x, y), reach = self.placing.points[coin.owner], 1.3 * self.placing.radius + self.radius
        if coin.other is None:
            turns = (step * math.pi / 12 for step in range(24))
            return [(x - reach * math.sin(turn), y - reach * math.cos(turn)) for turn in turns]
        far_x, far_y = far = self.placing.points[coin.other]
        length = math.dist((x, y), far) or 1
        last = max(length / 2 - self.radius - 1, length / 4)
        along = np.arange(min(reach, last), last + 1, 2) / length
        return [(x + share * (far_x - x), y + share * (far_y - y)) for share in along.tolist()]

    def _clearest(self, coin: Coin) -> Point:
        placing, spots = self.placing, np.array(self._spots(coin))
        gaps = [distances(name, spots) for name in placing.names.values()]
        gaps += [np.linalg.norm(spots - at, axis=1) - self.radius for at in self.centres.values()]
        gaps += [
            np.linalg.norm(spots - at, axis=1) - placing.radius for at in placing.points.values()
        ]
        overlap = (self.radius + 1 - np.array(gaps)).clip(0).sum(axis=0)
        for other in self.coins:
            if other.other is not None and {other.owner, other.other} != {coin.owner, coin.other}:
                ends = placing.points[other.owner], placing.points[other.other]
                overlap += 0.1 * (self.radius + 2 - _from_link(spots, *ends)).clip(0)
        x, y = spots[np.argmin(overlap.round(1))].tolist()
        return x, y


def _from_link(spots: np.ndarray, start: Point, end: Point) -> np.ndarray:
    span = np.subtract(end, start)
    along = ((spots - start) @ span / (span @ span or 1)).clip(0, 1)
    return np.asarray(np.linalg.norm(spots - start - along[:, None] * span, axis=1))
