"""Each chart's table, and how a round at price 0 reads in charts and in tables of values."""

from fractions import Fraction

import pnc
from pnc.networks import example
from pnc.story import NO_STORY
from pnc.strategies import LEADING
from pnc.views import charts
from pnc.views.chart_table import MOST_ROWS
from pnc.views.figures.table import board_table
from pnc.views.figures.table_writers import TABLE_WRITERS
from tests import oracle
from tests.markets import plain

KARATE = example("karate").market


def test_the_tables_hold_the_oracles_figures_to_the_last_digit():
    market = pnc.Market.from_links([("a", "b", 10**40 + 1), ("b", "c", "1/3")], {"c": 2})
    solutions, network = {name: pnc.solve(market, name) for name in LEADING}, plain(market)
    prices = oracle.greedy(*network)

    def column(chart, place):
        cells = (row[place].split()[0].replace(",", "") for row in chart.table.rows)
        return [Fraction(cell) for cell in cells if cell != "finished"]

    assert column(charts.prices(solutions, NO_STORY), 1) == list(prices)
    totals = [oracle.revenue(*network, prices[: count + 1]) for count in range(len(prices))]
    assert column(charts.cumulative(solutions, NO_STORY), 1) == totals
    single = charts.single_price(market, NO_STORY)
    assert column(single, 2) == [oracle.revenue(*network, [each]) for each in column(single, 0)]


def test_a_long_table_is_cut_says_so_and_keeps_what_matters():
    market = pnc.Market.from_links([], {f"p{value}": value for value in range(1, 1001)})
    table = charts.single_price(market, NO_STORY).table
    assert len(table.rows) == MOST_ROWS and "200 of 1,000 rows" in table.note
    assert ["500", "501", "250,500"] in table.rows
    search = charts.closing_in(
        [(at / 10, Fraction(at), Fraction(999)) for at in range(300)], NO_STORY
    ).table
    assert search.rows[0] == ["29.90", "299", "999"] and "the latest" in search.note


def test_greedys_round_at_price_0_is_a_gift_in_the_charts():
    solutions = {"greedy": pnc.solve(KARATE, "greedy")}
    for chart in (charts.cumulative(solutions, NO_STORY), charts.prices(solutions, NO_STORY)):
        for told in (chart.figure.data[0].hovertext, [row[1] for row in chart.table.rows]):
            assert [each for each in told if "get it free" in each] == [told[-1]]


def test_a_table_of_values_marks_numbered_names_and_the_gift_except_for_programs():
    run = pnc.solve(KARATE, "greedy").run

    def written(kind, step=None):
        return TABLE_WRITERS[kind].write(board_table(run, NO_STORY, step)).decode("utf-8-sig")

    for kind in ("text", "markdown", "latex"):
        assert f"In round {len(run.rounds)} the rest get it free" in written(kind)
        assert "#33" in written(kind) and "free" not in written(kind, 6)
    assert "free" not in written("csv") and "#" not in written("csv")
