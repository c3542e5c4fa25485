"""Each parser against random networks written independently, and against damaged files."""

import gzip
import json
import random
import re
from contextlib import suppress
from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pnc import Market, PncError
from pnc.formats import ReadOptions, apply_values, read_network
from pnc.formats.lines import parse_lines
from tests.formats.readings import facts, read, workbook

PEOPLE = ["Ann", "Bob Ray", "007", "7", "Zoë", "李雷", "desk#4", "O'Neil", "Lee, Al"]
WEIGHTS = ["1", "2", "0.5", "12.75", "0.10000000000000000001", "1e3"]


@st.composite
def networks(draw):
    """Names, and links between their places. Everybody has a link."""
    names = draw(st.lists(st.sampled_from(PEOPLE), min_size=3, max_size=7, unique=True))
    pairs = [
        p for p in combinations(range(len(names)), 2) if p[1] == p[0] + 1 or draw(st.booleans())
    ]
    return names, [(a, b, draw(st.sampled_from(WEIGHTS))) for a, b in draw(st.permutations(pairs))]


def expected(names, links):
    return facts(Market.from_links([(names[a], names[b], weight) for a, b, weight in links]))


def each(template, items):
    return "".join(template.format(*item) for item in items)


def named(names, links):
    return [(names[a], names[b], weight) for a, b, weight in links]


def from_one(links):
    return [(a + 1, b + 1, weight) for a, b, weight in links]


def matrix(names, links):
    cells = {pair: weight for a, b, weight in links for pair in ((a, b), (b, a))}
    span = range(len(names))
    return [["", *names], *([names[a], *(cells.get((a, b), "0") for b in span)] for a in span)]


def edge_list(names, links):
    return [["source", "target", "weight"], *map(list, named(names, links))]


def text_table(rows, separator=",", end="\n"):
    def cell(text):
        return f'"{text}"' if separator in text or (separator == " " and not text) else text

    return "".join(separator.join(map(cell, row)) + end for row in rows)


WRITERS = {
    "gml": lambda names, links: (
        "graph [\n"
        + each(' node [ id {} label "{}" ]\n', enumerate(names))
        + each(" edge [ source {} target {} value {} ]\n", links)
        + "]"
    ),
    "graphml": lambda names, links: (
        '<graphml><key id="w" attr.name="weight"/><graph>'
        + each('<node id="{1}"/>', enumerate(names))
        + each('<edge source="{}" target="{}"><data key="w">{}</data></edge>', named(names, links))
        + "</graph></graphml>"
    ),
    "gexf": lambda names, links: (
        "<gexf><graph><nodes>"
        + each('<node id="{}" label="{}"/>', enumerate(names))
        + "</nodes><edges>"
        + each('<edge source="{}" target="{}" weight="{}"/>', links)
        + "</edges></graph></gexf>"
    ),
    "pajek": lambda names, links: (
        f"*Vertices {len(names)}\n"
        + each('{} "{}"\n', enumerate(names, 1))
        + "*Edges\n"
        + each("{} {} {}\n", from_one(links))
    ),
    "dot": lambda names, links: (
        "graph {\n" + each(' "{}" -- "{}" [weight={}];\n', named(names, links)) + "}"
    ),
    "json": lambda names, links: json.dumps(
        {
            "nodes": [{"name": name} for name in names],
            "links": [{"source": a, "target": b, "value": weight} for a, b, weight in links],
        }
    ),
    "networkx": lambda names, links: each("{};{};{{'weight': {}}}\n", named(names, links)),
    "csv": lambda names, links: text_table(edge_list(names, links)),
    "matrix": lambda names, links: text_table(matrix(names, links)),
}


def matrix_market(names, links):
    size = f"{len(names)} {len(names)} {len(links)}\n"
    return f"%%MatrixMarket matrix coordinate real general\n{size}" + each(
        "{} {} {}\n", from_one(links)
    )


