"""Finding one certificate that suits all the states of a frontier."""

import math
from collections.abc import Callable, Generator

import numpy as np

from pnc.model.market import Array
from pnc.strategies.dual.descent import ENTRY_EFFORT, REAL, Descent
from pnc.strategies.dual.frontier import Frontier
from pnc.strategies.dual.remainder import Remainder

SMOOTHINGS = (*np.geomspace(0.3, 0.03, 30).tolist(), 0.01)
SAMPLE = 1024  # states that stand for all
SAMPLED_EVERY = 3  # passes
LINKS_PART = 0.2  # how much of a consumer's lead their links keep, for each unit of softness
CONSUMER_EFFORT = 10_000


def effort_needed(whole: Remainder, limit: int) -> int:
    """Roughly, for any frontier whose prices are at most `limit`."""
    bands = np.minimum(whole.bands() - 1, np.searchsorted(whole.floors, limit))
    entries = int(bands[whole.ends].sum())
    return len(SMOOTHINGS) * (ENTRY_EFFORT * entries + CONSUMER_EFFORT * len(whole.tops))


def shared_ceilings(frontier: Frontier, tick: Callable[[], None]) -> Generator[int, None, Array]:
    """Yields its effort as it goes, and returns each state's proved ceiling."""
    leaders = Leaders(frontier)
    descent = Descent(frontier.remainder, tick, leaders.credit)
    for number, smoothing in enumerate(SMOOTHINGS):
        if number % SAMPLED_EVERY == 0:
            leaders.sample()
        for effort in descent.one_pass(smoothing):
            tick()
            yield effort
    return frontier.ceilings(descent.certificate(), tick)


class Leaders:
    """A sample of the states with high ceilings, which acts as one more link of every unsure
    consumer: it tells what their having bought is worth, and takes a share of their term."""

    def __init__(self, frontier: Frontier) -> None:
        self.frontier, remainder = frontier, frontier.remainder
        # How far below the highest ceiling a state still counts: about a link's weight.
        self.spread = float(remainder.weights.sum() + 1) / (len(remainder.weights) + 1)
        # What each consumer's having bought adds to a state's ceiling; at first a guess.
        self.gains = -remainder.own.astype(REAL)
        np.subtract.at(self.gains, remainder.ends, 0.8 * remainder.weights[:, None].astype(REAL))
        self.rows = np.cumsum(remainder.unsure) - 1
        self.random = np.random.default_rng(0)

    def sample(self) -> None:
        frontier = self.frontier
        heights = frontier.earned + frontier.summed(self.gains)
        # Drawn by the square root of their importance, so that the sample is wide.
        chances = np.exp((heights - heights.max()) / (2 * self.spread))
        chosen = self.random.choice(len(chances), SAMPLE, p=chances / chances.sum())
        self.importance = (chances[chosen] / chances[chosen].sum()).astype(REAL)
        bits = np.unpackbits(frontier.gone[:, chosen], axis=0, bitorder="little")
        self.bought = bits[frontier.bits[frontier.remainder.unsure]].astype(REAL)

    def credit(self, consumers: Array, leads: Array, softness: Array) -> Array:
        parts = self.spread / (self.spread + LINKS_PART * softness)
        for consumer, lead, part in zip(consumers, leads.tolist(), parts.tolist(), strict=True):
            bought, old = self.bought[self.rows[consumer]], float(self.gains[consumer])
            chance = min(max(float(bought @ self.importance), 0.001), 0.999)
            worth = self.spread * math.log(chance / (1 - chance)) - old
            self.gains[consumer] = new = part * (worth + lead) - worth
            self.importance *= 1 + bought * math.expm1(min(max((new - old) / self.spread, -8), 8))
            self.importance /= self.importance.sum()
        return np.asarray(-self.gains[consumers])
