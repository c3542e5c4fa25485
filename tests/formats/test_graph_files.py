import json

import networkx as nx
import pytest
from networkx.readwrite.gexf import GEXF

from pnc import from_networkx
from tests.formats.readings import assert_reads, facts, read, refusal


def graphml(body, keys=""):
    return f'<graphml>{keys}<graph edgedefault="undirected">{body}</graph></graphml>'


def gexf(nodes, edges, attributes=""):
    return f"<gexf><graph>{attributes}<nodes>{nodes}</nodes><edges>{edges}</edges></graph></gexf>"


AB = '<node id="a"/><node id="b"/>'
MTX = "%%MatrixMarket matrix "

READINGS = [
    (
        'graph [ directed 1 # note\n node [ id 1 label "Zo&#235; &amp; Co" Intrinsic 3 value 9 ]'
        ' node [ id 2 label "A]" graphics [ w 30 ] ]'
        " edge [ source 1 target 2 WEIGHT 0.1 value 7 ] ]",
        '"Zoë & Co" A] 0.1 / "Zoë & Co" = 3',
    ),
    (
        'graph[node[id 1 label "Al"]node[id 2 label "Al"]edge[source 1 target 2]]',
        '"Al (1)" "Al (2)"',
    ),
    (
        'graph [ node [ id 0 label "Box" isGroup 1 ] node [ id 1 gid 0 ] node [ id 2 ]'
        " edge [ source 0 target 2 ] edge [ source 1 target 3 id 8 ] ]",
        "1 3 / 2",
    ),
    (
        graphml(
            AB + '<edge source="a" target="b"/><edge source="b" target="c"><data key="w">'
            "0.30000000000000000001</data></edge>",
            '<key id="w" for="edge" attr.name="Weight"><default>4</default></key>'
            '<key id="v" for="node" attr.name="intrinsic"><default>2</default></key>',
        ),
        "a b 4 / b c 0.30000000000000000001 / a = 2 / b = 2 / c = 2",
    ),
    (graphml(f'<node id="box"><graph>{AB}</graph></node><edge source="a" target="b"/>'), "a b"),
    ('\n<?xml version="1.0" encoding="UTF-16"?><!-- x -->' + graphml(AB), "a / b"),
    (
        gexf(
            '<node id="0" label="Ann"><attvalues><attvalue for="0" value="5"/></attvalues></node>'
            '<node id="1" label="Bob"/>',
            '<edge source="0" target="1"/><edge source="1" target="2" weight="2.5"/>',
            '<attributes class="node"><attribute id="0" title="intrinsic"><default>1</default>'
            "</attribute></attributes>",
        ),
        "Ann Bob / Bob 2 2.5 / Ann = 5 / Bob = 1 / 2 = 1",
    ),
    (gexf(f'<node id="box"><nodes>{AB}</nodes></node>', '<edge source="a" target="b"/>'), "a b"),
    (
        gexf(
            '<node id="a" pid="box"/><node id="box"/>',
            '<edge source="a" target="b" start="2001"><attvalue for="0" value="2"/>'
            '<attvalue for="0" value="3"/></edge><edge source="b" target="c"/>',
            '<attributes class="edge"><attribute id="0" title="Weight"><default>4</default>'
            "</attribute></attributes>",
        ),
        "a b 5 / b c 4",
    ),
    (
        '% note\n*Network x\n*Vertices 4\n1 "Ann Lee" 0.1 0.2 0.5 box ic Red\n2 Bob\n'
        "*Edges\n1 2 2 c Blue\n2 3 c Red\n*Partition p\n*Vertices 4\n1\n1\n2\n2\n",
        '"Ann Lee" Bob 2 / Bob 3 / 4',
    ),
    ("*Vertices 3\n*Arcslist\n1 2 3\n2 1\n", "1 2 / 1 3"),
    ("*Vertices 3\n*Matrix\n0 2 0\n2 0 0\n0 1 0\n", "1 2 2 / 2 3"),
    ("*Vertices 3 1\n*Matrix\n4 5\n", "1 2 4 / 1 3 5"),
    ('*Vertices 2\n0 "a"\n1 "b"\n*Edges\n0 1\n', "a b"),
    (MTX + "coordinate real general\n3 3 3\n1 2 .5\n2 1 .5\n3 3 1\n", "1 2 0.5 / 3"),
    (MTX + "coordinate pattern general\n1 2 1\n1 1\n", '"row 1" "column 1" / "column 2"'),
    (MTX + "array real symmetric\n3 3\n0\n2\n0\n0\n3\n0\n", "1 2 2 / 2 3 3"),
    (MTX + "array integer general\n2 2\n0\n2\n2\n0\n", "1 2 2"),
    (
        '/* c */ digraph "G" { rankdir=LR; node [shape=box]; a [label="Ann", intrinsic=2]\n'
        'a:p:n -> "b" + "ob" -> {c d} [weight="1.5", penwidth=3] // x\n e }',
        "Ann bob 1.5 / bob c 1.5 / bob d 1.5 / e / Ann = 2",
    ),
    (
        "graph { edge [weight=3]; subgraph cluster_0 { label=Box; edge [weight=2]; a -- b }"
        " b--c; c -- 007 [weight=1]; 7 [label=<<b>Sev</b>>] }",
        "a b 2 / b c 3 / c 007 / Sev",
    ),
    ("graph {a -- b [penwidth=4]}", "a b"),
    ("graph {a -- b [label=4]}", "a b 4"),
    (
        '{"nodes":[{"id":1},{"id":0},{"id":7,"intrinsic":2}],"edges":[{"source":0,"target":7}]}',
        "0 7 / 1 / 7 = 2",
    ),
    ('{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":0,"target":1,"value":2}]}', "a b 2"),
    ('{"nodes":[{"id":1},{"id":2}],"links":[{"source":1,"target":0}]}', "1 0 / 2"),
    ('{"graph":[],"nodes":[{"id":1},{"id":2}],"links":[{"source":1,"target":0}]}', "1 2"),
    ('{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":"a","target":"c"}]}', "a c / b"),
    ('{"nodes":[{"name":"a"},{"name":"a"}],"links":[{"source":0,"target":1}]}', '"a (0)" "a (1)"'),
    ('{"nodes":[{"id":1,"label":"a"},{"id":2}],"edges":[{"from":1,"to":2,"width":3}]}', "a 2"),
    (
        '{"graph":{"nodes":{"a":{},"b":{}},"edges":[{"source":"a","target":"b",'
        '"metadata":{"weight":0.1234567890123456789}}]}}',
        "a b 0.1234567890123456789",
    ),
    (
        '{"elements":[{"data":{"id":"box"}},{"data":{"id":"a","parent":"box"}},'
        '{"data":{"id":"b"}},{"data":{"id":"e","source":"a","target":"b","weight":2}}]}',
        "a b 2",
    ),
    (
        '[{"data":{"id":"box"}},{"data":{"id":"a","parent":"box"}},'
        '{"data":{"source":"a","target":"b"}}]',
        "a b",
    ),
    ('[{"Source":"a","Target":"b","Weight":"2"}]', "a b 2"),
    ('{"edges":[["a","b",2],["b","c",3]]}', "a b 2 / b c 3"),
]


