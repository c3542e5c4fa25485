"""Random markets that the search was not tuned on. Tune on other seeds, and judge on these."""

from collections.abc import Callable
from functools import partial

import networkx as nx
import numpy as np

from pnc.model.market import Market

FAMILIES: dict[str, Callable[[int, int], nx.Graph]] = {
    "erdos-renyi": lambda people, seed: nx.gnm_random_graph(people, 3 * people, seed),
    "barabasi-albert": lambda people, seed: nx.barabasi_albert_graph(people, 3, seed),
    "small-world": lambda people, seed: nx.watts_strogatz_graph(people, 6, 0.2, seed),
    "clustered": lambda people, seed: nx.powerlaw_cluster_graph(people, 3, 0.6, seed),
    "nearby": lambda people, seed: nx.random_geometric_graph(
        people, (2 / people) ** 0.5, seed=seed
    ),
}
# The family, the people and the heaviest weight. Weighted markets have intrinsic values too.
DRAWS = (
    ("erdos-renyi", 100, 10),
    ("erdos-renyi", 130, 10),
    ("erdos-renyi", 160, 10),
    ("erdos-renyi", 100, 1000),
    ("barabasi-albert", 200, 10),
    ("barabasi-albert", 300, 10),
    ("small-world", 150, 10),
    ("small-world", 200, 10),
    ("clustered", 200, 10),
    ("clustered", 300, 10),
    ("nearby", 100, 10),
    ("nearby", 140, 10),
    ("erdos-renyi", 2000, 1),
    ("barabasi-albert", 5000, 1),
    ("clustered", 5000, 1),
    ("nearby", 3000, 1),
)


def _drawn(family: str, people: int, heaviest: int, seed: int) -> Market:
    ends, random = list(FAMILIES[family](people, seed).edges), np.random.default_rng(seed)
    weights = random.integers(1, heaviest + 1, len(ends)).tolist()
    values = random.integers(0, heaviest + 1 if heaviest > 1 else 1, people).tolist()
    return Market.build([str(each) for each in range(people)], values, ends, weights)


UNSEEN: dict[str, Callable[[], Market]] = {
    "{}-{}-w{}".format(*draw): partial(_drawn, *draw, seed) for seed, draw in enumerate(DRAWS, 100)
}
