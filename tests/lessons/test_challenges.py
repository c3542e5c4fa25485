"""Each challenge can be won, and wrong answers fail."""

from dataclasses import replace
from fractions import Fraction

import networkx as nx
import pytest

import pnc
from pnc.lessons import CHALLENGES, LESSONS
from pnc.lessons.script import network
from pnc.model.amounts import to_prices
from pnc.scenario import SELLER, Scenario
from tests import oracle
from tests.markets import plain

K34 = "AD AE AF AG BD BE BF BG CD CE CF CG"
# A winning answer, made by following the last hint, and a near miss.
PRICES = {
    "first-sale": ("3 1", "2"),
    "second-sale": ("5 2", "3 1"),
    "who-can-wait": ("5 2", "5"),
    "beat-greedy": ("3 1", "5 2 1"),
    "be-the-table": ("9 2", "9 4 2"),
    "price-a-formula": ("7810 1562 936 63", "4686 936 63"),
}
DRAWINGS = {
    "every-coin": ("AB AC BC DE", "AB AC BC"),
    "trap-greedy": (K34, "AC AD AE BC BD BE"),
    "worst-trap": ("AD AE AF BD BE BF CD CE CF CG", K34),
    "hard-forest": ("HA AB HC CD HE EF HG GI HJ JK", "HA AB HC CD HE EF HG GI"),
    "no-good-price": ("AB AC BC DE FG", "AB AC BC DE"),
    "beat-them-both": ("AB BC CD DA AC EF", "AB AC BC DE FG"),
    "worth-the-wait": ("AB AC AD AE AF BC", "AB AC AD AE BC"),
}
WEIGHTED = {"unwelcome-friendship"}  # drawings with rules and tests of their own


def drawn(links, more=""):
    return network("", ", ".join([*(f"{a} {b}" for a, b in links.split()), more]))


def judged(slug, prices):
    challenge = CHALLENGES[slug]
    return challenge.judge(replace(challenge.start(), prices=to_prices(prices)))


@pytest.mark.parametrize(
    "slug", [slug for slug in CHALLENGES if slug not in {*DRAWINGS, *WEIGHTED}]
)
def test_the_optimum_wins_every_challenge_without_a_drawing_here(slug):
    start = CHALLENGES[slug].start()
    assert start.strategy == SELLER, "put a winning drawing and a near miss in DRAWINGS"
    assert judged(slug, pnc.solve(start.market).prices).won


def test_no_two_challenges_share_a_slug():
    assert len(CHALLENGES) == sum(len(lesson.challenges) for lesson in LESSONS.values()) >= 8


@pytest.mark.parametrize("slug", CHALLENGES)
def test_a_challenge_starts_unsolved_and_has_hints(slug):
    challenge = CHALLENGES[slug]
    assert not challenge.judge(challenge.start()).won
    assert (challenge.start().strategy == SELLER) == (slug not in {*DRAWINGS, *WEIGHTED})
    assert len(challenge.hints()) >= 3


@pytest.mark.parametrize("slug", PRICES)
def test_the_right_prices_win_and_others_fail(slug):
    right, wrong = PRICES[slug]
    assert judged(slug, right).won
    assert not judged(slug, wrong).won
    values, links = plain(CHALLENGES[slug].start().market)
    best = oracle.optimum(values, links)
    assert oracle.revenue(values, links, to_prices(right)) == best
    assert oracle.revenue(values, links, oracle.greedy(values, links)) < best


def test_greedy_is_beaten_by_any_margin_but_the_optimum_must_be_exact():
    assert judged("beat-greedy", "3 0.99").won
    assert not judged("first-sale", "3 0.99").won


def test_a_sale_that_cannot_go_on_says_so():
    assert "so far" in judged("first-sale", "3").says
    assert "Try again" in judged("first-sale", "1").says


@pytest.mark.parametrize("slug", DRAWINGS)
def test_the_right_drawing_wins_and_a_near_miss_fails(slug):
    right, wrong = DRAWINGS[slug]
    assert CHALLENGES[slug].judge(drawn(right)).won
    assert not CHALLENGES[slug].judge(drawn(wrong)).won


@pytest.mark.parametrize("slug", DRAWINGS)
def test_a_drawing_that_breaks_a_rule_is_told_which(slug):
    right = DRAWINGS[slug][0]
    for answer, rule in (
        (drawn(right, ", ".join(f"P{each}" for each in range(20))), "the most is"),
        (drawn(right, "A = 1/100"), "intrinsic value"),
        (network("", "A B 2, B C"), "weigh 1"),
        (network("", "A, B"), "Link some people"),
        (network("", ""), "Link some people"),
    ):
        won, says = CHALLENGES[slug].judge(answer)
        assert not won
        assert rule in says


def test_waiting_must_pay_against_every_optimal_sequence():
    tied = drawn("AB AC AD AE BC")  # 4, 1 and 2 both earn 6, and only the first is worth a wait
    assert pnc.patience(tied.market, [4, 1]).gains["A"] == 3
    assert "posting 2, and then nobody gains" in CHALLENGES["worth-the-wait"].judge(tied).says


def test_a_forest_may_have_no_cycle():
    won, says = CHALLENGES["hard-forest"].judge(drawn("AB AC BC DE FG"))
    assert not won
    assert "loop" in says


def test_the_judges_agree_with_the_oracle_on_small_networks():
    for graph in nx.graph_atlas_g()[3::7]:
        market = pnc.from_networkx(graph)
        values, links = plain(market)
        best = oracle.optimum(values, links)
        greedy = oracle.revenue(values, links, oracle.greedy(values, links))
        single = oracle.revenue(values, links, [oracle.single(values, links)])
        for slug, factor, revenue in (
            ("trap-greedy", "1.7", greedy),
            ("no-good-price", "1.4", single),
            ("beat-them-both", "1.25", max(greedy, single)),
        ):
            expected = bool(links) and best >= Fraction(factor) * revenue
            assert CHALLENGES[slug].judge(Scenario(market)).won == expected


@pytest.mark.parametrize("pair", ["B C", "D A"])
@pytest.mark.parametrize("weight", ["1", "1.99", "2", "14/3", "5", "9"])
def test_a_friendship_is_unwelcome_when_the_oracle_says_so(pair, weight):
    answer = network("", f"B A 3, C D 5, {pair} {weight}")
    won = CHALLENGES["unwelcome-friendship"].judge(answer).won
    assert won == (oracle.optimum(*plain(answer.market)) < 16) == (2 <= Fraction(weight) < 5)


@pytest.mark.parametrize(
    ("links", "rule"),
    [
        ("A B 3, C D 4", "Keep the weights"),
        ("A B 3, C D 5, B C 2, E", "four people"),
        ("A B 3, C D 5, B C 2, A = 1/9", "intrinsic value"),
        ("A B 3, C D 5, B C 2, A D 1/9", "only one link"),
    ],
)
def test_the_optimum_must_fall_by_one_new_link_alone(links, rule):
    won, says = CHALLENGES["unwelcome-friendship"].judge(network("", links))
    assert not won
    assert rule in says


def test_the_first_lesson_has_a_challenge_that_its_own_prices_lose():
    taught = LESSONS["model"].scene(3).scenario.prices
    assert [judged(each.slug, taught).won for each in LESSONS["model"].challenges] == [True, False]
