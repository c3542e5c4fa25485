"""Markets made to strain the search's budget and memory, each with the profile it runs under."""

from collections.abc import Callable
from functools import partial

import numpy as np

from pnc.model.market import Market


def random_market(groups: int, links: int, heaviest: int, base: int = 0, size: int = 1) -> Market:
    """About `links` random links that weigh from 1 to `heaviest` times `base` + 1, roughly."""
    random = np.random.default_rng(0)
    if 2 * links >= groups * (groups - 1):
        ends = np.transpose(np.triu_indices(groups, 1))
    else:
        ends = np.unique(np.sort(random.integers(groups, size=(links, 2))), axis=0)
        ends = ends[ends[:, 0] != ends[:, 1]]
    drawn = random.integers(1, heaviest + 1, size=(len(ends), 2)).tolist()
    weights = [high * base + low for high, low in drawn]
    names = [str(group) for group in range(groups)]
    return Market.build(names, [0] * groups, ends, weights, [size] * groups)


AWKWARD: dict[str, tuple[str, Callable[[], Market]]] = {
    "huge": ("local", partial(random_market, 500_000, 2_000_000, 10)),
    "dense": ("local", partial(random_market, 2_000, 2_000_000, 1000)),
    "largest-hosted": ("hosted", partial(random_market, 10_000, 100_000, 10)),
    "all-values-differ": ("hosted", partial(random_market, 10_000, 30_000, 10**9)),
    "grouped": ("hosted", partial(random_market, 1_000, 4_000, 100, size=10**6)),
    "beyond-2^63": ("hosted", partial(random_market, 10_000, 100_000, 10, base=2**63)),
    "4000-digits": ("hosted", partial(random_market, 200, 600, 10, base=10**3990)),
}