@pytest.mark.parametrize(("text", "expected"), READINGS)
def test_readings(text, expected):
    assert_reads(text, expected)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('graph [ node [ id 1 label "Ann" ] edge [ source 1 ] ]', ["empty", "Ann"]),
        ('graph [ node [ id 1 label "a" ] node [ id 1 label "b" ] ]', ["Two nodes"]),
        ("graph [ edge [ source 1 target 2 weight -1 ] ]", ["negative"]),
        ("graph [ edge [ source 1 target 2 calls 1 texts 2 ] ]", ["--weight-column"]),
        ("graph [ node [ id 1 node [ id 2 ] ] ]", ["brackets"]),
        (graphml(AB + "<hyperedge/>"), ["hyperedge"]),
        (graphml('<node id="a&b"/>'), ["Line 1", "XML"]),
        ("*Vertices 3\n1 a\n", ["cut short"]),
        ("*Vertices 2\n1 a\n2 b\n*Edges\n1\n", ["empty", '"a"']),
        ("*Vertices 2\n*Matrix\n0 1\n1\n", ["cut short"]),
        (MTX + "coordinate real general\n3 3 2\n1 2 1\n", ["cut short"]),
        (MTX + "coordinate real general\n3 3 1\n1 4 1\n", ["outside"]),
        (MTX + "coordinate complex general\n3 3 1\n1 2 1 1\n", ["complex"]),
        ("graph { a -- }", ["DOT"]),
        ('{"nodes":[{"id":"a"}],"links":[{"source":"a","target":null}]}', ["empty", '"a"']),
        ('{"nodes":[{"id":"a"}],"ties":[]}', ["links"]),
        ('{"edges":[{"source":"a","target":"b","weight":NaN}]}', ["NaN"]),
        ('{"edges":[{"source":"a","target":"b","weight":1e999999999}]}', ["digits"]),
        ('{"hello": 1}', ["GraphML"]),
    ],
)
def test_refusals(text, words):
    message = refusal(text)
    assert all(word in message for word in words), message


