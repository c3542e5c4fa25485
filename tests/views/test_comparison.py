import json
import re
from dataclasses import replace
from fractions import Fraction

import pytest

import pnc
from pnc.networks import example, generate
from pnc.scenario import Scenario
from pnc.story import NO_STORY
from pnc.strategies import LEADING, sharing_bounds
from pnc.views import charts, comparison
from pnc.views.player import player_html
from pnc.views.styles import colour


def leading(market):
    return sharing_bounds({name: pnc.solve(market, name) for name in LEADING})


SIX = leading(example("clique-and-triangle").market)


def test_an_unproved_search_is_never_called_optimal():
    unproved = {name: replace(each, upper_bound=Fraction(16)) for name, each in SIX.items()}
    assert "between 14 and the upper bound of 16" in comparison.certainty(unproved, NO_STORY)
    assert comparison.share_of_optimum(unproved["single"], unproved) == "75% to 85.8%"


def test_only_the_whole_reads_100_percent():
    assert comparison.percent(1 - Fraction(1, 10**20)) == "99.9%"
    assert comparison.percent(Fraction(1, 10**20)) == "0.1%"


def test_a_share_is_one_figure_on_compare_and_in_a_sentence():
    solutions = leading(example("les-miserables").market)
    share = solutions["single"].revenue / solutions["optimal"].revenue
    on_card = comparison.share_of_optimum(solutions["single"], solutions)
    assert on_card == comparison.percent(share) == "61.2%"


def test_ratios_are_decimals_and_say_when_they_are_rounded():
    def ratio(*amounts):
        return comparison.ratio(*map(Fraction, amounts))

    assert ratio(886, 1020, 1020) == "≈1.151"
    assert ratio("2.5", "4.5", "4.5") == "1.8"
    assert ratio(12, 14, 15) == "≈1.167 to 1.25"
    assert ratio(10**9, 10**9 + 1, 10**9 + 1) == "≈1.000"
    assert ratio("1e-900", 1, 1) == "≈1e900"


def test_the_charts_hold_the_revenues_bounds_and_colours():
    lines = charts.cumulative(SIX, NO_STORY).figure
    assert tuple(line.y[-1] for line in lines.data) == (13, 14, 12)
    notes = [note.text for note in lines.layout.annotations]
    assert notes == ["Greedy<br>earns at<br>least 9", "All starting values: 18"]
    prices = charts.prices(SIX, NO_STORY).figure.data
    assert [line.y for line in prices] == [(5, 2, 1), (3, 1), (3,)]
    colours = [colour(name) for name in SIX]
    assert [line.line.color for line in prices] == colours
    saw = charts.single_price(SIX["single"].run.market, NO_STORY).figure
    assert saw.layout.annotations[0].text == "Best: price 3 earns 12"


@pytest.mark.parametrize(
    "market",
    [
        pnc.Market.from_links([], {"alone": 0}),
        pnc.Market.from_links([("a", "b", "1e900"), ("b", "c", "1e-900")]),
        generate("cliques", {"k": 20}).market,
    ],
    ids=["nothing to sell", "beyond floats", "groups"],
)
def test_charts_stay_finite(market):
    solutions = leading(market)
    made = [make(solutions, NO_STORY) for make in (charts.cumulative, charts.prices)]
    for chart, _ in (*made, charts.single_price(market, NO_STORY)):
        type(chart)(chart.to_dict())  # plotly checks every property
        assert all(abs(x) < 1e300 for trace in chart.data for x in trace.x)
        assert not re.search("null|Infinity|NaN", chart.to_json())


def test_a_name_cannot_break_out_of_the_offline_player():
    name = "</script><!-- <script>"
    market = pnc.Market.from_links([(name, "b")])
    page = player_html(Scenario(market, title=name), leading(market)).decode()
    assert page.count("</script>") == 2
    data = json.loads(page.split('id="pnc-data">')[1].split("</script>")[0])
    assert (data["title"], data["graph"]["nodes"][0]["label"]) == (name, name)
