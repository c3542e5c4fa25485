"""Networks built to make a strategy do badly."""

import math
from itertools import combinations

from pnc.layout import SPACING, Positions
from pnc.model.market import Market
from pnc.networks.family import Family, Parameter, count, unweighted
from pnc.networks.places import Point, landscape, moved, polar, ring, ring_radius
from pnc.networks.shapes import complete_bipartite
from pnc.scenario import Scenario

_LARGEST_LISTED = 4  # k = 4 has 97 consumers; k = 5 has 601, with 16,740 links
# Seen from the hub, a regular hexagon always hides one member behind another.
_THREE_SIZES = (
    (0, 0),
    (-130, -120), (-260, -135), (-345, -55), (-345, 55), (-260, 135), (-130, 120),
    (145, -160), (245, -185), (205, -85),
    (205, 85), (245, 185), (145, 160),
    (-45, -185), (45, -185),
    (300, -45), (300, 45),
    (45, 185), (-45, 185),
)  # fmt: skip


def spider(k: int) -> Scenario:
    """A hub with k legs of two links each (Remark 4.2)."""
    names = ["Hub", *(f"{part}{leg + 1}" for part in "AB" for leg in range(k))]
    ends = [(0, 1 + leg) for leg in range(k)] + [(1 + leg, 1 + k + leg) for leg in range(k)]
    knee = max(90, ring_radius(k, 75))
    legs = ring(k, knee, turned=k / 4) + ring(k, knee + 80, turned=k / 4)
    return unweighted(names, ends, landscape([(0, 0), *legs]))


def greedy_trap(k: int) -> Scenario:
    """K(k, k + 1). Greedy sells to the smaller side alone, which leaves the other worth nothing."""
    return complete_bipartite(k, k + 1)


def cliques(k: int) -> Scenario:
    """Example 4.5: a hub joined to i cliques of k!/i people, for each i up to k."""
    return _listed_cliques(k) if k <= _LARGEST_LISTED else grouped_cliques(k)


def grouped_cliques(k: int) -> Scenario:
    """Example 4.5 with one group for all the cliques of each size."""
    people = math.factorial(k)
    tiers = {"1 clique" if i == 1 else f"{i} cliques": people // i for i in range(1, k + 1)}
    market = Market.from_groups(
        {"Hub": (1, 0)} | dict.fromkeys(tiers, (people, 0)),
        [("Hub", name, 1, people) for name in tiers]
        + [(name, name, 1, size - 1) for name, size in tiers.items() if size > 1],
    )
    return Scenario(market, positions=landscape([(0, 0), *ring(k, max(150, ring_radius(k, 110)))]))


def _listed_cliques(k: int) -> Scenario:
    sizes = [math.factorial(k) // i for i in range(1, k + 1) for _ in range(i)]
    names, ends = ["Hub"], []
    for place, size in enumerate(sizes):
        members = range(len(names), len(names) + size)
        names += [f"{chr(ord('A') + place)}{member + 1}" for member in range(size)]
        ends += [(0, member) for member in members] + list(combinations(members, 2))
    return unweighted(names, ends, _THREE_SIZES if k == 3 else _around_a_hub(sizes))


def _around_a_hub(sizes: list[int]) -> Positions:
    """Each clique as a polygon in a wedge of its own."""
    radii = [ring_radius(size, SPACING if size <= 6 else 75) for size in sizes]
    widths = [2 * radius + 75 for radius in radii]
    distance = max(sum(widths) / math.tau * 1.1, max(radii) + 1.3 * SPACING)
    points: list[Point] = [(0, 0)]
    turns = 0.75 - widths[0] / sum(widths) / 2
    for size, radius, width in zip(sizes, radii, widths, strict=True):
        share = width / sum(widths)
        centre = polar(distance, turns + share / 2)
        options = (moved(ring(size, radius, step / 24), centre) for step in range(24))
        points += max(options, key=_gap_seen_from_the_hub)
        turns += share
    return landscape(points)


def _gap_seen_from_the_hub(points: list[Point]) -> float:
    """How near the hub's link to one point passes to another."""
    gaps = (
        abs(a[0] * b[1] - a[1] * b[0]) / max(math.hypot(*a), math.hypot(*b))
        for a, b in combinations(points, 2)
    )
    return round(min(gaps, default=0), 6)


FAMILIES = (
    Family(
        "spider",
        "Spider",
        "A hub with legs of two links, where one price falls towards two thirds of the optimum.",
        (count("k", "Legs", 5, 1, 30),),
        spider,
        lambda k: (2 * k + 1, 2 * k),
    ),
    Family(
        "greedy-trap",
        "K(k, k+1)",
        "Two sides that differ by one person, where greedy falls towards half the optimum.",
        (count("k", "Smaller side", 3, 1, 20),),
        greedy_trap,
        lambda k: (2 * k + 1, k * (k + 1)),
    ),
    Family(
        "cliques",
        "Cliques of Example 4.5",
        "A hub joined to cliques of many sizes, where one price falls behind without limit.",
        (Parameter("k", "Sizes of clique", 3, 1, 200, 20),),
        cliques,
        lambda k: (k + 1, 2 * k),
    ),
)
