from itertools import combinations
from math import dist
from unittest.mock import Mock

import networkx as nx
import numpy as np
import pytest
from hypothesis import given

import pnc
from pnc.layout import extend, layout, part, stress
from tests.markets import markets

GRAPHS = {
    "path": nx.path_graph(40),
    "star": nx.star_graph(400),
    "clique": nx.complete_graph(9),
    "grid": nx.convert_node_labels_to_integers(nx.grid_2d_graph(18, 20)),
    "tree": nx.random_labeled_tree(60, seed=1),
    "large tree": nx.random_labeled_tree(500, seed=1),
    "crowd": nx.barabasi_albert_graph(500, 3, seed=1),
    "pieces": nx.gnm_random_graph(120, 70, seed=1),
    "loners": nx.empty_graph(30),
}


def closest(positions):
    return min((dist(a, b) for a, b in combinations(positions, 2)), default=100)


def crossings(market):
    at = np.array(layout(market))

    def parts(link, ends):
        along, away = at[link[1]] - at[link[0]], at[ends] - at[link[0]]
        return np.prod(np.sign(along[0] * away[:, 1] - along[1] * away[:, 0])) < 0

    return sum(parts(a, b) and parts(b, a) for a, b in combinations(market.ends, 2))


@pytest.mark.parametrize("name", GRAPHS)
def test_layouts_repeat_and_keep_people_apart(name):
    positions = layout(pnc.from_networkx(GRAPHS[name]))
    assert positions == layout(pnc.from_networkx(GRAPHS[name]))
    assert closest(positions) >= 65


@given(markets(most=10))
def test_nobody_overlaps_in_a_small_market(market):
    assert closest(layout(market)) >= 65


@pytest.mark.parametrize("size", [5, 12, 20, 30])
def test_trees_have_no_crossings(size):
    for seed in range(5):
        assert crossings(pnc.from_networkx(nx.random_labeled_tree(size, seed=seed))) == 0


def test_components_are_packed_into_a_landscape():
    width, height = np.ptp(layout(pnc.from_networkx(GRAPHS["pieces"])), axis=0)
    assert 0.9 < width / height < 2.5


def test_newcomers_move_nobody_and_stand_near_their_friends():
    market = pnc.Market.from_links([("a", "b"), ("b", "c"), ("c", "new")])
    known = {"a": (0, 0), "b": (100, 0), "c": (900, 0)}
    *old, new = extend(market, known)
    assert old == list(known.values())
    assert 95 < dist(new, known["c"]) < 150


def test_past_the_limit_the_keenest_are_drawn_and_each_keeps_a_link(monkeypatch):
    monkeypatch.setattr(part, "DRAWN_CONSUMERS", 20)
    monkeypatch.setattr(part, "DRAWN_LINKS", 25)
    market = pnc.from_networkx(nx.gnp_random_graph(60, 0.5, seed=1))
    drawn, rows = part.drawn_part(market)
    assert (len(drawn), len(rows)) == (20, 25)
    assert market.start_values[drawn].min() >= np.delete(market.start_values, drawn).max()
    assert set(market.ends[rows].ravel()) == set(drawn)
    assert len(layout(market)) == 60


def test_a_crowd_of_small_components_gets_one_try_each(monkeypatch):
    monkeypatch.setattr(stress, "_majorise", tried := Mock(wraps=stress._majorise))
    positions = layout(pnc.from_networkx(nx.disjoint_union_all([nx.lollipop_graph(4, 3)] * 30)))
    assert tried.call_count == 30
    assert closest(positions) >= 65
