"""A market comes back from networkx as it went in, and a graph is read as its file would be."""

import io
import json
from fractions import Fraction

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import pnc
from pnc import Market, PncError
from tests.formats.readings import facts, read
from tests.markets import markets

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

FORMATS = {
    "GraphML": (nx.write_graphml, nx.read_graphml),
    "GEXF": (nx.write_gexf, nx.read_gexf),
    "GML": (nx.write_gml, nx.read_gml),
    "JSON": (
        lambda graph, file: file.write(
            json.dumps(nx.node_link_data(graph, edges="edges")).encode()
        ),
        lambda file: nx.node_link_graph(json.load(file), edges="edges"),
    ),
}


def both_readings(graph, kind):
    write, load = FORMATS[kind]
    write(graph, file := io.BytesIO())
    content = file.getvalue()
    return facts(pnc.from_networkx(load(io.BytesIO(content)))), facts(read(content).market)


@pytest.mark.parametrize("kind", FORMATS)
def test_networkx_can_write_whole_amounts(kind):
    market = Market.from_links([("Ann", "Bob", 2), ("Bob", "Cy")], {"Ann": 3, "Di": 0})
    assert both_readings(pnc.to_networkx(market), kind) == (facts(market), facts(market))


@pytest.mark.parametrize("kind", FORMATS)
@given(market=markets())
def test_as_floats_any_amount_comes_back_exactly(kind, market):
    graph = pnc.to_networkx(market, floats=True)
    assert both_readings(graph, kind) == (facts(market), facts(market))


def test_an_edited_float_counts_and_its_old_text_does_not():
    graph = pnc.to_networkx(Market.from_links([("a", "b", "1/3")]), floats=True)
    graph.edges["a", "b"]["weight"] = 5
    with pytest.warns(UserWarning, match="weight_exact"):
        assert pnc.from_networkx(graph).total_weight == 5


@pytest.mark.parametrize("attribute", ["value", "Strength"])
def test_weights_under_another_name_are_found_as_in_a_file(attribute):
    graph = nx.Graph([("a", "b", {attribute: 5, "id": 7}), ("b", "c", {attribute: 2, "id": 8})])
    with pytest.warns(UserWarning, match=attribute):
        ours, files = both_readings(graph, "GML")
    assert ours == files
    assert sum(ours[1].values()) == 7
    assert pnc.from_networkx(graph, weight=None).total_weight == 2


def test_several_attributes_of_numbers_are_asked_about():
    graph = nx.Graph([("a", "b", {"calls": 5, "texts": 7})])
    with pytest.raises(PncError, match='"calls", "texts"'):
        pnc.from_networkx(graph)
    assert pnc.from_networkx(graph, weight="texts").total_weight == 7


@pytest.mark.parametrize("argument", ["weight", "value"])
def test_an_attribute_that_nothing_has_is_refused(argument):
    graph = nx.Graph([("a", "b", {"strength": 2})])
    nx.set_node_attributes(graph, 1, "strength")
    with pytest.raises(PncError, match=r'"strenght".*"strength"'):
        pnc.from_networkx(graph, **{argument: "strenght"})


def test_the_nodes_value_is_pointed_out_and_counts_only_when_named():
    graph = nx.path_graph(2)
    nx.set_node_attributes(graph, 3, "value")
    with pytest.warns(UserWarning, match='value="value"'):
        assert pnc.from_networkx(graph).total_intrinsic == 0
    assert pnc.from_networkx(graph, value="value").total_intrinsic == 6


@pytest.mark.parametrize("kind", [nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_directed_or_parallel_links_need_a_rule(kind):
    graph = kind([("a", "b", {"weight": 5}), ("b", "a", {"weight": 1})])
    with pytest.raises(PncError, match='repeats="sum" or "max"'):
        pnc.from_networkx(graph)
    with pytest.raises(PncError, match='"most"'):
        pnc.from_networkx(graph, repeats="most")
    rules = ("sum", "max", "min", "mean")
    assert [pnc.from_networkx(graph, repeats=rule).total_weight for rule in rules] == [6, 5, 1, 3]


@given(st.lists(st.tuples(st.sampled_from("abc"), st.sampled_from("abc"), st.integers(1, 9))))
def test_the_mean_of_repeated_links_is_the_naive_one(links):
    graph = nx.MultiDiGraph()
    graph.add_weighted_edges_from(links)
    expected = {}
    for pair in ({"a", "b"}, {"a", "c"}, {"b", "c"}):
        if weights := [weight for a, b, weight in links if {a, b} == pair]:
            expected[frozenset(pair)] = Fraction(sum(weights), len(weights))
    assert facts(pnc.from_networkx(graph, repeats="mean"))[1] == expected
