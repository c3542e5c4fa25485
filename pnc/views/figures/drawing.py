"""The picture of a sale at any step: a heading, the network and a legend."""

import math
from collections.abc import Sequence
from fractions import Fraction

from pnc.model.amounts import brief_amount
from pnc.model.sale import Run
from pnc.networks.sat import Gadget
from pnc.scenario import Scenario
from pnc.story import NO_STORY
from pnc.views.figures.arranging import stacked
from pnc.views.figures.coins import Coins
from pnc.views.figures.gadgets import gadget_boxes
from pnc.views.figures.keys import caveat_lines, fitted_line, key_line, story_key
from pnc.views.figures.labels import LEADING, Label, loop_centre
from pnc.views.figures.marks import fall_mark, mark, marks_key
from pnc.views.figures.moments import Moment, moment
from pnc.views.figures.placing import WIDTH, place
from pnc.views.figures.shapes import (
    ACCENT,
    FALL,
    INK,
    LINE,
    PAPER,
    SOFT,
    Circle,
    Line,
    Paint,
    Picture,
    Shape,
    Text,
    baseline,
    ems,
    one_line,
    rectangle,
)
from pnc.views.styles import BUYING, BUYING_LINE, colour

HEADING = 28
NOTE = 15
OWNING = ("owner", "free")