@pytest.mark.parametrize("kind", WRITERS)
@given(network=networks(), end=st.sampled_from(["\n", "\r\n", "\r"]), packed=st.booleans())
def test_each_format_reads_what_was_written(kind, network, end, packed):
    data = WRITERS[kind](*network).replace("\n", end).encode()
    assert facts(read(gzip.compress(data) if packed else data).market) == expected(*network)


@given(networks())
def test_matrix_market_reads_what_was_written(network):
    numbers = [str(number + 1) for number in range(len(network[0]))]
    assert facts(read(matrix_market(*network)).market) == expected(numbers, network[1])


@pytest.mark.parametrize("layout", [edge_list, matrix])
@given(network=networks(), data=st.data())
def test_a_table_reads_the_same_however_it_is_saved(layout, network, data):
    def pick(*choices):
        return data.draw(st.sampled_from(choices))

    rows, separator = layout(*network), pick(",", ";", "\t", " ")
    if pick(False, True):
        rows = [[re.sub(r"^(\d+)\.", r"\1,", cell) for cell in row] for row in rows]
    if layout is edge_list and pick(False, True):
        order = data.draw(st.permutations(range(3)))
        rows = [[row[place] for place in order] for row in rows]
        rows[0] = list(map(pick(str.upper, str.title), rows[0]))
    elif layout is edge_list and pick(False, True):
        rows = rows[1:]
    if separator != " ":
        left, right = pick([], [""]), pick([], ["", ""])
        rows = [left + row + right for row in rows]
    rows.insert(data.draw(st.integers(0, len(rows))), [])
    rows = pick([], [["Friends"], []], [["Our class in spring"]]) + rows
    text = text_table(rows, separator, pick("\n", "\r\n", "\r"))
    assert facts(read(text.encode(pick("utf-8", "utf-8-sig", "utf-16"))).market) == expected(
        *network
    )


SPLINTERS = [
    *b"[ ] { } < > \" ' , ; = -- -> # % * \\ 0 -1 1e999999999 . / null true [] {} &#0;".split(),
    *(b"\n", b"\r", b"\t", b" ", b"\0", b"\xff", "²".encode(), b"9" * 5000, b"\\ud800", b'""'),
]
SETTINGS = [
    ReadOptions(),
    ReadOptions(),
    ReadOptions(repeats="mean", decimal="comma", header="yes"),
    ReadOptions(table="matrix"),
    ReadOptions(table="links", header="no", weight_column="3"),
]


def damaged(data, chance):
    parts = re.findall(rb"\w+|\W", data)
    for _ in range(chance.randint(1, 3)):
        at = chance.randrange(len(parts) + 1)
        new = chance.choice([[], [chance.choice(SPLINTERS)], [chance.choice(parts or [b""])]])
        parts[at : at + chance.choice([0, 1, 1, 3, 1000])] = new
    return b"".join(parts)


def survives(data, chance):
    """Whether the data loads. Any failure but a PncError that can be printed is a fault."""
    with suppress(PncError):
        parse_lines(data.decode(errors="replace"))
    with suppress(PncError):
        apply_values(Market.from_links([("Ann", "7")]), data, chance.choice(SETTINGS))
    try:
        reading = read_network(data, chance.choice(SETTINGS))
    except PncError as error:
        assert str(error).encode()
        return False
    assert " ".join(reading.notices + reading.market.names + reading.weight_columns).encode()
    return True


@pytest.mark.parametrize("kind", [*WRITERS, "matrix market", "workbook", "values", "numbers"])
def test_damage_is_refused_or_read_but_never_crashes(kind):
    network = PEOPLE[:3], [(0, 1, "2"), (1, 2, "0.5")]
    others = {
        "matrix market": matrix_market(*network).encode(),
        "workbook": workbook(S=edge_list(*network)),
        "values": b"id,label,value\n7,Ann,2\n8,Bob,0.5\n",
        "numbers": b"% sym\n% 2 3 3\n3 2\n0 1 0\n1 0 1\n0 1 0\n",
    }
    data, chance = others.get(kind) or WRITERS[kind](*network).encode(), random.Random(kind)
    outcomes = {survives(damaged(data, chance), chance) for _ in range(250)}
    assert False in outcomes
