import csv
import io
import re
from fractions import Fraction
from html import escape
from itertools import accumulate

import pytest
from hypothesis import given
from hypothesis import strategies as st
from markdown_it import MarkdownIt

import pnc
from pnc.formats.names import from_cell
from pnc.story import NO_STORY
from pnc.views.figures.table import board_table
from pnc.views.figures.table_writers import TABLE_WRITERS
from tests import oracle
from tests.figures.names import AWKWARD, awkward
from tests.markets import grouped_markets, markets, plain


def written(run, form, step=None):
    return TABLE_WRITERS[form].write(board_table(run, NO_STORY, step)).decode()


def csv_rows(run, step=None):
    return list(csv.reader(io.StringIO(written(run, "csv", step).lstrip("\ufeff"))))


def amounts(cells):
    return [Fraction(cell) for cell in cells if cell]


def values_by_round(values, links, prices):
    rows, waiting = {name: [] for name in values}, set(values)
    for buyers in oracle.play(values, links, prices):
        for name, value in oracle.worth(values, links, waiting).items():
            rows[name].append(value)
        waiting -= buyers
    return rows


@given(markets(), st.data())
def test_values_buyers_and_revenue_are_the_oracles(market, data):
    values, links = plain(market)
    choices = st.sampled_from([*oracle.greedy(values, links), Fraction(1)])
    prices = data.draw(st.lists(choices, min_size=1, max_size=4))
    run, buyers = pnc.simulate(market, prices), oracle.play(values, links, prices)
    expected = values_by_round(values, links, prices)
    _, *rows, price, sold, revenue, total, named = csv_rows(run)
    assert {name: amounts(cells) for name, *cells in rows} == expected
    takings = [each * len(who) for each, who in zip(prices, buyers, strict=True)]
    assert [amounts(row[1:]) for row in (price, sold, revenue, total)] == [
        prices,
        list(map(len, buyers)),
        takings,
        list(accumulate(takings)),
    ]
    assert [set(cell.split("; ")) - {""} for cell in named[1:]] == buyers
    for form, mark in (("text", r"\[(\S+)]"), ("markdown", r"\*\*(\S+)\*\*")):
        marked = dict(re.findall(rf"(c\d) .*{mark}", written(run, form)))
        assert {name: Fraction(cell) for name, cell in marked.items()} == {
            name: expected[name][-1] for name in set().union(*buyers)
        }


@given(grouped_markets())
def test_a_groups_row_is_each_members(pair):
    grouped, ordinary = pair
    prices = oracle.greedy(*plain(ordinary))
    expected = values_by_round(*plain(ordinary), prices)
    rows = csv_rows(pnc.simulate(grouped, prices))[1:-5]
    assert [amounts(row[1 : len(prices) + 1]) for row in rows] == [
        expected[f"{name}.0"] for name in grouped.names
    ]
    assert not grouped.is_grouped or [int(row[-1]) for row in rows] == grouped.sizes.tolist()


@pytest.mark.parametrize(
    ("step", "first", "prices", "sold"),
    [(0, [1], [], []), (1, [1], [2], []), (2, [1], [2], [1]), (3, [1, 0], [2], [1])],
)
def test_a_step_gives_nothing_later_away(step, first, prices, sold):
    rows = csv_rows(pnc.simulate(pnc.Market.from_links(["AB", "BC"]), [2, 0]), step)
    assert [amounts(rows[place][1:]) for place in (1, 4, 5)] == [first, prices, sold]


def test_names_stay_text():
    run = pnc.simulate(awkward().market, [2])
    rows = csv_rows(run)
    assert [from_cell(row[0]) for row in rows[1:-5]] == AWKWARD
    assert not any(cell.startswith(tuple("=+-@")) for row in rows for cell in row)
    page = MarkdownIt("commonmark").enable("table").render(written(run, "markdown"))
    firsts = re.findall(r"<tr>\n<td[^>]*>(.*)</td>", page)
    assert firsts[:-4] == [escape(name) for name in AWKWARD]


def test_a_table_past_the_limit_is_refused():
    market = pnc.Market.from_links([], {f"c{value}": value for value in range(1500)})
    with pytest.raises(pnc.PncError, match="1,500 consumers by 1,500 rounds"):
        board_table(pnc.solve(market, "greedy").run, NO_STORY)


def test_a_table_before_the_first_price_says_so_and_has_no_empty_rows():
    run = pnc.simulate(pnc.Market.from_links(["AB"]), [1])
    text = TABLE_WRITERS["text"].write(board_table(run, NO_STORY, 0)).decode()
    assert "only the starting values" in text and "Revenue" not in text