class Drawing:
    """`label` names the prices in the heading. Their colour is that of the scenario's strategy."""

    def __init__(
        self,
        scenario: Scenario,
        run: Run,
        label: str = "",
        width: float = WIDTH,
        has_coins: bool = False,
        boxes: Sequence[Gadget] = (),
    ) -> None:
        self.run, self.market, self.label, self.width = run, run.market, label, width
        self.title, self.story, self.boxes = one_line(scenario.title), scenario.story, boxes
        self.strategy, self.colour = scenario.strategy, colour(scenario.strategy)
        self.placing = place(scenario, width, has_coins)
        self.coins = Coins(run, self.placing) if has_coins else None

    def at(self, step: int) -> Picture:
        parts = self.heading(step, self.width), self.network(step), self.legend(self.width)
        return stacked(*parts, *caveat_lines(self.width, self.strategy))

    def heading(self, step: int, width: float) -> Picture:
        """Underlined in the colour of the strategy that it names."""
        now, parts = moment(self.run, step), [self.label] if self.label else []
        if now.round is None:
            parts.append("Start")
        else:
            parts += [
                f"Round {now.number} of {len(self.run.rounds)}",
                f"Price {self.story.money(now.round.price, 20)}",
                f"Revenue so far {self.story.money(now.revenue, 20)}",
            ]
        words, y = one_line(" · ".join(parts)), HEADING - 2
        underline = [Line((0, y), (width, y), Paint(None, self.colour, 2.5))] if self.label else []
        layers = (*fitted_line(words, width, HEADING, 16, INK, bold=True).layers, underline)
        return Picture(width, HEADING, f"{self.title or 'The network'}. {words}.", layers)

    def network(
        self, step: int, ringed: Sequence[int] = (), fallen: Sequence[tuple[int, Fraction]] = ()
    ) -> Picture:
        now, placing = moment(self.run, step), self.placing
        labels = [*placing.weights.values(), *placing.names.values()]
        links = self._links(now)
        for group, value in fallen:
            now.states[group], now.amounts[group] = "fell", value
        backing = Paint(PAPER, opacity=0.8)
        lit = [group for group in placing.points if now.states[group] == "buying"]
        unlit = [group for group in placing.points if now.states[group] != "buying"]
        backings: list[Shape] = [
            rectangle(each.centre, each.width, each.height, backing)
            for each in labels
            if not each.on_plate
        ]
        plates, buyers = self._plates(), self._marks(now, lit)
        layers: tuple[list[Shape], ...] = (
            gadget_boxes(self.boxes, placing),
            *links,
            backings,
            self._rims() + self._rings(ringed),
            self._marks(now, unlit),
            *((plates, buyers) if placing.is_crowd else (buyers, plates)),
            *(self.coins.layers(step) if self.coins else ()),
            self._amounts(now),
            self._labels(now),
        )
        for_titles = Picture(self.width, 12 if self.boxes else 0, "", ())
        return stacked(for_titles, Picture(self.width, placing.height, "", layers))

    def legend(self, width: float) -> Picture:
        """What the marks and any coins mean, and what had no room."""
        is_free = any(each.sold and not each.price for each in self.run.rounds)
        parts = [key_line(marks_key(self.placing.is_crowd, is_free), width)]
        parts += [self.coins.key(width)] if self.coins else []
        parts += [fitted_line(note, width, NOTE, 11, SOFT) for note in self._notes()]
        story = self.story
        told = f"Selling the {story.product} to {story.people(self.market.consumers)}."
        return stacked(*parts, Picture(width, 2, one_line(told) if story != NO_STORY else "", ()))

    def _notes(self) -> list[str]:
        market, placing, buyers, notes = self.market, self.placing, self.story.buyers, []
        if market.is_grouped:
            notes.append(f"× n marks a group of n {buyers}. Amounts are for one of them.")
        if not (market.is_unweighted or placing.weights or self.coins):
            notes.append("A thicker link weighs more.")
        if placing.is_crowd:
            notes.append("Only those who would pay most are named.")
        elif len(placing.names) < len(placing.points):
            notes.append("Some names have no room.")
        lines = [story_key(self.story, market), " ".join(notes)]
        if len(placing.points) < len(market.names) or len(placing.rows) < len(market.ends):
            lines.append(
                f"Drawn: {len(placing.points):,} of {len(market.names):,} "
                f"{'groups' if market.is_grouped else buyers} and "
                f"{len(placing.rows):,} of {len(market.ends):,} links. The revenue covers them all."
            )
        return [one_line(line) for line in lines if line]

    def _links(self, now: Moment) -> tuple[list[Shape], ...]:
        """Those that are spent, those that still count, and those being paid for, in a casing."""
        market, placing = self.market, self.placing
        spent: list[Shape] = []
        live: list[Shape] = []
        casings: list[Shape] = []
        paying: list[Shape] = []
        heaviest, alike = int(market.weights.max(initial=1)), market.is_unweighted
        opacity = round(min(1, max(0.22, math.sqrt(150 / (len(placing.rows) + 1)))), 2)
        for row in placing.rows:
            a, b = market.ends[row].tolist()
            heft = 1.5 if alike else 4 * math.sqrt(int(market.weights[row]) / heaviest)
            width = round(max(0.3, placing.radius / 10) * (0.45 + 0.38 * heft), 2)
            ends = (now.states[a], now.states[b])
            if "owner" in ends or "free" in ends or ("buying" in ends and now.settled):
                faint = round(0.55 * opacity, 2)
                layer, paint = (
                    spent,
                    Paint(None, LINE, min(width, 1.2), not placing.is_crowd, faint),
                )
            elif "buying" in ends:
                layer, paint = paying, Paint(None, BUYING, max(1, 1.5 * width))
                casings.append(self._link(a, b, Paint(None, BUYING_LINE, paint.width + 1.2)))
            else:
                layer, paint = live, Paint(None, LINE, width, opacity=opacity)
            layer.append(self._link(a, b, paint))
        return spent, live, casings, paying

    def _link(self, a: int, b: int, paint: Paint) -> Shape:
        start, end, radius = self.placing.points[a], self.placing.points[b], self.placing.radius
        if a == b:
            return Circle(loop_centre(start, radius), 0.65 * radius, paint)
        return Line(start, end, paint)

    def _rims(self) -> list[Shape]:
        """A second rim marks a group."""
        radius = self.placing.radius
        return [
            Circle(point, 1.18 * radius, Paint(PAPER, LINE, radius / 20))
            for group, point in self.placing.points.items()
            if self.market.sizes[group] > 1
        ]

    def _rings(self, groups: Sequence[int]) -> list[Shape]:
        points, radius = self.placing.points, 1.32 * self.placing.radius
        paint = Paint(None, ACCENT, radius / 7)
        return [Circle(points[group], radius, paint) for group in groups if group in points]

    def _marks(self, now: Moment, groups: list[int]) -> list[Shape]:
        placing = self.placing
        return [
            mark(now.states[group], placing.points[group], placing.radius, placing.is_crowd)
            for group in groups
        ]

    def _amounts(self, now: Moment) -> list[Shape]:
        if self.placing.is_crowd:
            return []
        radius = self.placing.radius
        shapes: list[Shape] = []
        for group, point in self.placing.points.items():
            state = now.states[group]
            words = "free" if state == "free" else brief_amount(now.amounts[group])
            size = min(1.05 * radius, (1.35 if state == "free" else 1.6) * radius / ems(words))
            ink = {"fell": FALL, "owner": SOFT, "free": SOFT}.get(state, INK)
            shapes.append(Text(baseline(point, size), words, size, ink, bold=state not in OWNING))
            if state == "fell":
                shapes.append(fall_mark((point[0] + radius, point[1] - radius), 0.3 * radius))
        return shapes

    def _plates(self) -> list[Shape]:
        """In a crowd, a ring also marks the dot that a plate belongs to."""
        placing = self.placing
        shapes: list[Shape] = []
        for group, label in placing.names.items():
            if label.on_plate:
                shapes.append(
                    rectangle(label.centre, label.width, label.height, Paint(PAPER, SOFT, 0.5))
                )
            if placing.is_crowd:
                shapes.append(
                    Circle(placing.points[group], placing.radius + 0.8, Paint(None, INK, 1))
                )
        return shapes

    def _labels(self, now: Moment) -> list[Shape]:
        shapes: list[Shape] = []
        for label in self.placing.weights.values():
            shapes += _lines(label, SOFT)
        for group, label in self.placing.names.items():
            shapes += _lines(label, SOFT if now.states[group] in OWNING else INK)
        return shapes


def _lines(label: Label, ink: str) -> list[Text]:
    (x, y), size = label.centre, label.size
    first = y - (len(label.lines) - 1) / 2 * size * LEADING
    return [
        Text(baseline((x, first + place * size * LEADING), size), words, size, ink)
        for place, words in enumerate(label.lines)
    ]
