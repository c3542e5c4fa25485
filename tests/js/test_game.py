"""Random games played by assets/stage/game.js, against the oracle and Python's own views."""

import json
from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import pnc
from pnc import analysis, networks
from pnc.model.limits import MAP_BYTES
from pnc.playing import Pricer
from pnc.scenario import OWN, Scenario
from pnc.story import NO_STORY, story_from
from pnc.views.graph import pack
from pnc.views.review import review_data
from pnc.views.runs import run_data
from pnc.views.seller import game_so_far, whole_game
from tests import oracle
from tests.effort import examples
from tests.markets import grouped_markets, markets, plain

QUICK = settings(max_examples=examples(40), deadline=None)


@pytest.fixture(scope="module")
def play(node):
    def played(games, prices=()):
        case = {"games": games, "typed": list(map(str, prices))}
        return json.loads(node(Path(__file__).with_name("game.js"), given=json.dumps(case)))

    return played


@st.composite
def games(draw):
    """A market, the same with no groups, and prices at, near and far from people's values."""
    market, flat = draw(markets().map(lambda each: (each, each)) | grouped_markets())
    prices = []
    for _ in range(draw(st.integers(1, 5))):
        values = sorted({Fraction(0), *values_after(flat, prices)}, reverse=True)
        nudge = draw(st.sampled_from([0, 0, 0, Fraction(-1, 2), Fraction(-1, 7), Fraction(1, 10)]))
        prices.append(max(Fraction(0), draw(st.sampled_from(values)) + nudge))
    return market, flat, prices


def waiting_after(flat, prices):
    values, links = plain(flat)
    owners = set().union(*oracle.play(values, links, prices))
    return {name: value for name, value in values.items() if name not in owners}


def values_after(flat, prices):
    return set(oracle.worth(*plain(flat), set(waiting_after(flat, prices))).values())


def reach(flat, prices):
    links = plain(flat)[1]
    return oracle.revenue(*plain(flat), prices) + oracle.optimum(waiting_after(flat, prices), links)


def assert_same_run(seen, market, prices):
    told = json.loads(pack(run_data(pnc.simulate(market, prices), OWN, "", NO_STORY)))
    for ours, theirs in zip(seen["rounds"], told["rounds"], strict=True):
        assert ours == theirs | {"height": pytest.approx(theirs["height"], rel=1e-4)}
    assert (seen["revenue"], seen["count"]) == (told["revenue"], told["count"])


@QUICK
@given(games())
def test_a_whole_game_is_played_and_reviewed_as_python_would(play, case):
    market, flat, prices = case
    seen = play([whole_game(market, NO_STORY)], prices)
    assert_same_run(seen["run"], market, prices)
    assert Fraction(seen["run"]["revenue"]) == oracle.revenue(*plain(flat), prices)
    assert seen["over"] == (not any(values_after(flat, prices)))
    for count, price in enumerate(prices):
        before = prices[:count]
        sensible = sorted(values_after(flat, before) - {0}, reverse=True)
        assert list(map(Fraction, seen["choices"][count])) == sensible
        assert seen["previews"][count]["buyers"] == seen["run"]["rounds"][count]["buyers"]
        why, verdict = seen["run"]["why"][count], seen["review"]["verdicts"][count]
        totals = [(each, reach(flat, [*before, each])) for each in sensible]
        assert [tuple(map(Fraction, each)) for each in why["choices"]] == totals
        assert Fraction(verdict["cost"][0]) == reach(flat, before) - reach(flat, [*before, price])
    whole, known = analysis.sale_map(market), Pricer(10).compare(Scenario(market))
    told = run_data(pnc.simulate(market, prices), OWN, "", NO_STORY, whole)
    assert seen["run"]["why"] == json.loads(pack(told["why"]))
    assert seen["review"] == json.loads(pack(review_data(analysis.review(market, prices), known)))


@QUICK
@given(games(), st.randoms())
def test_the_servers_answers_make_the_same_game_in_any_order(play, case, dice):
    market, flat, prices = case
    answers = [
        game_so_far(market, NO_STORY, prices[:count], None) for count in range(len(prices) + 1)
    ]
    dice.shuffle(answers)
    seen = play(answers, prices)
    assert_same_run(seen["run"], market, prices)
    assert set(map(Fraction, seen["choices"][-1])) == values_after(flat, prices) - {0}
    assert seen["review"] is None


def test_a_price_with_no_branch_waits_for_one(play):
    market = networks.example("path-of-three").market
    assert play([game_so_far(market, NO_STORY, [], None)], [2, 0])["run"]["count"] == 1
    asked = game_so_far(market, NO_STORY, [Fraction(2)], Fraction(0))
    assert_same_run(play([asked], [2, 0])["run"], market, [2, 0])


def test_a_game_without_best_totals_gives_nothing_away(play):
    market = networks.example("karate").market
    game, best = whole_game(market, NO_STORY, with_best=False), pnc.solve(market)
    assert len(pack(game)) < len(pack(whole_game(market, NO_STORY))) <= MAP_BYTES
    assert [word for word in ("best", "rivals", best.revenue) if f'"{word}"' in pack(game)] == []
    seen = play([game], best.prices)
    assert_same_run(seen["run"], market, best.prices)
    assert (seen["review"], "why" in seen["run"]) == (None, False)


@pytest.mark.parametrize("currency", ["£", "R$m", "euros"])
def test_the_browser_tells_a_story_as_python_does(play, currency):
    story = story_from(product="tickets", buyers="firms", friends="rivals", currency=currency)
    market = pnc.Market.from_links([("A", "B", 3), ("B", "C", 1), ("C", "D", 1)], {"E": 0})
    prices = [10**40, 4, Fraction(4, 3), 1, 0, 1]
    told = run_data(pnc.simulate(market, prices), OWN, "", story)["rounds"]
    seen = play([whole_game(market, story)], prices)["run"]["rounds"]
    assert [each["says"] for each in seen] == [each["says"] for each in told]
