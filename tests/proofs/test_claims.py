"""What each proof shows and says is true, by the oracle."""

import math
import re
from dataclasses import replace
from fractions import Fraction
from itertools import combinations

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from pnc import Market, simulate
from pnc.deck import Scene
from pnc.model.errors import PncError
from pnc.networks import example, generate
from pnc.playing import Pricer
from pnc.proofs import PROOFS, proof_scene, worked_out
from pnc.proofs.coins import coins
from pnc.proofs.script import comparable
from pnc.scenario import PROOF_NAMES, Scenario
from pnc.story import Story
from pnc.words import figure
from tests import oracle
from tests.effort import examples
from tests.markets import markets, plain, thirds

PRICER = Pricer(math.inf)
seeded = settings(max_examples=examples(200), derandomize=True, deadline=None)


def told(name, market):
    assume(not PROOFS[name].obstacle(market))
    scene = proof_scene(Scenario(market, proof=name), PRICER)
    for click, cue in enumerate(scene.cues):
        assert cue.step <= 3 * len(PRICER.play(scene.at(click)).rounds)
        assert cue.lit is None or cue.lit < (cue.shown or len(scene.board.rows))
    return scene


def totals(values, links):
    return sum(values.values()), sum(weight for *_, weight in links)


def waiting_after(values, links, prices):
    return set(values).difference(*oracle.play(values, links, prices))


