"""What an example should be like."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from pnc.experiments.measuring import Measures
from pnc.experiments.pricing import check_count
from pnc.experiments.sketch import ATLAS_CONSUMERS, LARGEST, MOST_CONSUMERS
from pnc.model.errors import PncError, quoted

Span = tuple[int, int]  # whole numbers from the first to the last
REVENUES = ("greedy", "single", "optimal")


@dataclass(frozen=True)
class Wanted:
    """A connected network of `people`, with whole weights and intrinsic values in these spans."""

    people: int
    order: tuple[str, ...] = ()  # none, two or three of `REVENUES`, rising strictly
    rounds: int | None = None  # the fewest prices that earn the optimum
    weights: Span = (1, 1)
    values: Span = (0, 0)
    largest: int = field(default=LARGEST, compare=False)  # that either span may reach

    def __post_init__(self) -> None:
        check_count(self.people, "people", MOST_CONSUMERS)
        if self.rounds is not None:
            check_count(self.rounds, "rounds")
        for name in self.order:
            if name not in REVENUES:
                raise PncError(
                    f"The order names {quoted(name)}. Choose from greedy, single and optimal."
                )
        if len(self.order) == 1 or len(set(self.order)) < len(self.order):
            raise PncError(
                "The order must name two or three different revenues, lowest first, "
                "such as greedy,single,optimal."
            )
        _check_span(self.weights, "weights", 1, self.largest)
        _check_span(self.values, "intrinsic values", 0, self.largest)

    @property
    def obstacle(self) -> str | None:
        """Why no network can be like this, where that is plain without trying any."""
        if "optimal" in self.order[:-1]:
            return "Nothing earns more than the optimum, so optimal must come last in the order."
        if self.rounds == 1 and "single" in self.order[:-1]:
            return (
                "If one price earns the optimum, nothing earns more than the best single price. "
                "Ask for more prices, or for another order."
            )
        if self.rounds and self.rounds > self.people:
            return (
                "Each price must sell to somebody, so there cannot be more prices than people. "
                "Ask for fewer prices or more people."
            )
        return None

    @property
    def is_quick(self) -> bool:
        """Whether the answer takes only a moment, as there are at most 853 networks to try."""
        is_uniform = all(low == high for low, high in (self.weights, self.values))
        return bool(self.obstacle) or (is_uniform and self.people <= ATLAS_CONSUMERS)

    @property
    def advice(self) -> str:
        """What to relax when no network was found."""
        ways = ["more people"] if self.people < MOST_CONSUMERS else []
        if self.weights[0] == self.weights[1]:
            ways.append("a range of weights, such as 1-3")
        elif self.weights[1] < self.largest:
            ways.append("a wider range of weights")
        if self.rounds and self.rounds > 2:
            ways.insert(0, "fewer prices")
        elif self.rounds or not ways:
            ways.insert(0, "any number of prices" if self.rounds else "another order")
        return f"Try {', or '.join(ways)}."

    def gaps(self, measures: Measures) -> list[int]:
        """How far each revenue of the order is above the one before it."""
        return [getattr(measures, b) - getattr(measures, a) for a, b in pairwise(self.order)]

    def fits(self, measures: Measures) -> bool:
        """Whether the revenues are in order, and the optimum needs the right number of prices."""
        has_rounds = self.rounds in (None, len(measures.prices))
        return has_rounds and all(gap > 0 for gap in self.gaps(measures))

    def miss(self, measures: Measures) -> float:
        """How far it is from fitting, roughly in links' worth of revenue. 0 if it fits."""
        short = sum(max(0, 1 - gap) for gap in self.gaps(measures))
        steps, earned = 0, measures.by_count
        if (rounds := self.rounds) is not None:
            steps = abs(len(measures.prices) - rounds)
            if rounds < len(earned):
                short += max(measures.optimal, max(earned[:rounds]) + 1) - earned[rounds]
            else:  # no sale even lasts that long
                steps += 10 * (rounds - len(earned) + 5)
        return steps + 2 * short / sum(self.weights)


def read_order(text: str) -> tuple[str, ...]:
    """The names in `greedy,single,optimal`."""
    return tuple(re.findall(r"[^\s,<]+", text.lower()))


def read_span(text: str, what: str) -> Span:
    """`1-3`, or `2` for 2 alone."""
    if not (match := re.fullmatch(r"(\d{1,9})(?:\s*(?:-|–|\.\.|to)\s*(\d{1,9}))?", text.strip())):
        raise PncError(
            f"The {what} are {quoted(text)}. Give a whole number such as 2, or a range such as 1-3."
        )
    return int(match[1]), int(match[2] or match[1])


def span_text(span: Span) -> str:
    return "-".join(map(str, dict.fromkeys(span)))


def _check_span(span: Span, what: str, least: int, most: int) -> None:
    is_pair = isinstance(span, tuple) and [type(each) for each in span] == [int, int]
    if not (is_pair and least <= span[0] <= span[1] <= most):
        raise PncError(
            f"The {what} are {quoted(span_text(span) if is_pair else span)}; they must be whole "
            f"numbers from {least} to {most}, the lowest first."
        )
