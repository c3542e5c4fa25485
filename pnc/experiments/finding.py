"""Finding a network on which the revenues are as wanted."""

import random
import time
from collections.abc import Collection, Generator, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import cycle

from pnc.experiments.candidates import count_all, drawn, every, nearby
from pnc.experiments.measuring import Measures, measure
from pnc.experiments.pricing import check_seconds
from pnc.experiments.sketch import Sketch
from pnc.experiments.wanted import Span, Wanted, read_order
from pnc.model.market import Market
from pnc.networks.family import check_seed
from pnc.words import counted

_MOST_LISTED = 20_000  # networks; trying them all takes about a second
_CLIMBS = (300, 700, 1500)  # steps before the search starts afresh
_TEMPERATURES = (0.3, 0.4, 0.6)  # the rise in `Wanted.miss` that a climb readily accepts
# Simplifying ends by its work and not by the clock, so that a seed always gives the same network.
_SIMPLIFYING_STEPS, _SIMPLIFYING_STATES = 3_000, 100_000
_REPORT_SECONDS = 0.1


@dataclass(frozen=True)
class Example:
    """A network that `find` found.

    Attributes
    ----------
    market : Market
    greedy, single, optimal : Fraction
        The revenues. The optimum is proved.
    prices : tuple of Fraction
        As few as earn the optimum.

    Examples
    --------
    >>> from pnc.experiments import find
    >>> *_, last = find(3, "greedy,single")
    >>> print(last.example.market, last.example.greedy, last.example.single)
    <Market: 3 consumers, 2 links> 2 3
    """

    sketch: Sketch
    measures: Measures

    @property
    def market(self) -> Market:
        return self.sketch.market()

    @property
    def greedy(self) -> Fraction:
        return Fraction(self.measures.greedy)

    @property
    def single(self) -> Fraction:
        return Fraction(self.measures.single)

    @property
    def optimal(self) -> Fraction:
        return Fraction(self.measures.optimal)

    @property
    def prices(self) -> tuple[Fraction, ...]:
        return tuple(map(Fraction, self.measures.prices))


@dataclass(frozen=True)
class FindReport:
    """The search for an example so far.

    Attributes
    ----------
    example : Example or None
        The simplest that has been found.
    progress : float
        From 0 to 1.
    tried : int
        How many networks so far.
    done : bool
        Whether this is the last report.
    exhaustive : bool
        Whether every such network was tried or ruled out. If there is no example, none exists.
    reason : str
        In a last report without an example: why, and what to relax.
    count : int
        Where every network was tried, how many different ones fit. Otherwise 0.

    Examples
    --------
    >>> from pnc.experiments import find
    >>> *_, last = find(5, "greedy,single,optimal")
    >>> last.example, last.exhaustive
    (None, True)
    """

    example: Example | None
    progress: float
    tried: int
    done: bool = False
    exhaustive: bool = False
    reason: str = ""
    count: int = 0


Reports = Generator[FindReport, None, None]


def find(
    people: int,
    order: str | Sequence[str] = (),
    rounds: int | None = None,
    *,
    weights: Span = (1, 1),
    values: Span = (0, 0),
    seconds: float = 10.0,
    seed: int = 0,
) -> Reports:
    """Reports on the search for a connected network to order; the last one is the result.

    Where there are few such networks, as with up to seven people and equal weights and values, all
    are tried. Otherwise a local search finds one, and then simplifies it. Bad arguments are
    refused at the call.

    Parameters
    ----------
    people : int
        Up to 26.
    order : str or sequence of str
        None, two or three of `greedy`, `single` and `optimal`, whose revenues must rise strictly.
    rounds : int, optional
        The fewest prices that earn the optimum.
    weights, values : pair of int
        The lowest and highest weight and intrinsic value. All are whole, and at most 100.
    seconds : float
        Bounds the local search, but not the short time that simplifying takes.
    seed : int
        The same seed gives the same network. Where all are tried, 0 gives the simplest, 1 the
        next, and so on.

    Yields
    ------
    FindReport

    Examples
    --------
    >>> from pnc.experiments import find
    >>> *_, last = find(7, "greedy,single,optimal", rounds=3)
    >>> print(last.example.greedy, last.example.single, last.example.optimal)
    13 14 15
    """
    names = read_order(order) if isinstance(order, str) else tuple(order)
    return search(Wanted(people, names, rounds, weights, values), seconds, seed)


def search(wanted: Wanted, seconds: float, seed: int, unlike: Collection[str] = ()) -> Reports:
    """`find`, passing over the networks whose `Sketch.shape` is in `unlike`."""
    check_seconds(seconds)
    check_seed(seed)
    return _Search(wanted, seed, unlike).run(seconds)


