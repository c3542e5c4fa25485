"""What PNC writes, it reads back exactly."""

import csv
import io
from fractions import Fraction
from itertools import combinations
from pathlib import Path
from tempfile import TemporaryDirectory

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import pnc
from pnc import Market, PncError, simulate, solve
from pnc.files import scenario_files
from pnc.formats import EXTENSIONS, results, writers
from pnc.formats.lines import parse_lines, write_lines
from pnc.formats.sheets import csv_file
from pnc.scenario import Scenario
from tests.effort import examples
from tests.formats.readings import assert_reads, facts, read, refusal
from tests.markets import amount_kinds

AWKWARD = [
    *["source", "target", "weight", "id", "value", "Total", "007", "7", "0", "1", "2", "3", "-"],
    *["#a", "%a", "=1+1", "+a", "-a", "@a", "'a", "'=a", "''", "'", '\'"a"', '"', "a,b", "a;b"],
    *[" a", "a ", " ", "a b", "a\tb", "a\nb", "a\rb", "e\u0308", "ë", "\0", "a {}", "<&>", "\\"],
    *["---", "graph {", "sep=;", "```", "\ufeffa", "a\u2028b", "a|b", "a,", "“a”", "😀", "1,5"],
]
names = st.sampled_from(AWKWARD) | st.text(min_size=1, max_size=5)
extreme = st.sampled_from([Fraction(10**400), Fraction(1, 10**400), Fraction(5, 4), Fraction(0)])


@st.composite
def awkward_markets(draw):
    people = draw(st.lists(names, min_size=1, max_size=5, unique=True))
    amounts = draw(amount_kinds) | extreme
    pairs = draw(st.permutations(list(combinations(people, 2))))
    links = [(*draw(st.permutations(pair)), draw(amounts)) for pair in pairs if draw(st.booleans())]
    return Market.from_links(links, {name: draw(amounts) for name in people})


@settings(max_examples=examples(200))
@given(awkward_markets())
def test_every_export_reads_back(market):
    assert read(writers.graphml(market)).market == market
    assert read(writers.gexf(market)).market == market
    assert read(writers.links_csv(market), writers.consumers_csv(market)).market == market
    assert facts(read(writers.links_csv(market)).market) == facts(market)
    assert facts(parse_lines(write_lines(market))) == facts(market)


def written_and_read(market, extension):
    with TemporaryDirectory() as folder:
        path = Path(folder, f"out{extension}")
        for name, content in scenario_files(Scenario(market), path).items():
            path.with_name(name).write_bytes(content)
        return pnc.read(path)


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize("extension", [".json", *EXTENSIONS])
@given(market=awkward_markets())
def test_the_file_that_was_asked_for_reads_back_with_no_option(extension, market):
    assert written_and_read(market, extension) == market


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize("extension", [".csv", ".xlsx"])
@pytest.mark.parametrize("name", ["Total", "Sum", "NA", "none", "-", "source", "id", "0", "2.0"])
def test_a_name_that_a_table_could_mistake_reads_back_wherever_it_stands(extension, name):
    for links in ([], [("1", "2")], [("a", "b")], [("a", "b"), ("b", name)], [(name, "a")]):
        for value in (0, 3):
            people = {each: 0 for pair in links for each in pair} | {name: value}
            market = Market.from_links(links, people)
            assert written_and_read(market, extension) == market
            assert facts(read(writers.links_csv(market)).market) == facts(market)


@pytest.mark.parametrize("people", [{"source": 0, "target": 1}, {"a": 0, "b": 0, "?": 0}])
def test_loners_are_neither_a_grid_nor_a_total(people):
    market = Market.from_links([], people)
    assert read(writers.links_csv(market)).market == market


@pytest.mark.parametrize("count", [3, 1500])
def test_a_table_of_links_keeps_values_in_every_batch_of_rows(count):
    values = {f"p{number}": Fraction(number, 3) for number in range(count + 1)}
    market = Market.from_links([(f"p{number}", "p0") for number in range(1, count)], values)
    reading = read(writers.links_csv(market))
    assert facts(reading.market) == facts(market)
    assert "Dropped" not in " ".join(reading.notices)
    assert (
        facts(read(writers.links_csv(market), roles="person,friend,weight,value,value").market)[0]
        == values
    )


