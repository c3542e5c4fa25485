"""What people type and paste is read alike in a file and in the text box."""

import pytest

from pnc import PncError
from pnc.formats import NoLinks
from pnc.formats.lines import parse_lines, read_lines
from tests.formats.readings import assert_reads, facts, read, refusal


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1-2, 2-3", "1 2 / 2 3"),
        ("1-2 2-3 3-1", "1 2 / 2 3 / 1 3"),
        ("A-B-C", "A B / B C"),
        ("Ann-Bob\nBob-Cy", "Ann Bob / Bob Cy"),
        ("1-2 5\n2-3 0.5", "1 2 5 / 2 3 0.5"),
        ("Ann -> Bob, 2\nBob -> Cy: 1,5\nCy->Di (3)\nEd", "Ann Bob 2 / Bob Cy 1.5 / Cy Di 3 / Ed"),
        ("Ann -> Bob, Cy", "Ann Bob / Ann Cy"),
        ("a -> b -> c; c -- d, 2", "a b / b c / c d 2"),
        ("Agent 1 → Agent 2", '"Agent 1" "Agent 2"'),
        ('Mary-Jane - Bob Ray\n"a -> b" - Bob Ray', '"Mary-Jane" "Bob Ray" / "a -> b" "Bob Ray"'),
        ("Mary-Jane Anne-Marie", '"Mary-Jane" "Anne-Marie"'),
        ("Jean-Luc,Jean-Paul\nJean-Paul,Li-Na", '"Jean-Luc" "Jean-Paul" / "Jean-Paul" "Li-Na"'),
        ("Acme - UK, Bo - US\nAcme - UK, Dyn", '"Acme - UK" "Bo - US" / "Acme - UK" Dyn'),
        ("a - b, 2\nb - c, c - d", "a b 2 / b c / c d"),
        ("graph TD\nA --> B\nB --> C", "A B / B C"),
        ("1. Ann - Bob\n2. Bob - Cy", "Ann Bob / Bob Cy"),
        ("{1,2},{2,3}", "1 2 / 2 3"),
        ("Ann -> Bob\t2", "Ann Bob 2"),
        ("1-1,1-2\n1-2,2-2", '"1-1" "1-2" / "1-2" "2-2"'),
        ("Ann: Bob, Cy Lee\nDi:", 'Ann Bob / Ann "Cy Lee" / Di'),
        ("1: 2 3\n2: 3", "1 2 / 1 3 / 2 3"),
        ("Ann: Bob (2), Cy 3", "Ann Bob 2 / Ann Cy 3"),
        ("Ann Bob 2\nAnn = 3", "Ann Bob 2 / Ann = 3"),
        ("Ann,Bob\nAnn = 3", "Ann Bob / Ann = 3"),
        ("Ann;Bob;2\nBob;Cy;0,5\nCy = 3", "Ann Bob 2 / Bob Cy 0.5 / Cy = 3"),
        ("(1, 2)\n(2, 3)", "1 2 / 2 3"),
        ("G.add_edges_from([('a', 'b c', {'weight': 2})])", 'a "b c" 2'),
        ("# ours\nedges = [(0, 1, 1), (1, 2, 1),  # two\n (2, 0, 1)]", "0 1 / 1 2 / 0 2"),
        ("[[0,1,0],[1,0,1],[0,1,0]]", "1 2 / 2 3"),
        ("array([[0., 2.],\n       [2., 0.]], dtype=float32)", "1 2 2"),
        ("A = [0 1 0; 1 0 1; 0 1 0]", "1 2 / 2 3"),
        ("\\begin{pmatrix} 0 & \\frac{1}{2} \\\\ \\frac{1}{2} & 0 \\end{pmatrix}", "1 2 0.5"),
        ("0 2 1\n2 0 3\n1 3 0", "1 2 2 / 1 3 / 2 3 3"),
        ("| from | to |\n|:-|:-|\n| Ann | Bob |", "Ann Bob"),
        ("source,target\nAnn,Bob", "Ann Bob"),
        ("李明：王芳、张伟\n王芳：张伟", "李明 王芳 / 李明 张伟 / 王芳 张伟"),
        ("a -> b，2；b -> c\na＝３", "a b 2 / b c / a = 3"),
        ("Ann Bob £1,5\nAnn = 2", "Ann Bob 1.5 / Ann = 2"),
        ('"a，b" -> c', '"a，b" c'),
        ("Ann -> Bob, £2\nBob -> Cy 1,5 €", "Ann Bob 2 / Bob Cy 1.5"),
        ("Ann = £1.00\nBob = N/A\nCy = 1 250\nAnn Bob 5 €", "Ann Bob 5 / Ann = 1 / Cy = 1250"),
        ('Ann "3"\nAnn Bob\n3 Bob\nCy 3', "Ann 3 / Ann Bob / 3 Bob / Cy 3"),
        ("Agent 1,Agent 2\nAgent 2,Agent 3", '"Agent 1" "Agent 2" / "Agent 2" "Agent 3"'),
        ("Mary Ann\tBob\t2", '"Mary Ann" Bob 2'),
    ],
)
def test_readings(text, expected):
    assert_reads(text, expected)
    assert facts(read_lines(text).market) == facts(parse_lines(expected.replace(" / ", "\n")))