class _Search:
    def __init__(self, wanted: Wanted, seed: int, unlike: Collection[str]) -> None:
        self.wanted, self.seed, self.unlike = wanted, seed, unlike
        self.rng = random.Random(f"{seed} {len(unlike)}")
        self.tried, self.reported = 0, 0.0

    def run(self, seconds: float) -> Reports:
        if obstacle := self.wanted.obstacle:
            yield FindReport(None, 1, 0, True, True, f"No such network exists. {obstacle}")
        elif (count := count_all(self.wanted)) and count <= _MOST_LISTED:
            yield from self.try_all(count)
        else:
            yield from self.look(seconds)

    def try_all(self, count: int) -> Reports:
        hits: dict[str, Example] = {}
        for each in map(self.measure, every(self.wanted)):
            if self.is_hit(each):
                hits.setdefault(each.sketch.shape, each)
            yield from self.report(None, self.tried / count)
        if ranked := sorted(hits.values(), key=lambda hit: (self.effort(hit), hit.optimal)):
            chosen = ranked[self.seed % len(ranked)]
            yield FindReport(chosen, 1, self.tried, True, True, count=len(ranked))
        else:
            none = "There is no other such network" if self.unlike else "No such network exists"
            reason = f"{none}: every possibility was tried. {self.wanted.advice}"
            yield FindReport(None, 1, self.tried, True, True, reason)

    def look(self, seconds: float) -> Reports:
        started = time.monotonic()
        for each in self.climbs():
            if self.is_hit(each):
                yield from self.simplify(each)
                return
            if (spent := time.monotonic() - started) >= seconds:
                break
            yield from self.report(None, spent / seconds)
        tried = counted(self.tried, "network", "networks")
        reason = f"The time ran out after {tried}, but one may exist. {self.wanted.advice}"
        yield FindReport(None, 1, self.tried, True, False, reason)

    def climbs(self) -> Iterator[Example]:
        """Every network that is tried, in walks that tend towards what is wanted."""
        rng, people = self.rng, self.wanted.people
        # Amounts that are close together tie more often, and ties are what makes few prices best.
        narrow = replace(
            self.wanted,
            weights=_narrowed(self.wanted.weights),
            values=_narrowed(self.wanted.values),
        )
        for wanted in cycle((narrow, self.wanted)):
            # The first walk starts sparse, since that is easier to draw.
            most = max(people, people**2 // 3) if self.tried else 3 * people // 2
            yield (here := self.measure(drawn(wanted, rng, rng.randint(people - 1, most))))
            heat = rng.choice(_TEMPERATURES)
            for _ in range(rng.choice(_CLIMBS)):
                yield (near := self.measure(nearby(here.sketch, wanted, rng)))
                slack = rng.expovariate(1) * heat
                if wanted.miss(near.measures) <= wanted.miss(here.measures) + slack:
                    here = near

    def simplify(self, best: Example) -> Reports:
        """Walk on among networks that fit or nearly do, towards fewer links."""

        def cost(example: Example) -> float:
            return len(example.sketch.weights) + 2 * self.wanted.miss(example.measures)

        here, states = best, 0
        yield FindReport(best, 1, self.tried)
        for _ in range(_SIMPLIFYING_STEPS):
            if (states := states + here.measures.states) > _SIMPLIFYING_STATES:
                break
            near = self.measure(nearby(here.sketch, self.wanted, self.rng))
            if cost(near) <= cost(here) + self.rng.expovariate(1) / 2:
                here = near
            if self.effort(near) < self.effort(best) and self.is_hit(near):
                best = near
            yield from self.report(best, 1)
        yield FindReport(best, 1, self.tried, True)

    def measure(self, sketch: Sketch) -> Example:
        self.tried += 1
        return Example(sketch, measure(sketch))

    def is_hit(self, example: Example) -> bool:
        return self.wanted.fits(example.measures) and example.sketch.shape not in self.unlike

    def effort(self, example: Example) -> tuple[int, int, int]:
        """Of drawing and checking it by hand. But whoever asks for a range wants to see it used."""
        sketch, wanted = example.sketch, self.wanted
        ranges = (wanted.weights, sketch.weights.values()), (wanted.values, sketch.values)
        unused = sum(low < high and len(set(amounts)) < 2 for (low, high), amounts in ranges)
        return unused, len(sketch.weights), example.measures.greedy_rounds

    def report(self, example: Example | None, progress: float) -> Iterator[FindReport]:
        """A report, if one is due."""
        if (now := time.monotonic()) - self.reported > _REPORT_SECONDS:
            self.reported = now
            yield FindReport(example, progress, self.tried)


def _narrowed(span: Span) -> Span:
    return span[0], min(span[1], span[0] + 2)
