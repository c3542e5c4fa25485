"""Results as frames, reprs, notebook output and pyvis networks."""

import base64
import csv
import io
import math
from fractions import Fraction

import pytest
from bs4 import BeautifulSoup
from hypothesis import given
from IPython.core.formatters import DisplayFormatter
from PIL import Image

import pnc
from pnc.experiments import csv_lines, sweep
from pnc.model.limits import DRAWN_CONSUMERS
from pnc.views.figures.png_writer import PIXELS, write_png
from pnc.views.figures.shapes import Circle, Line, Paint, Picture, Text
from tests import oracle
from tests.markets import markets, plain

MARKET = pnc.networks.example("clique-and-triangle").market
MARKUP = '"><b>{x}</b></iframe>'


def shown(result):
    return DisplayFormatter().format(result)[0]


def page(result):
    return BeautifulSoup(shown(result)["text/html"], "html.parser")


@given(markets())
def test_a_frame_of_rounds_is_numeric_with_exact_amounts_beside(market):
    solution = pnc.solve(market, "greedy")
    frame, rounds = solution.to_frame(), oracle.play(*plain(market), solution.prices)
    exact = [price * len(buyers) for price, buyers in zip(solution.prices, rounds, strict=True)]
    assert [set(each) for each in frame["buyers"]] == rounds
    assert frame["revenue_exact"].tolist() == exact
    assert frame["revenue"].dtype == float
    assert frame["revenue"].tolist() == [float(each) for each in exact]
    assert frame.equals(solution.run.to_frame())


def test_frames_of_nothing_and_of_amounts_past_a_float():
    assert pnc.simulate(MARKET, []).to_frame()["revenue"].sum() == 0
    assert pnc.to_frame([]).empty
    frame = pnc.solve(pnc.Market.from_links([(1, 2, 10**400)])).to_frame()
    assert (frame["revenue"][0], frame["revenue_exact"][0]) == (math.inf, 2 * 10**400)
    with pytest.raises(pnc.PncError, match="not of Market"):
        pnc.to_frame(MARKET)


def test_a_frame_of_a_comparison():
    solutions = pnc.compare(MARKET)
    frame = solutions.to_frame()
    assert frame.set_index("strategy")["revenue"][["single", "optimal"]].tolist() == [12, 14]
    assert frame.equals(pnc.to_frame(dict(solutions)))


def test_a_frame_of_a_sweep_agrees_with_its_file():
    rows = list(sweep("erdos-renyi", {"p": ["1/3", 0.5]}, {"n": 6}, trials=1))
    frame, lines = pnc.to_frame(rows), list(csv.DictReader(csv_lines(rows)))
    assert [name for name in frame if not name.endswith("_exact")] == list(lines[0])
    for name in ("p", "revenue"):
        assert frame[name].dtype == float
        assert frame[f"{name}_exact"].tolist() == [Fraction(line[name]) for line in lines]


def test_reprs_are_short():
    assert (
        repr(pnc.solve(MARKET)) == "<Solution by optimal: revenue 14 (proved optimal), prices 3, 1>"
    )
    market = pnc.Market.from_links([], {name: Fraction(name, 7) for name in range(200)})
    solutions = pnc.compare(market, strategies=["greedy", "single"])
    for result in (solutions, solutions["greedy"].run, solutions["single"].rounds[0]):
        assert len(repr(result)) < 120
    assert shown(solutions)["text/plain"] == repr(solutions)


@pytest.mark.parametrize(
    ("result", "heading"),
    [
        (MARKET, "Start"),
        (pnc.simulate(MARKET, []), "Start"),
        (pnc.simulate(MARKET, [2]), "Your prices · Round 1 of 1"),
        (pnc.solve(MARKET), "Optimal · Round 2 of 2"),
        (pnc.solve(MARKET, "lookahead"), "Revenue so far 14"),
        (pnc.solve(MARKET, lambda market: [9, 2]), "Your prices · Round 2 of 2"),
        (pnc.networks.generate("cliques", {"k": 5}, 0).market, "Start"),
    ],
)
def test_a_result_shows_a_stage_and_a_picture(result, heading):
    stage = page(result)
    assert heading in base64.b64decode(stage.img["src"].partition(",")[2]).decode()
    assert 'id="pnc-data"' in stage.iframe["srcdoc"]


def test_the_png_has_each_shape_where_the_picture_puts_it():
    red, blue = Paint("#FF0000"), Paint(None, "#0000FF", 2, dashed=True)
    shapes = [Circle((10, 10), 5, red), Line((0, 30), (40, 30), blue), Text((30, 15), "H", 12)]
    image = Image.open(io.BytesIO(write_png(Picture(40, 40, "", (shapes,)))))
    seen = [image.getpixel((PIXELS * x, PIXELS * y)) for x, y in ((10, 10), (8, 30), (12, 30))]
    assert seen == [(255, 0, 0), (0, 0, 255), (255, 255, 255)]
    assert image.crop([PIXELS * each for each in (25, 5, 35, 15)]).convert("L").getextrema()[0] < 99
    bundle = shown(MARKET)
    assert set(bundle) == {"text/plain", "text/html", "image/png"}
    assert base64.b64decode(bundle["image/png"]).startswith(b"\x89PNG")


def test_what_cannot_be_drawn_is_one_line():
    crowd = pnc.Market.from_links([], dict.fromkeys(range(DRAWN_CONSUMERS + 1), 1))
    for market in (crowd, pnc.remaining(MARKET, [0])):
        assert shown(market) == {"text/plain": repr(market)}


def test_a_comparison_is_a_table_and_names_stay_text():
    table = page(pnc.compare(MARKET, strategies={MARKUP: "single", "best": "optimal"}))
    assert [[cell.text for cell in row] for row in table.tbody] == [
        [MARKUP, "12", "85.7%", "1", "3"],
        ["best", "14", "100%", "2", "3, 1"],
    ]
    stage = page(pnc.Market.from_links([(MARKUP, "Bob")]))
    assert [tag.name for tag in stage.find_all()] == ["div", "img", "iframe"]


@given(markets(most=5))
def test_pyvis_holds_each_rounds_values_and_prices_paid(market):
    values, links = plain(market)
    solution, paid = pnc.solve(market, "greedy"), {}
    rounds = oracle.play(values, links, solution.prices)
    for number, (price, buyers) in enumerate(
        zip((0, *solution.prices), [(), *rounds], strict=True)
    ):
        paid |= dict.fromkeys(buyers, price)
        network = pnc.to_pyvis(solution, number)
        amounts = {name: Fraction(network.get_node(name)["amount"]) for name in network.get_nodes()}
        assert amounts == oracle.worth(values, links, set(values) - set(paid)) | paid
        assert [(e["from"], e["to"], Fraction(e["weight"])) for e in network.edges] == links


def test_the_pyvis_network_can_be_added_to_and_written():
    network = pnc.to_pyvis(pnc.Market.from_links([("007", "7")]))
    network.add_node("Zoe")
    network.add_edge("Zoe", "007")
    assert '"label": "007: 1"' in network.generate_html()
    with pytest.raises(pnc.PncError, match="from 0 to 2"):
        pnc.to_pyvis(pnc.solve(MARKET), 3)
