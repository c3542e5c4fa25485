"""What pandas and networkx hand over is read rightly, or refused with the call to use."""

import math
from fractions import Fraction

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from hypothesis import given

import pnc
from pnc import Market, PncError
from tests.markets import markets, plain

LINKS = pd.DataFrame({"source": ["Ann", "Bob"], "target": ["Bob", "Cy"], "weight": [1.125, 0.1]})


def content(market):
    values, links = plain(market)
    return values, {frozenset((a, b)): weight for a, b, weight in links}


@given(markets().filter(lambda market: market.links))
def test_a_market_survives_a_frame(market):
    values, links = plain(market)
    frame = pd.DataFrame(links, columns=["source", "target", "weight"])
    assert content(pnc.from_frame(frame, pd.Series(values))) == content(market)


@pytest.mark.parametrize(
    "frame",
    [
        LINKS,
        LINKS.astype({"weight": "float32"}),
        LINKS[["weight", "target", "source"]],
        LINKS.set_index(["source", "target"]),
        LINKS.set_axis([7, 3]),
        nx.to_pandas_adjacency(nx.from_pandas_edgelist(LINKS, edge_attr=True)),
    ],
)
def test_every_shape_of_frame_gives_the_same_market(frame):
    expected = Market.from_links([("Ann", "Bob", "9/8"), ("Bob", "Cy", "1/10")])
    assert content(pnc.from_frame(frame)) == content(expected)


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_a_survey_with_empty_cells_keeps_whoever_names_nobody():
    answers = {"Name": ["Ann", "Bob", "Cy"], "Friend 1": ["Bob", "Ann", None], "Friend 2": math.nan}
    market = pnc.from_frame(pd.DataFrame(answers), table="friends")
    assert market.values == {"Ann": 1, "Bob": 1, "Cy": 0}


@pytest.mark.parametrize("size", [2, 3, 5])
def test_a_numbered_matrix_keeps_its_numbers(size):
    graph = nx.path_graph(size)
    found = pnc.from_frame(nx.to_pandas_adjacency(graph))
    assert content(found) == content(pnc.from_networkx(graph))


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_titles_are_never_people_and_untitled_rows_are_all_links():
    assert pnc.from_frame(pd.DataFrame({"x": ["a", "b"], "y": ["b", "c"]})).names == ("a", "b", "c")
    assert pnc.from_frame(pd.DataFrame([(0, 1, 2), (1, 2, 3), (2, 0, 5)])).total_weight == 10


@pytest.mark.filterwarnings("error::UserWarning")
def test_numbers_as_names_match_whether_int_or_float():
    frame = pd.DataFrame({"source": [1.0, 2.0], "target": [2, 3]})
    assert pnc.from_frame(frame, {1: 5, 3.0: 1}).values == {"1": 6, "2": 2, "3": 2}


def test_values_may_be_a_table_and_what_it_misses_is_said():
    with pytest.warns(UserWarning, match='"Bob", "Cy"'):
        market = pnc.from_frame(LINKS, pd.DataFrame({"id": ["Ann"], "value": [4]}))
    assert market.total_intrinsic == 4


@pytest.mark.parametrize("kind", [dict, pd.Series])
def test_values_that_match_nobody_are_asked_about(kind):
    with pytest.raises(PncError, match='unmatched="match" or "add" or "skip"'):
        pnc.from_frame(LINKS, kind({"ANN": 4}))
    market = pnc.from_frame(LINKS, kind({"ANN": 4}), unmatched="match")
    assert (market.consumers, market.total_intrinsic) == (3, 4)


def test_read_warns_of_what_it_changed_and_asks_in_python(tmp_path):
    path = tmp_path / "ties.csv"
    path.write_text("source,target,strength\nAnn,Bob,2\nBob,Ann,3\nCy,Cy,1\n")
    with pytest.raises(PncError, match='repeats="sum"'):
        pnc.read(path)
    with pytest.warns(UserWarning) as caught:
        assert pnc.read(path, repeats="sum").total_weight == 5
    said = " ".join(str(each.message) for each in caught)
    assert all(words in said for words in ('"strength"', "self-loop", "Merged"))
    assert {each.filename for each in caught} == {__file__}


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_a_doubt_names_the_argument_that_settles_it():
    frame = pd.DataFrame({"source": ["a", "a"], "target": ["b", "b"], "weight": [1, 2]})
    with pytest.raises(PncError, match='repeats="sum"'):
        pnc.from_frame(frame)
    assert pnc.from_frame(frame, repeats="sum").total_weight == 3


@pytest.mark.parametrize("missing", [math.nan, np.float32("nan"), None, pd.NA, pd.NaT])
def test_a_missing_name_is_refused(missing):
    for make in (
        lambda: Market.from_links([("Ann", missing)]),
        lambda: Market.from_links([], {missing: 1}),
        lambda: pnc.from_frame(LINKS, {missing: 1}),
        lambda: pnc.from_frame(LINKS.assign(target=["Bob", missing])),
    ):
        with pytest.raises(PncError, match=r"missing|empty"):
            make()


@pytest.mark.parametrize("missing", [math.nan, pd.NA])
def test_a_missing_node_is_refused(missing):
    with pytest.raises(PncError, match="name is missing"):
        pnc.from_networkx(nx.Graph([("Ann", missing)]))


def test_values_may_be_a_series():
    market = Market.from_links([(1, 2)], pd.Series([0.1, 3], index=[2, 9]))
    assert market.values == {"1": 1, "2": Fraction(11, 10), "9": 3}
    with pytest.raises(PncError, match='"Ann" more than once'):
        Market.from_links([], pd.Series([1, 2], index=["Ann", "Ann"]))


@pytest.mark.parametrize(
    "call",
    [
        pnc.solve,
        pnc.compare,
        pnc.explain,
        pnc.paper_bound,
        pnc.tight_bound,
        pnc.to_networkx,
        pnc.to_pyvis,
        Market.from_links,
        lambda given: pnc.simulate(given, [1]),
        lambda given: pnc.remaining(given, [1]),
    ],
)
def test_a_graph_or_frame_in_the_wrong_place_names_the_right_call(call):
    with pytest.raises(PncError, match="from_networkx"):
        call(nx.grid_2d_graph(2, 2))
    with pytest.raises(PncError, match="from_frame"):
        call(LINKS)


def test_the_two_readers_name_each_other():
    with pytest.raises(PncError, match="from_frame"):
        pnc.from_networkx(LINKS)
    with pytest.raises(PncError, match="from_networkx"):
        pnc.from_frame(nx.path_graph(3))


@pytest.mark.filterwarnings("error::UserWarning")
def test_attributes_match_in_any_case_and_the_exact_spelling_wins():
    graph = nx.Graph([("a", "b", {"Weight": 2}), ("b", "c", {"WEIGHT": 9, "weight": 3})])
    graph.nodes["a"]["Intrinsic"] = 5
    assert pnc.from_networkx(graph).values == {"a": 7, "b": 5, "c": 3}
    assert pnc.from_networkx(graph, weight=None).total_weight == 2