def test_a_node_attribute_is_a_value_only_when_picked():
    text = "graph [ node [ id 1 value 7 ] node [ id 2 ] edge [ source 1 target 3 ] ]"
    assert '"3"' in assert_reads(text, "1 3 / 2")
    assert read(text).value_columns == ("value",)
    assert_reads(text, "1 3 / 2 / 1 = 7", value_column="Value")
    assert "--value-column value" in refusal(text, value_column="age")


WRITERS = {
    "gml": lambda graph: "\n".join(nx.generate_gml(graph)),
    "graphml": lambda graph: "\n".join(nx.generate_graphml(graph)),
    "gexf": lambda graph: "\n".join(nx.generate_gexf(graph)),
    "gexf 1.1": lambda graph: "\n".join(nx.generate_gexf(graph, version="1.1draft")),
    "newest gexf": lambda graph: "\n".join(nx.generate_gexf(graph, version=max(GEXF.versions))),
    "node-link": lambda graph: json.dumps(nx.node_link_data(graph, edges="edges")),
    "adjacency": lambda graph: json.dumps(nx.adjacency_data(graph)),
    "cytoscape": lambda graph: json.dumps(nx.cytoscape_data(graph)),
    "pajek": lambda graph: "\n".join(nx.generate_pajek(graph)),
    "edge list": lambda graph: "\n".join(nx.generate_edgelist(graph)),
}


@pytest.mark.parametrize("writer", WRITERS)
@pytest.mark.parametrize("make", [nx.karate_club_graph, nx.les_miserables_graph])
def test_what_networkx_writes(writer, make):
    assert facts(read(WRITERS[writer](make())).market) == facts(from_networkx(make()))


@pytest.mark.parametrize("writer", ["gml", "graphml", "gexf", "node-link", "cytoscape"])
def test_a_file_cut_anywhere_is_refused(writer):
    text = WRITERS[writer](nx.path_graph(3))
    for end in range(12, len(text), 3):
        assert refusal(text[:end]), text[:end]


@pytest.mark.parametrize(
    "text",
    [
        "graph [ edge [ source a target b ] ] graph [ node [ id c ] ]",
        "graph { a -- b } graph { c }",
        graphml('<edge source="a" target="b"/></graph><graph><node id="c"/>'),
        "*Network x\n*Vertices 2\n1 a\n2 b\n*Edges\n1 2\n*Network y\n*Vertices 3\n",
    ],
)
def test_only_the_first_graph_is_read(text):
    assert "Only the first" in assert_reads(text, "a b")
