"""What Excel, Gephi and Graphviz do to a file."""

import datetime
import io
import zipfile

import numpy as np
import pytest

from pnc import Market
from pnc.formats import writers
from tests.formats.readings import assert_reads, read, refusal, workbook


def test_a_weight_survives_gephis_single_precision():
    market = Market.from_links([("a", "b", "0.1")])
    rounded = f'weight="{float(np.float32(0.1))}"'.encode()
    assert read(writers.gexf(market).replace(b'weight="0.1"', rounded)).market == market


def test_a_workbook_keeps_fractions_and_zeros_and_holds_no_formula():
    market = Market.from_links([("007", "7", "2/3"), ("7", "=1+1", "0.1")], {"alone": 10**20 + 1})
    assert read(writers.xlsx(market)).market == market


def test_excels_numbers_have_fifteen_digits():
    assert_reads(workbook(S=[["a", "b", 0.1 + 0.2]]), "a b 0.3")


@pytest.mark.parametrize("cell", ["3-Feb", datetime.datetime(2026, 2, 3)])
def test_a_date_among_weights_is_named(cell):
    assert "is a date" in refusal(workbook(S=[["from", "to", "weight"], ["a", "b", cell]]))


def test_a_strict_workbook_is_named():
    with zipfile.ZipFile(out := io.BytesIO(), "w") as archive:
        archive.writestr(
            "xl/workbook.xml", '<a xmlns="http://purl.oclc.org/ooxml/spreadsheetml/main"/>'
        )
    assert "Strict Open XML" in refusal(out.getvalue())


def test_dot_is_read_as_graphviz_draws_it():
    assert_reads('graph { "R&amp;D" -- b; b [label=<Ann<BR/><B>L</B>ee>] }', '"R&D" "Ann Lee"')
    text = "graph { subgraph s { edge [weight=5] } a -- b; subgraph s { b -- c } }"
    assert_reads(text, "a b / b c 5")
    text = "graph { subgraph s { a } x -- subgraph s { b }; subgraph s { c } -- y }"
    assert_reads(text, "x a / x b / a y / b y / c y")


def test_the_decimal_question_shows_plain_numbers():
    assert "could mean 1.25 or 1250" in refusal("a;b;1,250\n")