@pytest.mark.parametrize(
    "text",
    [
        "graph = {'a': ['b', 'c']}",
        "[(1, 2), (2, 3)",
        "[[0 1 ... 0]\n [1 0 ... 1]]",
        "edges = [(i, i + 1) for i in range(3)]",
        "A[Ann] --> B[Bob]",
        "Ann -> Bob, 2, Cy, 3",
        "Ann -> ",
        "Ann-Bob, Bob-Mary-Jane, Cy-Ann",
        "Ann: 3\nBob: 4",
        "Ann -> Bob\nand all the rest too",
    ],
)
def test_other_notations_are_refused_whole(text):
    assert refusal(text)
    with pytest.raises(PncError):
        read_lines(text)


def test_a_files_title_is_no_link():
    assert "My class" in assert_reads("My class\nAnn -> Bob\nBob -> Cy", "Ann Bob / Bob Cy")


@pytest.mark.parametrize(
    ("text", "is_noted"),
    [("Ann -> Gus", True), ("a ← b", True), ("Ann <-> Gus", False), ('"a->b" - c', False)],
)
def test_an_arrow_gets_a_notice_that_links_count_both_ways(text, is_noted):
    for reading in (read(text), read_lines(text)):
        assert ("both ways" in " ".join(reading.notices)) == is_noted


@pytest.mark.parametrize(
    ("text", "question"),
    [
        ("Ann Bob\nAnn 3", 'Line 2: is "3" a value or a person'),
        ("Ann -> Bob\nBob -> Cy\n\nAnn 0,5", "Line 4"),
        ("Ann Bob 2, Bob Cy 3", 'is "Ann Bob 2" a link or one person'),
        ("Ann Bob, Bob Cy\nCy Di", 'is "Ann Bob" a link or one person'),
        ("Ann 3", 'Line 1: is "3" a value or a person'),
        ("A B, A C, A D", 'is "A B" a link or one person'),
        ("1 2, 3 4", 'is "1 2" a link or one person'),
    ],
)
def test_an_unlikely_name_is_asked_about(text, question):
    assert question in refusal(text)
    with pytest.raises(PncError, match=question):
        read_lines(text)


def test_titles_show_that_a_comma_between_spaced_cells_is_a_decimal_mark():
    assert_reads("source weight target\nBob 2 7\n7 12,75 Ann", 'Bob "7" 2 / "7" Ann 12.75')
    assert_reads('to weight from\n7 0,5 "Bob Ray"', '"7" "Bob Ray" 0.5')
    assert "a link or one person" in refusal("source weight target\n1 2, 3 4")


def test_an_option_says_that_the_unlikely_name_is_a_persons():
    assert "--table" in refusal("Ann Bob\nAnn 3")
    assert_reads("Ann Bob\nAnn 3", 'Ann Bob / Ann "3"', table="links")
    assert_reads("Ann Bob", "Ann Bob / Ann = 3 / Bob = 4", values="Ann 3\nBob 4")


@pytest.mark.parametrize(
    "values", ["Ann = 3", "Ann = 3\r\nBob=0,0\r\n", "# ours\nBob ＝ 0\nAnn ＝ ３"]
)
def test_values_alone_are_a_table_of_consumers(values):
    with pytest.raises(NoLinks):
        read(values)
    assert_reads("Ann Bob", "Ann Bob / Ann = 3", values)


@pytest.mark.parametrize("values", ["Ann = 3\n# ours\nAnn = 4", "Ann 3\n\nAnn 4"])
def test_a_fault_among_typed_values_names_its_own_row(values):
    assert "on row 3 " in refusal("Ann Bob", values)


def test_a_header_above_typed_values_is_never_two_more_people():
    assert refusal("Kto,Kogo\nAnn,Bob\nAnn = 3")
