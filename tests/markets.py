"""Markets for tests: Hypothesis generators, the stored answers, and the oracle's form."""

import json
from fractions import Fraction
from itertools import combinations
from math import gcd
from pathlib import Path

from hypothesis import strategies as st

from pnc import Market

KNOWN = json.loads((Path(__file__).parent / "data" / "known.json").read_text())

small = st.integers(0, 4).map(Fraction)
thirds = st.builds(Fraction, st.integers(0, 9), st.sampled_from([1, 3, 10]))
# Near each other and past what a double or an int64 holds, so that rounding changes who buys.
huge = st.builds(lambda base, extra: base + extra, st.sampled_from([0, 2**53, 2**63]), small)
amount_kinds = st.sampled_from([small, thirds, huge, small | thirds | huge])


@st.composite
def markets(draw, most=7):
    amounts = draw(amount_kinds)
    names = [f"c{place}" for place in range(draw(st.integers(1, most)))]
    values = {name: draw(amounts) for name in names} if draw(st.booleans()) else {}
    links = [(a, b, draw(amounts)) for a, b in combinations(names, 2) if draw(st.booleans())]
    return Market.from_links(links, dict.fromkeys(names, 0) | values)


@st.composite
def grouped_markets(draw, most=4):
    """A grouped market and an ordinary one that it stands for. Members are `group.0`, ..."""
    amounts = draw(amount_kinds)
    count = draw(st.integers(1, most))
    groups = {f"g{place}": (draw(st.integers(1, 4)), draw(amounts)) for place in range(count)}
    between, links = [], []
    for a, b in combinations(groups, 2):
        size_a, size_b, weight = groups[a][0], groups[b][0], draw(amounts)
        common = gcd(size_a, size_b)
        if shifts := draw(st.integers(0, common)):
            between.append((a, b, weight, shifts * size_b // common))
            pairs = [(i, j) for i in range(size_a) for j in range(size_b)]
            links += [
                (f"{a}.{i}", f"{b}.{j}", weight) for i, j in pairs if (j - i) % common < shifts
            ]
    for name, (size, _) in groups.items():
        if size > 1 and draw(st.booleans()):
            weight = draw(amounts)
            between.append((name, name, weight, size - 1))
            links += [
                (f"{name}.{i}", f"{name}.{j}", weight) for i, j in combinations(range(size), 2)
            ]
    values = {f"{name}.{i}": value for name, (size, value) in groups.items() for i in range(size)}
    return Market.from_groups(groups, between), Market.from_links(links, values)


def plain(market):
    """An ordinary market as the oracle takes it: (values, links)."""
    values = dict(zip(market.names, market.amounts(market.intrinsic), strict=True))
    return values, list(market.named_links())


def known_market(case):
    return Market.from_links(case["links"], case["values"])