def test_without_values_a_table_of_links_has_three_columns():
    market = Market.from_links([("Ann", "Bob")], {"Cy": 0})
    assert writers.links_csv(market) == b"source,target,weight\r\nAnn,Bob,1\r\nCy,Cy,0\r\n"


def test_an_edited_table_of_links_needs_each_value_once_and_never_two():
    head = "source,target,weight,source_value,target_value\nAnn,Bob,1,3,\n"
    assert_reads(head + "Bob,Ann,1,2,\n", "Ann Bob / Ann = 3 / Bob = 2")
    assert '"Ann" is "3" on row 2 and "4" on row 3' in refusal(head + "Cy,Ann,1,0,4\n")
    assert "row 3 has an empty end" in refusal(head + ",Bob,1,5,\n,Cy,1,6,\n")


def table(content):
    return list(csv.reader(io.StringIO(content.decode("utf-8-sig"), newline="")))


def test_no_name_becomes_a_formula():
    market = Market.from_links([(name, "hub") for name in AWKWARD])
    run = simulate(market, [1])
    files = [writers.links_csv(market), writers.consumers_csv(market)]
    for content in (
        *files,
        csv_file(results.rounds_sheet(run)),
        csv_file(results.outcomes_sheet(run)),
    ):
        cells = [cell for row in table(content) for cell in row]
        assert not [cell for cell in cells if cell.lstrip().startswith(tuple("=+-@"))]


@pytest.mark.parametrize(
    ("write", "load"), [(writers.graphml, nx.read_graphml), (writers.gexf, nx.read_gexf)]
)
def test_other_programs_get_doubles_and_their_edits_count(write, load):
    content = write(Market.from_links([("a", "b", "1/3")], {"a": 2}))
    graph = load(io.BytesIO(content))
    assert (graph.edges["a", "b"]["weight"], graph.nodes["a"]["intrinsic"]) == (1 / 3, 2)
    edited = content.replace(repr(1 / 3).encode(), b"5")
    assert "changed" in assert_reads(edited, "a b 5 / a = 2")


def test_result_tables():
    market = Market.from_groups({"hub": (1, 1), "fans": (3, 0)}, [("hub", "fans", "1/2", 3)])
    run = simulate(market, [9, 2])
    assert table(csv_file(results.rounds_sheet(run)))[1:] == [
        ["1", "9", "0", "0", "0", ""],
        ["2", "2", "1", "2", "2", "hub"],
    ]
    assert table(csv_file(results.outcomes_sheet(run)))[1:] == [
        ["hub", "1", "1", "2.5", "2", "2", "2.5"],
        ["fans", "3", "0", "0.5", "", "", "0"],
    ]
    header, row = table(csv_file(results.comparison_sheet({"single": solve(market, "single")})))
    assert dict(zip(header, row, strict=True))["revenue"] == "2.5"
    for write in (writers.links_csv, writers.consumers_csv, writers.graphml, writers.gexf):
        with pytest.raises(PncError, match="groups"):
            write(market)


def test_lines():
    text = '# class\nAnn Bob 2\n“Cy Lee” Bob\n\nDee\nAnn=2/3\n"Bob" Ann 2.0'
    market = parse_lines(text)
    values = {"Ann": "2/3", "Bob": 0, "Cy Lee": 0, "Dee": 0}
    assert market == Market.from_links([("Ann", "Bob", 2), ("Cy Lee", "Bob")], values)
    assert write_lines(market) == 'Ann Bob 2\n"Cy Lee" Bob\nAnn = 2/3\nDee'
    assert parse_lines(" \n").consumers == 0


@pytest.mark.parametrize(
    "line", ["a b c", "a b -1", "a a", "a b 1 2", '"a b', "a =", "= 3", "x y 2", "a,, b", '"" a']
)
def test_a_faulty_line_is_named(line):
    with pytest.raises(PncError, match="Line 2"):
        parse_lines(f"x y\n{line}")