@seeded
@given(markets(), st.data())
def test_coins_hold_the_revenue_and_everybody_s_value(market, data):
    values, links = plain(market)
    starts = st.sampled_from(sorted(market.values.values()))
    prices = data.draw(st.lists(starts | thirds, max_size=4))
    every = coins(simulate(market, prices))
    n, w = totals(values, links)
    assert sum(coin.amount for coin in every) == n + 2 * w
    assert all(0 <= coin.paid <= coin.amount for coin in every)
    for step in range(3 * len(prices) + 1):
        paid = sum(coin.paid for coin in every if coin.state(step) in ("filled", "partly"))
        assert paid == oracle.revenue(values, links, prices[: (step + 1) // 3])
    for sold in range(len(prices) + 1):
        empty = dict.fromkeys(values, 0)
        for coin in every:
            empty[market.names[coin.owner]] += coin.amount * (coin.state(3 * sold) == "empty")
        now = oracle.worth(values, links, waiting_after(values, links, prices[:sold]))
        assert empty == dict.fromkeys(values, 0) | now


@seeded
@given(markets())
def test_greedy_s_tally_counts_each_link_and_value_once(market):
    scene, (values, links) = told("greedy-floor", market), plain(market)
    prices, (n, w) = [each for each in oracle.greedy(values, links) if each], totals(values, links)
    assert len(scene.board.rows) == len(prices) + 1
    for sold, row in enumerate(scene.board.rows[1:], 1):
        waiting = waiting_after(values, links, prices[:sold])
        tally = sum(value for name, value in values.items() if name not in waiting)
        tally += sum(weight for a, b, weight in links if not {a, b} <= waiting)
        revenue = oracle.revenue(values, links, prices[:sold])
        assert row == (str(sold), comparable(tally), comparable(revenue))
        said = next(cue.says for cue in scene.cues if cue.lit == sold)
        assert said.endswith(f"Tally: {figure(tally)}.")
    assert revenue >= tally == n + w
    reached, _, half, last = (re.sub(r" \(≈.*?\)", "", cue.says) for cue in scene.cues[-4:])
    assert f"N + W = {figure(n + w)}." in reached
    assert half.endswith(f"{figure(n + w)} is at least half of {figure(n + 2 * w)}.")
    assert f"{figure(revenue)} of at most {figure(n + 2 * w)}," in last
    is_free = 0 in oracle.greedy(values, links)
    assert any("last price is 0" in cue.says for cue in scene.cues) == is_free
    defining = next(click for click, cue in enumerate(scene.cues) if "N = " in cue.says)
    assert {cue.shown for cue in scene.cues[: defining + 1]} == {0}


@seeded
@given(markets())
def test_the_optimum_fills_no_more_than_all_the_coins(market):
    scene, network = told("ceiling", market), plain(market)
    n, w = totals(*network)
    expected = [n, 2 * w, n + 2 * w, oracle.optimum(*network)]
    assert [amount for _, amount in scene.board.rows] == list(map(comparable, expected))


@seeded
@given(markets())
def test_no_bar_passes_its_mark(market):
    scene, network = told("single-price", market), plain(market)
    best = oracle.revenue(*network, [oracle.single(*network)])
    bars = sorted(oracle.worth(*network, set(network[0])).values(), reverse=True)
    assert scene.cues[-1].cap == best
    times = Fraction(re.search(r"more than ([\d.]+) times", scene.cues[-1].says)[1])
    assert 0 < times - Fraction(1 + math.log(len(bars))) < 0.01
    assert all(bar <= best / place for place, bar in enumerate(bars, 1))
    expected = [best, oracle.optimum(*network), sum(bars)]
    assert [amount for _, amount in scene.board.rows[:3]] == list(map(comparable, expected))
    for cue in scene.cues:
        if cue.prices:
            assert cue.says.endswith(f" = {figure(oracle.revenue(*network, cue.prices))}.")


@st.composite
def split_markets(draw):
    members = "ABCDE"[: draw(st.integers(2, 5))]
    outsiders = "vwxyz"[: draw(st.integers(0, 5))]
    links = [(a, b) for a in members for b in outsiders if draw(st.booleans())]
    value = draw(st.sampled_from([0, 2, Fraction(1, 3)]))
    values = dict.fromkeys(members + outsiders, value)
    return Market.from_links([*combinations(members, 2), *links], values)


@seeded
@given(split_markets())
def test_each_row_of_the_table_is_the_optimum_of_the_network_on_the_stage(market):
    scene, (values, links) = told("split-table", market), plain(market)
    written = [cue for cue in scene.cues if cue.prices and cue.lit is not None]
    assert [cue.lit for cue in written] == list(range(len(scene.board.rows)))
    for cue in written:
        waiting = waiting_after(values, links, cue.prices[: cue.step // 3])
        assert {market.names[each] for each in cue.ringed} <= waiting
        assert len(cue.ringed) == int(scene.board.rows[cue.lit][0])
        earns = int(scene.board.rows[cue.lit][-1])
        assert earns == oracle.optimum(dict.fromkeys(waiting, 0), links)
    best = oracle.optimum(values, links)
    assert oracle.revenue(values, links, PRICER.play(scene.scenario).prices) == best
    assert f" {figure(best)}, the optimum" in scene.cues[-1].says


def test_the_table_has_no_row_between_members_who_tie():
    scene = proof_scene(replace(example("split-tie"), proof="split-table"), PRICER)
    assert [(row[0], row[-1]) for row in scene.board.rows] == [("2", "6"), ("4", "16")]


@pytest.mark.parametrize("name", ["ceiling", "single-price"])
def test_unproved_prices_are_not_called_the_optimum(name):
    class Unsure(Pricer):
        def solve(self, market, strategy="optimal"):
            return replace(super().solve(market, strategy), upper_bound=Fraction(18))

    scene = proof_scene(replace(example("clique-and-triangle"), proof=name), Unsure(1))
    words = " ".join([*(cue.says for cue in scene.cues), *(row[0] for row in scene.board.rows)])
    assert "found" in words
    assert not re.search("optimal|Optimum", words)


@pytest.mark.parametrize("name", PROOF_NAMES)
def test_the_example_that_a_refusal_suggests_suits_and_is_told_in_short_sentences(name):
    scene = proof_scene(replace(example(PROOFS[name].example), proof=name), PRICER)
    assert max(len(cue.says) for cue in scene.cues) <= 140


@pytest.mark.parametrize("name", PROOF_NAMES)
def test_a_proof_speaks_in_the_story_s_words(name):
    market = Market.from_links(["AB", "AC", "BC", "AD"], dict.fromkeys("ABCD", 1))
    story = Story("licence", "firm", "firms", "rival", "rivals", "£")
    words = " ".join(
        c.says for c in proof_scene(Scenario(market, story=story, proof=name), PRICER).cues
    )
    assert "£" in words
    assert not re.search("person|people|friend", words)


@pytest.mark.parametrize(
    ("name", "market", "why"),
    [
        ("greedy-floor", example("karate").market, "has 34. Try a smaller one"),
        ("split-table", example("karate").market, "not a split network"),
        (
            "ceiling",
            Market.from_links(combinations("ABCDEFGH", 2)),
            "links, and this network has 28",
        ),
        ("ceiling", Market.from_links([]), "Nobody here would pay"),
        ("single-price", generate("cliques", {"k": 6}).market, "groups"),
        ("single-price", Market.from_links(["AB"]), "three"),
        ("split-table", example("clique-and-triangle").market, "a clique"),
        ("split-table", Market.from_links([("A", "B", 2)]), "weigh 1"),
    ],
)
def test_a_proof_that_does_not_suit_says_why(name, market, why):
    scenario = Scenario(market, proof=name, step=4)
    with pytest.raises(PncError, match=why):
        proof_scene(scenario, PRICER)
    assert worked_out(Scene("Mine", "", scenario), PRICER).scenario == Scenario(market)
