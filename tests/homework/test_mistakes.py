from hypothesis import given, settings
from hypothesis import strategies as st

from pnc.homework.homework import Homework, Variant
from pnc.homework.judging import feedback
from pnc.homework.marking import mark
from pnc.homework.mistakes import advice, mistakes
from pnc.model.market import Market
from pnc.networks import example
from pnc.scenario import Scenario
from pnc.story import story_from
from tests import oracle
from tests.effort import examples
from tests.markets import markets, plain

ANN = Variant("Ann", example("clique-and-triangle"))


def best(values, links, question):
    if question == "optimal":
        return oracle.optimum(values, links)
    prices = (
        oracle.greedy(values, links) if question == "greedy" else [oracle.single(values, links)]
    )
    return oracle.revenue(values, links, prices)


def in_turn(values, links, price=None):
    """The keenest buys, values fall, and so on. Greedy has no price of its own."""
    waiting, earned = list(values), 0
    while waiting:
        now = oracle.worth(values, links, waiting)
        keenest = max(waiting, key=now.get)
        if price is None or now[keenest] >= price:
            earned += now[keenest] if price is None else price
        waiting.remove(keenest)
    return earned


def naive_slips(market, question, prices):
    values, links = plain(market)
    starts = list(oracle.worth(values, links, set(values)).values())
    sold = [len(each) for each in oracle.play(values, links, prices)]
    slips = {
        "no-weights": best(values, [(a, b, 1) for a, b, _ in links], question),
        "no-intrinsic": best(dict.fromkeys(values, 0), links, question),
    }
    if market.scale == 1:
        slips["undercut"] = sum(max(p - 1, 0) * n for p, n in zip(prices, sold, strict=True))
    if question == "single":
        return slips | {
            "price": prices[0],
            "in-turn": in_turn(values, links, prices[0]),
            "ties-wait": max(sum(p for value in starts if value > p) for p in starts),
            "highest-price": oracle.revenue(values, links, [max(starts)]),
            "lowest-price": min(starts) * len(starts),
        }
    slips["starting-values"] = sum(starts)
    slips["sum-of-prices"] = sum(prices)
    slips["first-round"] = oracle.revenue(values, links, prices[:1])
    if len([each for each in prices if each]) > 1:
        slips["price"] = prices[0]
    if question == "greedy":
        return slips | {"in-turn": in_turn(values, links)}
    return slips | {name: best(values, links, name) for name in ("greedy", "single")}


@settings(max_examples=examples(160), derandomize=True, deadline=None)
@given(markets(6), st.sampled_from(["greedy", "single", "optimal"]))
def test_each_mistake_is_what_making_it_gives(market, question):
    variant = Variant("Ann", Scenario(market))
    right, found = best(*plain(market), question), mistakes(variant, question)
    naive = naive_slips(market, question, variant.solutions[question].prices)
    assert {slip: each.answer for each in found for slip in each.slips} == {
        slip: answer for slip, answer in naive.items() if answer not in (0, right)
    }
    assert len({each.answer for each in found}) == len(found)


@settings(max_examples=examples(200), derandomize=True, deadline=None)
@given(markets(6), st.data())
def test_prices_are_right_exactly_when_they_earn_the_optimum(market, data):
    values, links = plain(market)
    variant = Variant("Ann", Scenario(market))
    near = [0, *market.values.values(), *oracle.greedy(values, links)]
    prices = list(data.draw(st.sampled_from([(), variant.solutions["optimal"].prices])))
    for price in data.draw(st.lists(st.sampled_from(near), min_size=not prices, max_size=3)):
        prices.insert(data.draw(st.integers(0, len(prices))), price)
    typed = " then ".join(map(str, [*prices, 0]))
    homework = Homework("Week 1", (variant,), ("prices",))
    (answer,) = mark(homework, f"student,prices\nAnn,{typed}\n".encode()).marks[0].answers
    earned = oracle.revenue(values, links, prices)
    assert answer.verdict == ("right" if earned == oracle.optimum(values, links) else "wrong")
    if answer.verdict == "wrong":
        assert f"earn {variant.scenario.story.money(earned)}, " in answer.feedback


def test_a_number_that_two_slips_give_names_both():
    (both,) = (each for each in mistakes(ANN, "single") if each.answer == 3)
    assert "a price in place of the revenue" in both.feedback
    assert "Or you may have let people buy one after another" in both.feedback


def test_one_misunderstanding_is_explained_once():
    assert feedback(ANN, "single", (8,)).count("equals the price") == 1


def test_advice_is_in_the_storys_words():
    words = " ".join(advice(story_from(buyers="firms", friends="rivals")).values())
    assert "firms" in words and "rivals" in words
    assert not any(each in words.lower() for each in ("people", "person", "friend"))


def test_feedback_says_where_prices_go_wrong():
    assert feedback(ANN, "prices", (5, 2, 1)) == (
        "Your prices 5, 2, 1 earn 13, and the optimum is 14. It goes wrong in round 1: once A buys "
        "at 5, the sale can earn at most 13 in all. These are greedy's prices."
    )
    assert "stopped too soon: somebody would still pay 1." in feedback(ANN, "prices", (3,))
    assert "Nobody buys at 2: by then the highest value is 1." in feedback(ANN, "prices", (3, 2))
    assert "forgotten that values fall" in feedback(ANN, "prices", (5, 3, 2))
    pair = Variant("Bo", Scenario(Market.from_links([("A", "B", 4)])))
    assert "they would pay more: 4." in feedback(pair, "prices", (3,))
