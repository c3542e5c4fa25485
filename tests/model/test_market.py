import copy
import pickle
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import pnc
from pnc import Market, PncError
from pnc.model.amounts import brief_amount, format_amount, to_amount, to_prices
from tests.markets import markets, plain


@given(st.fractions(min_value=0))
def test_amounts_read_back(amount):
    assert Fraction(format_amount(amount)) == to_amount(format_amount(amount)) == amount


@pytest.mark.parametrize(
    ("given_", "text"),
    [(0.1, "0.1"), (np.float32(0.1), "0.1"), (np.int64(7), "7"), ("4/6", "2/3"), ("1e3", "1000")],
)
def test_amounts_are_written_plainly(given_, text):
    assert format_amount(to_amount(given_)) == text


def test_amounts_of_any_size_can_be_written():
    assert format_amount(10**5000) == "1" + "0" * 5000
    assert brief_amount(Fraction(2**63)) == "≈9.223e18"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("3, x", 'Price 2 is "x"'),
        ("3,,1", "Price 2 is empty"),
        ("-1", "Price 1 is negative"),
        ("1/0", "divides by zero"),
        ("nan", "not a number"),
        ("1e999999999", "digits"),
    ],
)
def test_bad_prices_are_named(text, cause):
    with pytest.raises(PncError, match=cause):
        to_prices(text)


def test_price_lists_take_any_separator():
    assert to_prices("(5; 2 1 / 2, 0)") == (5, 2, Fraction(1, 2), 0)


@pytest.mark.parametrize(
    ("links", "cause"),
    [
        ([("a", "b", -1)], '"a" and "b" is negative'),
        ([("a", "a")], "themselves"),
        ([("a", "b"), ("b", "a")], "listed twice"),
        ([(1, "1")], 'called "1"'),
        ([("a", "")], "empty name"),
    ],
)
def test_bad_links_are_named(links, cause):
    with pytest.raises(PncError, match=cause):
        Market.from_links(links)


@pytest.mark.parametrize(
    ("link", "cause"),
    [
        (("a", "b", 1, 1), "evenly"),
        (("a", "a", 1, 1), "evenly"),
        (("a", "b", 1, 3), "more neighbours"),
        (("a", "c", 1, 1), "not one of the groups"),
    ],
)
def test_impossible_groups_are_refused(link, cause):
    with pytest.raises(PncError, match=cause):
        Market.from_groups({"a": (3, 0), "b": (2, 0)}, [link])


@given(markets())
def test_networkx_round_trip_leaves_the_graph_alone(market):
    graph = pnc.to_networkx(market)
    before = copy.deepcopy(graph)
    assert plain(pnc.from_networkx(graph)) == plain(market)
    assert nx.utils.graphs_equal(graph, before)


@given(markets())
def test_markets_survive_pickling(market):
    assert pickle.loads(pickle.dumps(market)) == market


@pytest.mark.parametrize("amount", ["1e3000", "1e-3000"])
def test_one_long_amount_cannot_swell_a_large_market(monkeypatch, amount):
    monkeypatch.setenv("PNC_UNPACKED_MB", "1")
    assert Market.from_links([("a", "b", amount)]).total_weight == Fraction(amount)
    with pytest.raises(PncError, match="too many digits"):
        Market.from_links([("a", "b", amount), *(("a", other) for other in range(500))])
