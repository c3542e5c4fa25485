"""The editor's optimistic copy of the network, against Python's `apply`."""

import json
from contextlib import suppress
from fractions import Fraction
from pathlib import Path

import msgspec
from hypothesis import given, settings
from hypothesis import strategies as st

from pnc import Market, PncError
from pnc.editing import LONGEST_NAME, Edit, apply
from pnc.scenario import Scenario
from pnc.views.graph import graph_data
from tests.effort import examples

START = Scenario(Market.from_links([("a", "b"), ("b", "c", 2)], {"c": 1, "7": 0})).placed()

names = st.sampled_from(["a", "b", "c", "7", "007", "Zoë"])
new_names = names | st.sampled_from(
    [" a ", " d", "", "🙂" * LONGEST_NAME, "x" * (LONGEST_NAME + 1)]
)
amounts = st.sampled_from(["0", "0.0", "0/3", "1", "10", "0.50", "2/3", "", "-1", "1/0", "lots"])
spot = {"x": st.integers(-500, 500), "y": st.integers(-500, 500)}


def message(do, **fields):
    return st.fixed_dictionaries({"do": st.just(do), **fields})


edits = st.one_of(
    message("add", name=new_names, value=amounts, **spot),
    message("move", name=names, **spot),
    message("rename", name=names, to=new_names),
    message("remove", name=names),
    message("value", name=names, value=amounts),
    message("link", a=names, b=names, weight=amounts | st.none()),
)


def network(graph):
    labels = [node["label"] for node in graph["nodes"]]
    return (
        [(n["label"], Fraction(n["intrinsic"]), n["x"], n["y"]) for n in graph["nodes"]],
        sorted(
            (*sorted([labels[edge["from"]], labels[edge["to"]]]), Fraction(edge["weight"]))
            for edge in graph["edges"]
        ),
    )


def drafts(node, cases):
    printed = node(Path(__file__).with_name("draft.js"), given=json.dumps(cases))
    return [network(graph) for graph in json.loads(printed)]


@settings(max_examples=examples(25), deadline=None)
@given(st.lists(edits, min_size=25, max_size=40))
def test_however_many_edits_are_pending_the_copy_is_what_python_makes(node, edits):
    scenario, sent, graphs = START, [], [graph_data(START)]
    for edit in edits:
        if edit["do"] == "link" and {edit["a"], edit["b"]} - set(scenario.market.names):
            continue
        with suppress(PncError):
            scenario = apply(scenario, msgspec.convert(edit, Edit))
        sent.append(edit)
        graphs.append(graph_data(scenario))
    spans = [(start, end) for end in range(len(graphs)) for start in range(end + 1)]
    copies = drafts(node, [(graphs[start], sent[start:end]) for start, end in spans])
    assert copies == [network(graphs[end]) for _, end in spans]


def test_what_only_python_can_work_out_waits_for_it(node):
    unknown = [
        {"do": "add", "name": "no spot"},
        {"do": "link", "a": "a", "b": "newcomer"},
        {"do": "value", "name": "a", "value": "1,5"},
        {"do": "text", "text": "x y"},
    ]
    graph = graph_data(START)
    assert drafts(node, [(graph, unknown)]) == [network(graph)]
