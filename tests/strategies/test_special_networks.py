"""When the strategies for special networks apply. tests/paper checks what they earn."""

from fractions import Fraction

import networkx as nx
import pytest
from hypothesis import given

import pnc
from pnc.networks import example
from pnc.strategies import STRATEGIES, applicable
from pnc.strategies.erdos_renyi import erdos_renyi_prices
from pnc.strategies.split import split_table
from tests import oracle
from tests.markets import plain
from tests.paper.cases import is_split, network, seeds

SPECIAL = ["split", "forest", "erdos-renyi", "barabasi-albert"]


def test_shapes_are_recognised_on_every_network_of_up_to_seven():
    for graph in nx.graph_atlas_g()[1:]:
        names = applicable(pnc.from_networkx(graph))
        assert ("split" in names) == is_split(graph)
        assert ("forest" in names) == nx.is_forest(graph)


@given(seeds)
def test_cycles_are_found_in_sparse_networks(seed):
    market = network("erdos-renyi", seed, n=200, p=0.005)
    assert ("forest" in applicable(market)) == nx.is_forest(pnc.to_networkx(market))


@pytest.mark.parametrize("name", SPECIAL)
@pytest.mark.parametrize(
    ("market", "reason"),
    [
        (pnc.Market.from_links([("a", "b", 2)]), "weigh 1"),
        (pnc.Market.from_links([("a", "b")], {"a": 1}), "same intrinsic value"),
        (pnc.Market.from_links([]), "nobody"),
    ],
)
def test_weights_and_values_are_obstacles(name, market, reason):
    with pytest.raises(pnc.PncError, match=reason):
        pnc.solve(market, name)
    assert STRATEGIES[name].promise(market) is None


@pytest.mark.parametrize(
    ("name", "market", "reason"),
    [
        ("split", network("cycle", n=4), "clique"),
        ("split", network("cliques", k=20), "groups"),
        ("forest", network("cycle", n=4), "cycle"),
        ("forest", network("cliques", k=20), "groups"),
        ("erdos-renyi", network("path", n=9), "denser"),
        ("erdos-renyi", network("path", n=1), "no links"),
        ("barabasi-albert", network("path", n=1), "at least one link"),
    ],
)
def test_the_wrong_shape_is_an_obstacle(name, market, reason):
    assert reason in STRATEGIES[name].obstacle(market)


@pytest.mark.parametrize("value", [0, Fraction(1, 10**30), 10**400])
@pytest.mark.parametrize(
    "market", [("path", {"n": 1}), ("complete", {"n": 6}), ("cliques", {"k": 200})]
)
def test_extreme_sizes_and_values(market, value):
    market = network(market[0], value=value, **market[1])
    for name in set(SPECIAL) & set(applicable(market)):
        solution, promise = pnc.solve(market, name), STRATEGIES[name].promise(market)
        assert solution.revenue <= solution.upper_bound
        assert promise is None or promise.ratio >= 1


@pytest.mark.parametrize("name", ["erdos-renyi", "barabasi-albert"])
def test_nothing_is_promised_of_a_network_that_the_model_would_not_make(name):
    market = network("cliques", k=6)
    assert name in applicable(market)
    assert STRATEGIES[name].promise(market) is None


def test_a_chosen_delta():
    market = network("complete", n=11)
    assert erdos_renyi_prices(market, "0.3") == (7,)
    with pytest.raises(pnc.PncError, match="below 1"):
        erdos_renyi_prices(market, 1)


@given(seeds)
def test_every_option_in_the_split_table_can_be_played(seed):
    market = network("split", seed, clique=4, outside=5, p=0.5)
    rows = list(split_table(market))
    values, links = plain(market)
    for row in rows:
        gone = {market.names[each.member] for each in rows[row.size :]}
        left = {name: 0 for name in values if name not in gone}
        assert row.best.revenue == oracle.optimum(left, links)
        assert row.best in row.options
        for price, sold, then, revenue in row.options:
            assert not price or len(oracle.play(left, links, [price])[0]) == sold
            assert revenue == price * sold + (rows[then - 1].best.revenue if then else 0)


def test_the_table_refuses_other_networks():
    with pytest.raises(pnc.PncError, match="clique"):
        list(split_table(example("spider").market))
