"""Random networks. Each takes time in proportion to its consumers and links."""

import math
import random
from fractions import Fraction

import numpy as np

from pnc.layout import SPACING, Positions
from pnc.model.errors import PncError
from pnc.model.market import Array
from pnc.networks.family import Family, Number, Parameter, chance, count, pairs, unweighted
from pnc.networks.places import landscape, polar, ring_radius
from pnc.scenario import Scenario


def random_tree(n: int, seed: int) -> Scenario:
    """Every labelled tree is equally likely."""
    return forest(n, 1, seed)


def forest(n: int, trees: int, seed: int) -> Scenario:
    """A random tree, cut at random links."""
    import networkx as nx

    rng = random.Random(seed)
    links = list(nx.random_labeled_tree(n, seed=rng).edges)
    return unweighted(n, sorted(rng.sample(links, n - trees)))


def erdos_renyi(n: int, p: Fraction, seed: int) -> Scenario:
    chosen = _each_with_chance(pairs(n), p, seed)
    # Pairs are numbered (0, 1), (0, 2), (1, 2), (0, 3), ...
    before = np.cumsum(np.arange(n)) - np.arange(n)
    later = np.searchsorted(before, chosen, side="right") - 1
    return unweighted(n, np.column_stack([chosen - before[later], later]))


def barabasi_albert(n: int, beta: int, seed: int) -> Scenario:
    """Grown from a clique of β + 1. networkx's own start, a star, can leave degrees below β."""
    import networkx as nx

    graph = nx.barabasi_albert_graph(n, beta, seed, initial_graph=nx.complete_graph(beta + 1))
    return unweighted(n, list(graph.edges))


def small_world(n: int, k: int, p: Fraction, seed: int) -> Scenario:
    import networkx as nx

    return unweighted(n, list(nx.watts_strogatz_graph(n, 2 * k, float(p), seed).edges))


def split(clique: int, outside: int, p: Fraction, seed: int) -> Scenario:
    outsider, member = np.divmod(_each_with_chance(clique * outside, p, seed), clique)
    # Outsiders stand in the order of their neighbours, which saves crossings.
    degree = np.maximum(np.bincount(outsider, minlength=outside), 1)
    order = np.argsort(np.bincount(outsider, member, outside) / degree, kind="stable")
    outsider = np.argsort(order)[outsider]
    return _with_clique(clique, outside, member, outsider, _facing_arcs(clique, outside))


def core_periphery(core: int, periphery: int, seed: int) -> Scenario:
    member = np.sort(np.random.default_rng(seed).integers(core, size=periphery))
    fans = _fans(np.bincount(member, minlength=core).tolist())
    return _with_clique(core, periphery, member, np.arange(periphery), fans)


def _each_with_chance(total: int, p: Fraction, seed: int) -> Array:
    """Numbers below `total`, each taken with chance p, without looking at those left out."""
    rng = np.random.default_rng(seed)
    return np.sort(rng.choice(total, rng.binomial(total, float(p)), replace=False, shuffle=False))


def _with_clique(
    clique: int, outside: int, member: Array, outsider: Array, positions: Positions
) -> Scenario:
    names = [f"C{place + 1}" for place in range(clique)] + [str(i + 1) for i in range(outside)]
    inside = np.column_stack(np.triu_indices(clique, 1))
    ends = np.concatenate([inside, np.column_stack([member, clique + outsider])])
    return unweighted(names, ends, positions)


def _facing_arcs(clique: int, outside: int) -> Positions:
    """The clique along the top of an oval and the rest along the bottom, both left to right."""
    wide = 1.7  # members of the clique need more room, for the links that pass them
    slots = wide * clique + outside + 1
    radius = max(SPACING, ring_radius(math.ceil(slots), 75))
    top = [wide * (place - (clique - 1) / 2) / slots for place in range(clique)]
    bottom = [0.5 - (place - (outside - 1) / 2) / slots for place in range(outside)]
    return landscape(polar(radius, turns) for turns in top + bottom)


def _fans(followers: list[int]) -> Positions:
    """The core in a ring, each member's followers spread just outside it."""
    slots = sum(max(1.5, each) for each in followers)
    outer = max(2 * SPACING, ring_radius(math.ceil(slots), 75))
    inner = outer * 0.68 if len(followers) > 1 else 0
    core, rim, used = [], [], 0.0
    for each in followers:
        middle = used + max(1.5, each) / 2
        core.append(polar(inner, middle / slots))
        turns = ((middle + place - (each - 1) / 2) / slots for place in range(each))
        rim += [polar(max(outer, inner + 80), turn) for turn in turns]
        used += max(1.5, each)
    return landscape(core + rim)


def _needing(n: int, least: int, reason: str, links: Number) -> tuple[int, Number]:
    if n < least:
        raise PncError(f"The setting n is {n}; with {reason} it must be at least {least}.")
    return n, links


FAMILIES = (
    Family(
        "random-tree",
        "Random tree",
        "A connected network with no cycles, each as likely as any other.",
        (count("n", "Consumers", 20, 1, 200),),
        random_tree,
        lambda n: (n, n - 1),
        is_random=True,
    ),
    Family(
        "forest",
        "Random forest",
        "A random tree cut into several.",
        (count("n", "Consumers", 24, 1, 200), count("trees", "Trees", 3, 1, 20)),
        forest,
        lambda n, trees: _needing(n, trees, f"trees = {trees}", n - 1),
        is_random=True,
    ),
    Family(
        "erdos-renyi",
        "Erdős–Rényi",
        "Every pair is linked by the toss of the same coin.",
        (count("n", "Consumers", 20, 1, 200), chance("p", "Chance of a link", "0.2")),
        erdos_renyi,
        lambda n, p: (n, p * pairs(n)),
        is_random=True,
    ),
    Family(
        "barabasi-albert",
        "Barabási–Albert",
        "People arrive one by one and link to those who are popular already.",
        (count("n", "Consumers", 30, 2, 300), count("beta", "Links per arrival, β", 2, 1, 10)),
        barabasi_albert,
        lambda n, beta: _needing(n, beta + 1, f"beta = {beta}", n * beta - pairs(beta + 1)),
        is_random=True,
    ),
    Family(
        "small-world",
        "Small world",
        "A ring of near neighbours, with some links moved to far away.",
        (
            count("n", "Consumers", 24, 3, 200),
            # networkx takes cubic time to move links in a network that is nearly complete.
            Parameter("k", "Neighbours on each side", 2, 1, 50, 6),
            chance("p", "Chance that a link moves", "0.15"),
        ),
        small_world,
        lambda n, k, p: _needing(n, 2 * k + 1, f"k = {k}", n * k),
        is_random=True,
    ),
    Family(
        "split",
        "Random split",
        "A clique, and outsiders who know some of its members but not each other.",
        (
            count("clique", "In the clique", 5, 1, 20),
            count("outside", "Outsiders", 7, 0, 40),
            chance("p", "Chance of a link between them", "0.35"),
        ),
        split,
        lambda clique, outside, p: (clique + outside, pairs(clique) + p * clique * outside),
        is_random=True,
    ),
    Family(
        "core-periphery",
        "Core and periphery",
        "A clique, and outsiders who each know exactly one of its members.",
        (count("core", "In the core", 5, 1, 20), count("periphery", "In the periphery", 12, 0, 60)),
        core_periphery,
        lambda core, periphery: (core + periphery, pairs(core) + periphery),
        is_random=True,
    ),
)
