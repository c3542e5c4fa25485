"""Reading, padding and drawing formulas. tests/paper checks the reductions themselves."""

from dataclasses import replace
from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

import pnc
from pnc.networks.sat import REDUCTIONS, Formula, decide, read_dimacs, read_formula, reduce
from tests.networks.pictures import nearest_miss, nearest_pair
from tests.paper.cases import EIGHT_CLAUSES, formulas

SATLIB = b"c a comment\nc\np cnf 3  2 \n 1 -2\n3 0\n-1 2 0\n%\n0\n\n"
CLAUSES = ((1, -2, 3), (-1, 2))


@pytest.mark.parametrize(
    "text",
    [
        "(x1 or not x2 or x3) and (NOT x1 OR x2)",
        "(a | !b | c) & (!a | b)",
        "((a || ~b || c) && (-a || b))",
        "(x₁ ∨ ¬x₂ ∨ x₃) ∧ (¬x₁ ∨ x₂)",
        "(p v ¬q v r)(¬p v q)",
        "a or not b or c\r\n\r\nnot a or b\n",
        "(a or not b\n or c) and\n(not (a) or not not b)",
        "(1 | -2 | 3) & (-1 | 2)",
        "1 -2 3\n−1, 2",
        "1 -2\n3 0 -1 2 0",
        SATLIB.decode(),
    ],
)
def test_ways_to_type_one_formula(text):
    assert read_formula(text).clauses == CLAUSES


def test_names_and_numbers_are_kept():
    assert read_formula("rain | !wet").names == ("rain", "wet")
    assert read_formula("x3 | !x1").clauses == ((3, -1),)


@given(formulas().filter(lambda formula: formula.clauses))
def test_a_formula_reads_back_from_its_text(formula):
    assert read_formula(str(formula)).clauses == formula.clauses


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (" ", "empty"),
        ("a | b & c", "in brackets"),
        ("(a & b) | c", "in brackets"),
        ("!(a | b)", "one variable only"),
        ("(a | b", "never closed"),
        ("a | b)", "nothing opened"),
        ("a |", "ends where a variable"),
        ("a xor b", '"xor"'),
        ("a -> b", "not a or b"),
        ("a | true", '"true"'),
        ("a | $", r'"\$"'),
        ("(" * 5000, "deep"),
        ("x99999999999", "variables; the limit"),
    ],
)
def test_bad_text_is_explained(text, words):
    with pytest.raises(pnc.PncError, match=words):
        read_formula(text)


@given(st.text("ab1 0-()|&!\n,v₁é"))
def test_any_text_is_reduced_or_refused(text):
    try:
        formula = read_formula(text)
    except pnc.PncError as error:
        assert str(error).endswith(".")
    else:
        assert reduce(formula).market.consumers >= 3 * len(formula.clauses)


@pytest.mark.parametrize(
    "content",
    [
        SATLIB,
        SATLIB.replace(b"\n", b"\r\n"),
        b"c caf\xe9\n" + SATLIB,
        SATLIB.decode().encode("utf-8-sig"),
        SATLIB.decode().encode("utf-16"),
    ],
)
def test_dimacs(content):
    assert read_dimacs(content) == Formula.numbered(3, CLAUSES)


def test_a_file_cut_anywhere_is_refused():
    whole = b"p cnf 12 2\n1 -2 10 0\n-1 12 0"
    for length in range(len(whole)):
        with pytest.raises(pnc.PncError):
            read_dimacs(whole[:length])


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "empty"),
        (b"1 2 0", "p cnf.*line 1"),
        (b"p cnf 2 2\n1 0", "cut short"),
        (b"p cnf 2 1\n1 0 2 0", "declares 1 clauses.*has 2"),
        (b"p cnf 2 1\n1 3 0", "Line 2 uses variable 3"),
        (b"p cnf 2 1\n1 x 0", 'Line 2 has "x"'),
    ],
)
def test_bad_dimacs_is_explained(content, words):
    with pytest.raises(pnc.PncError, match=words):
        read_dimacs(content)


@pytest.mark.parametrize(
    ("kind", "text", "words"),
    [
        ("weighted", "a | b | c | d", "helper variables z (clause 1)"),
        ("weighted", "b & (a | a)", "counts once (clause 2)"),
        ("weighted", "a & ()", "never be true (clause 2)"),
        ("weighted", "a | !a", "always true (clause 1)"),
        ("weighted", "x1 | x3", "counts as false (x2)"),
        ("weighted", "a & a & a & a", "more often (a)"),
        ("tree", "a | b", "one is repeated (clause 1)"),
        ("tree", "(a | b) & !a", "for each that is not (b)"),
        ("tree", "a & !a", "5 clauses"),
        ("tree", "a & ()", "stand in for the empty clause"),
    ],
)
def test_padding_is_announced(kind, text, words):
    assert any(words in notice for notice in reduce(read_formula(text), kind).notices)


@pytest.mark.parametrize("kind", REDUCTIONS)
def test_variables_may_be_called_what_the_gadgets_are(kind):
    reduction = reduce(read_formula("(s | c₁ | z₁ | y₁₁) & (!s | d1)"), kind)
    assert decide(reduction, pnc.solve(reduction.market)).satisfiable


@pytest.mark.parametrize("kind", REDUCTIONS)
@pytest.mark.parametrize("clauses", [1, 5, 8])
def test_gadgets_cover_everyone_and_their_boxes_stay_apart(kind, clauses):
    reduction = reduce(Formula.numbered(3, EIGHT_CLAUSES[:clauses]), kind)
    scene = reduction.scenario
    members = [member for gadget in reduction.gadgets for member in gadget.members]
    assert members == list(range(len(scene.market.names)))
    assert nearest_pair(scene) >= 70
    assert nearest_miss(scene) >= 25
    spans = [
        [(min(axis), max(axis)) for axis in zip(*(scene.positions[i] for i in each), strict=True)]
        for _, each in reduction.gadgets
    ]
    for one, other in combinations(spans, 2):
        assert max(max(a[0] - b[1], b[0] - a[1]) for a, b in zip(one, other, strict=True)) >= 130


def test_an_unfinished_search_decides_nothing():
    reduction = reduce(Formula.numbered(3, EIGHT_CLAUSES))
    unfinished = replace(pnc.solve(reduction.market), upper_bound=reduction.target)
    assert decide(reduction, unfinished) == (None, None)


def test_prices_for_another_network_are_refused():
    with pytest.raises(pnc.PncError, match="another network"):
        decide(reduce(read_formula("a")), pnc.solve(reduce(read_formula("b")).market))


def test_limits_are_met_before_building(monkeypatch):
    with pytest.raises(pnc.PncError, match="digits"):
        reduce(Formula.numbered(6000, [[each] for each in range(1, 6001)]))
    monkeypatch.setenv("PNC_CONSUMERS", "30")
    for kind in REDUCTIONS:
        with pytest.raises(pnc.PncError, match="limit"):
            reduce(Formula.numbered(3, EIGHT_CLAUSES), kind)
