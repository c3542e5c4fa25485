from collections import Counter
from fractions import Fraction
from itertools import product

import networkx as nx
import pytest

import pnc
from pnc.networks import FAMILIES, checked_settings, example, generate, with_amounts
from tests.networks.pictures import nearest_pair


def graph(family, seed=0, **settings):
    return pnc.to_networkx(generate(family, settings, seed).market)


@pytest.mark.parametrize("family", FAMILIES.values(), ids=FAMILIES)
def test_every_corner_of_the_sliders_builds_or_is_refused_plainly(family):
    names = [each.name for each in family.parameters]
    corners = [(each.lowest, each.default, each.slider_highest) for each in family.parameters]
    for values in product(*corners):
        try:
            scene = generate(family.name, dict(zip(names, values, strict=True)))
        except pnc.PncError as error:
            assert "must be at least" in str(error)
            continue
        assert scene.market.is_unweighted
        assert scene.title.startswith(family.title)
        if family.name != "cliques":
            assert scene.market.consumers == family.size(*values)[0]
        if scene.positions:
            assert len(scene.positions) == len(scene.market.names)
            assert nearest_pair(scene) >= 70


@pytest.mark.parametrize("name", FAMILIES)
def test_the_seed_decides_a_random_family_and_no_other(name):
    assert generate(name, seed=1) == generate(name, seed=1)
    differs = generate(name, seed=1).market != generate(name, seed=2**70).market
    assert differs == FAMILIES[name].is_random


@pytest.mark.parametrize(
    ("made", "expected"),
    [
        (graph("path", n=9), nx.path_graph(9)),
        (graph("cycle", n=9), nx.cycle_graph(9)),
        (graph("star", n=9), nx.star_graph(8)),
        (graph("complete", n=5), nx.complete_graph(5)),
        (graph("complete-bipartite", a=2, b=4), nx.complete_bipartite_graph(2, 4)),
        (graph("grid", rows=3, columns=4), nx.grid_2d_graph(3, 4)),
        (graph("erdos-renyi", n=7, p=1), nx.complete_graph(7)),
        (graph("erdos-renyi", n=7, p="1e-400"), nx.empty_graph(7)),
        (graph("small-world", n=9, k=2, p=0), nx.circulant_graph(9, [1, 2])),
    ],
)
def test_shapes(made, expected):
    assert nx.is_isomorphic(made, expected)


def test_random_networks_have_their_marks():
    for seed in range(30):
        assert nx.is_tree(graph("random-tree", seed))
        forest = graph("forest", seed, trees=4)
        assert nx.is_forest(forest)
        assert nx.number_connected_components(forest) == 4
        assert min(dict(graph("barabasi-albert", seed, n=60, beta=5).degree).values()) == 5
        degrees = dict(graph("core-periphery", seed).degree)
        assert {degrees[name] for name in degrees if not name.startswith("C")} == {1}


def test_every_pair_has_the_same_chance():
    counts = Counter(
        link for seed in range(400) for link in graph("erdos-renyi", seed, n=5, p="1/4").edges
    )
    assert len(counts) == 10
    assert all(70 < count < 130 for count in counts.values())


def test_a_large_sparse_network_is_not_built_pair_by_pair():
    assert 4500 < generate("erdos-renyi", {"n": 100_000, "p": 1e-6}).market.links < 5500


@pytest.mark.parametrize(
    ("family", "settings", "words"),
    [
        ("web", {}, "Choose from.*spider"),
        ("spider", {"n": 3}, 'no setting "n". It has k'),
        ("spider", {"k": "many"}, "k.*not a number"),
        ("spider", {"k": 2.5}, "k is 2.5.*whole"),
        ("spider", {"k": 0}, "k is 0.*from 1"),
        ("erdos-renyi", {"p": "1.5"}, "p is 1.5.*0 to 1"),
        ("erdos-renyi", {"p": float("nan")}, "p.*not a number"),
        ("barabasi-albert", {"n": 3, "beta": 3}, "n is 3.*at least 4"),
        ("complete", {"n": 400_000}, "links; the limit"),
        ("erdos-renyi", {"n": 400_000, "p": 0.5}, "links; the limit"),
        ("grid", {"rows": 10**6, "columns": 10**6}, "consumers; the limit"),
    ],
)
def test_bad_settings_are_named(family, settings, words):
    with pytest.raises(pnc.PncError, match=words):
        generate(family, settings)


def test_a_bad_seed_is_named():
    with pytest.raises(pnc.PncError, match="seed"):
        generate("forest", seed=-1)


def test_settings_are_exact():
    assert checked_settings("erdos-renyi", {"p": 0.1}) == {"n": 20, "p": Fraction(1, 10)}


@pytest.mark.parametrize(
    ("span", "expected"),
    [
        ((2, 2), {2}),
        ((1, 3), {1, 2, 3}),
        (("1/2", "2/3"), {Fraction(3, 6), Fraction(4, 6)}),
        ((2**70, 2**70 + 1), {2**70, 2**70 + 1}),
    ],
)
def test_amounts_fill_their_range_and_leave_the_rest(span, expected):
    market = example("karate").market
    valued, weighed = with_amounts(market, span, None, 1), with_amounts(market, None, span, 1)
    assert (
        set(valued.amounts(valued.intrinsic)) == set(weighed.amounts(weighed.weights)) == expected
    )
    assert list(valued.named_links()) == list(market.named_links())
    assert with_amounts(market, span, span, 1) == with_amounts(valued, None, span, 1)


def test_amounts_keep_groups():
    market = generate("cliques", {"k": 20}).market
    changed = with_amounts(market, (1, 1), (2, 2))
    assert (changed.total_intrinsic, changed.total_weight) == (market.consumers, 2 * market.links)


def test_a_backward_range_is_refused():
    with pytest.raises(pnc.PncError, match="lowest weight, 3, is above"):
        with_amounts(example("spider").market, weights=(3, 1))
