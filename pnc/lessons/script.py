"""What lessons are written with: networks, results, steps and figures."""

import math
from collections.abc import Iterable
from dataclasses import replace
from fractions import Fraction

from pnc.deck import Scene
from pnc.formats.lines import parse_lines
from pnc.model.amounts import AmountLike, to_prices
from pnc.model.market import Market
from pnc.playing import Pricer
from pnc.proofs import proof_scene
from pnc.proofs.script import bought, end, fallen, posted, ratio, share, shown
from pnc.scenario import OWN, Scenario
from pnc.strategies import solve
from pnc.strategies.strategy import Solution

__all__ = ["bought", "end", "fallen", "posted", "ratio", "share", "shown"]  # shared with the proofs


def network(title: str, links: str) -> Scenario:
    """`A B, B C 2, A = 1` is two links, the second of weight 2, and an intrinsic value."""
    return Scenario(parse_lines(links.replace(",", "\n")), title)


def posting(scenario: Scenario, prices: str | Iterable[AmountLike]) -> Scenario:
    return replace(scenario, strategy=OWN, prices=to_prices(prices))


def playing(scenario: Scenario, strategy: str) -> Scenario:
    return replace(scenario, strategy=strategy)


def widened(scenario: Scenario, factor: float) -> Scenario:
    """Stretched sideways, as the stage under a lesson's text is low and wide."""
    positions = tuple((round(factor * x), y) for x, y in scenario.placed().positions or ())
    return replace(scenario, positions=positions)


def proving(scenario: Scenario, proof: str, title: str, text: str = "") -> Scene:
    """A proof's scene under a lesson's title, and with its caption if one is given."""
    scene = proof_scene(replace(scenario, proof=proof), Pricer(math.inf))
    return replace(scene, title=title, text=text or scene.text)


def outcome(scenario: Scenario) -> Solution:
    return Pricer(math.inf).play(scenario)


def earned(market: Market, strategy: str = "optimal") -> Solution:
    """With no limit on time, so that what a lesson calls optimal is proved on any machine."""
    return solve(market, strategy, math.inf)


def worth(market: Market, name: str) -> Fraction:
    """What that person would pay before anyone in this market buys."""
    return market.amount(market.start_values[market.names.index(name)])


def listed(items: Iterable[str], last: str = " and ") -> str:
    *others, final = items
    return f"{', '.join(others)}{last}{final}" if others else final


def in_turn(prices: Iterable[Fraction]) -> str:
    return ", ".join(map(shown, prices))
