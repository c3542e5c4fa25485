from fractions import Fraction
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

import pnc
from pnc.model.amounts import brief_amount
from pnc.networks import example
from pnc.scenario import Scenario
from pnc.views.figures import svg
from pnc.views.figures.shapes import OWNED, PAPER
from pnc.views.styles import BUYING
from tests import oracle
from tests.figures.names import AWKWARD, awkward
from tests.markets import grouped_markets, markets, plain

SPACE = "{http://www.w3.org/2000/svg}"


def texts(picture):
    return [each.text for each in ElementTree.fromstring(picture).iter(f"{SPACE}text")]


def in_a_row(market):
    return Scenario(market, positions=tuple((100 * place, 0) for place in range(len(market.names))))


def read_row(picture):
    """From left to right, the kind of each mark in the row and the amount written in it."""
    root = ElementTree.fromstring(picture)
    marks = []
    for each in root.iter(f"{SPACE}circle"):
        kind = {"#1C222B": "waiting", "#B83200": "fell"}.get(each.get("stroke"))
        marks.append((float(each.get("cx")), float(each.get("cy")), kind))
    for each in root.iter(f"{SPACE}polygon"):
        xs, ys = zip(*(map(float, at.split(",")) for at in each.get("points").split()), strict=True)
        kind = (
            each.get("stroke")
            and {BUYING: "buying", OWNED: "owner", PAPER: "free"}[each.get("fill")]
        )
        marks.append((sum(xs) / len(xs), sum(ys) / len(ys), kind))
    return [
        (kind, text.text)
        for x, y, kind in sorted(mark for mark in marks if mark[2])
        for text in root.iter(f"{SPACE}text")
        if abs(float(text.get("x")) - x) < 1 and abs(float(text.get("y")) - y) < 8
    ]


def expected(values, links, prices, step):
    """Each consumer's state and amount, and the revenue so far."""
    buyers = oracle.play(values, links, prices)
    is_over, step = step > 3 * len(prices), min(step, 3 * len(prices))
    begun, sold, settled = (step + 2) // 3, (step + 1) // 3, step // 3

    def worth(rounds):
        return oracle.worth(values, links, set(values).difference(*buyers[:rounds]))

    before, now, looks = worth(max(0, begun - 1)), worth(settled), {}
    for name in values:
        bought = next((place for place in range(sold) if name in buyers[place]), None)
        if bought is None:
            looks[name] = (
                "fell" if now[name] < before[name] and not is_over else "waiting",
                now[name],
            )
        elif prices[bought] == 0:
            looks[name] = ("free", "free")
        elif bought == begun - 1 and not is_over:
            looks[name] = ("buying", before[name])
        else:
            looks[name] = ("owner", prices[bought])
    looks = {
        name: (state, amount if state == "free" else brief_amount(amount))
        for name, (state, amount) in looks.items()
    }
    return looks, oracle.revenue(values, links, prices[:sold])


@given(markets(), st.data())
def test_marks_and_amounts_are_the_oracles(market, data):
    values, links = plain(market)
    prices = data.draw(
        st.lists(st.sampled_from([*oracle.greedy(values, links), Fraction(1), 0]), max_size=4)
    )
    step = data.draw(st.integers(0, 3 * len(prices) + 1))
    picture = svg(in_a_row(market), pnc.simulate(market, prices), step)
    looks, revenue = expected(values, links, prices, step)
    assert read_row(picture) == [looks[name] for name in values]
    assert not (step and prices) or any(
        each.endswith(f"so far {brief_amount(revenue, 20)}") for each in texts(picture)
    )


@given(grouped_markets(), st.data())
def test_a_group_looks_like_each_of_its_members(pair, data):
    grouped, ordinary = pair
    prices = oracle.greedy(*plain(ordinary))
    step = data.draw(st.integers(0, 3 * len(prices)))
    looks, _ = expected(*plain(ordinary), prices, step)
    firsts = [looks[f"{name}.0"] for name in grouped.names]
    picture = svg(in_a_row(grouped), pnc.simulate(grouped, prices), step)
    assert read_row(picture) == firsts


def test_the_rest_of_the_karate_club_get_it_free_and_no_link_pays():
    scenario = example("karate")
    run = pnc.solve(scenario.market, "greedy").run
    paying, free = (svg(scenario, run, 3 * len(run.rounds) - back) for back in (4, 1))
    assert f'stroke="{BUYING}"' in paying
    assert free.count(BUYING) == 1  # the legend's
    assert (texts(free).count("free"), texts(free).count("got it free")) == (18, 1)
    assert "got it free" not in svg(scenario, pnc.simulate(scenario.market, [5]), 3)


def test_the_longest_legend_starts_inside_the_picture():
    scenario = example("karate")
    run = pnc.solve(scenario.market, "greedy").run
    circles = ElementTree.fromstring(svg(scenario, run, 2)).iter(f"{SPACE}circle")
    assert min(float(each.get("cx")) - float(each.get("r")) for each in circles) >= 0


def test_names_stay_text():
    scenario = awkward()
    picture = svg(scenario, pnc.simulate(scenario.market, [2]), 2)
    assert set(AWKWARD) <= set(texts(picture))
    assert "<b>" not in picture


@pytest.mark.parametrize("positions", [(), ((5, 5),), ((5, 5), (5, 5)), ((0, 0), (0, 10**7))])
def test_any_positions_and_any_step_make_a_picture(positions):
    market = pnc.Market.from_links([], {f"c\x01{place}": 1 for place in range(len(positions))})
    picture = svg(Scenario(market, positions=positions), pnc.simulate(market, [1]), 99)
    assert f"Round 1 of 1 · Price 1 · Revenue so far {len(positions)}" in texts(picture)
    assert "nan" not in picture
