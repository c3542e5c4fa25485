"""The sheets and the key: what they say, and that the key agrees with the oracle."""

import re
from dataclasses import replace
from fractions import Fraction

import pytest
from bs4 import BeautifulSoup
from hypothesis import given, settings

from pnc.homework.homework import QUESTIONS, Homework, Variant
from pnc.model.market import Market
from pnc.scenario import Scenario
from pnc.story import NO_STORY
from pnc.views.homework.printed_html import key_html, sheets_html
from pnc.views.homework.printed_latex import sheets_tex
from pnc.views.homework.sheet import network_picture
from pnc.views.homework.wording import question_text, rules
from tests import oracle
from tests.awkward_homework import LATIN, OTHERS, awkward_names
from tests.effort import examples
from tests.markets import markets, plain
from tests.stories import LICENCE, told


def parsed(file):
    return BeautifulSoup(file, "html.parser")


def texts(element, selector):
    return [each.get_text() for each in element.select(selector)]


def amounts(words):
    return [Fraction(each) for each in re.findall(r"\d[\d./]*", re.sub(r",(?=\d)", "", words))]


def one(market, questions=QUESTIONS):
    return Homework("Week", (Variant("Ann", Scenario(market).placed()),), questions)


def check_rounds(part, network, prices):
    """A table of rounds shows the oracle's values, buyers and takings."""
    waiting, shown = set(network[0]), {name: [] for name in network[0]}
    rounds = oracle.play(*network, prices)
    for buyers in rounds:
        for name, value in oracle.worth(*network, waiting).items():
            shown[name].append(value)
        waiting -= buyers
    for row in part.select("tbody tr") if prices else ():
        name = row.th.get_text()
        assert amounts(" ".join(texts(row, "td"))) == shown[name]
        marked = [bool(cell.mark) for cell in row.select("td")]
        assert marked == [name in buyers for buyers in rounds]
    sold = [len(buyers) for buyers in rounds]
    foot = [amounts(" ".join(texts(row, "td"))) for row in part.select("tfoot tr")]
    assert foot == [prices, sold, [price * each for price, each in zip(prices, sold, strict=True)]]
    assert amounts(part.h4.get_text()) == [oracle.revenue(*network, prices)]


def sensible_lists(network, waiting):
    now = oracle.worth(*network, waiting)
    lists = [[]]
    for price in set(now.values()) - {0}:
        left = {name for name in waiting if now[name] < price}
        lists += [[price, *rest] for rest in sensible_lists(network, left)]
    return lists


@settings(max_examples=examples(100))
@given(markets(most=6).filter(lambda market: market.top_value < 10**6))
def test_every_figure_in_the_key_is_the_oracles(market):
    network, key = plain(market), parsed(key_html(one(market)))
    greedy, optimum = oracle.greedy(*network), oracle.optimum(*network)
    earned = {
        tuple(each): oracle.revenue(*network, each)
        for each in sensible_lists(network, set(network[0]))
    }
    optimal = {each for each, revenue in earned.items() if revenue == optimum}
    best_single = oracle.revenue(*network, [oracle.single(*network)])

    _, *revenues, lists = texts(key, ".answers td")
    assert amounts(" ".join(revenues)) == [oracle.revenue(*network, greedy), best_single, optimum]
    listed = [tuple(amounts(each)) for each in re.findall(r"\((.*?)\)", lists)]
    assert set(listed) <= optimal
    assert len(listed) == min(len(optimal), 3)
    assert len(listed[0]) == min(map(len, optimal))

    by_greedy, single, by_optimum, firsts = key.select(".part")
    check_rounds(by_greedy, network, greedy)
    check_rounds(by_optimum, network, list(listed[0]))
    others = re.findall(r"\((.*?)\)", "".join(texts(firsts, "p")))
    assert {listed[0], *(tuple(amounts(each)) for each in others)} == optimal

    starts = sorted(set(oracle.worth(*network, set(network[0])).values()), reverse=True)
    for row, price in zip(single.select("tbody tr"), starts, strict=True):
        sold = len(oracle.play(*network, [price])[0])
        assert amounts(row.get_text(" ")) == [price, sold, price * sold]
        assert bool(row.mark) == (price * sold == best_single)
    for row, price in zip(firsts.select("tbody tr"), filter(None, starts), strict=True):
        *prices, total = amounts(row.get_text(" "))
        most = max(revenue for each, revenue in earned.items() if each[:1] == (price,))
        assert (prices[0], total, earned[tuple(prices)]) == (price, most, most)
        assert bool(row.mark) == (total == optimum)


@pytest.mark.parametrize("write", [sheets_html, sheets_tex])
def test_a_sheet_is_made_without_solving_and_holds_nothing_private(write, monkeypatch):
    scenario = told(NO_STORY)
    expected = write(Homework("Week", (Variant("Ann", scenario),)))
    monkeypatch.setattr(Variant, "solutions", None)
    monkeypatch.setattr(Market, "start_values", property())  # no solver can do without them
    telling = replace(scenario, title="It is 14", prices=(3, 1), found=(3, 1), question="14?")
    variant = Variant("Ann", telling, email="ann@example.org")
    assert write(Homework("Week", (variant,), seed=123456789)) == expected


def test_names_and_titles_stay_text_and_stand_apart():
    homework = awkward_names()
    sheets, key = parsed(sheets_html(homework)), parsed(key_html(homework))
    assert texts(sheets, ".name bdi") == texts(key, ".answers bdi") == LATIN + OTHERS
    assert texts(key, "h3 bdi") == LATIN + OTHERS
    assert {*texts(sheets, "h1"), *texts(key, "h1 bdi")} == {homework.title}
    assert not sheets.select("i, u, script, li b")
    assert not key.select("i, u, script, .notes b")


def test_a_set_made_from_a_count_has_a_line_for_the_name():
    homework = Homework("Week", tuple(Variant(f"Student {n}", told(NO_STORY)) for n in (1, 2)))
    sheets = parsed(sheets_html(homework))
    assert len(sheets.select(".name .line")) == 2
    assert texts(sheets, ".variant") == ["Variant 1", "Variant 2"]
    assert b"Student" not in sheets_html(homework) + key_html(homework)


def test_only_what_is_asked_is_on_the_sheet_and_in_the_key():
    homework = one(told(NO_STORY).market, ("single", "prices"))
    assert texts(parsed(sheets_html(homework)), ".box") == ["Single price", "Optimal prices"]
    headings = texts(parsed(key_html(homework)), "h4")
    assert headings == ["Single price: 12", "Optimum: 14", "Nothing beats 14"]
    assert "that revenue" in question_text("prices", QUESTIONS, NO_STORY)
    assert "highest possible revenue" in question_text("prices", ("prices",), NO_STORY)


def test_the_rules_use_the_story_and_mention_only_what_the_figure_shows():
    unweighted = " ".join(rules(told(LICENCE)))
    assert "the number of their rivals who do not own the licence yet" in unweighted
    assert not re.search("weight|intrinsic|person|people|friend|product", unweighted)
    scenario = Scenario(Market.from_links([("A", "B", 2), ("B", "C", 1)], {"A": 3}))
    assert "intrinsic value ν, which never changes, plus the sum" in " ".join(rules(scenario))
    written = sorted(each.words for each in network_picture(scenario).layers[-1])
    assert written == ["1", "2", "A", "B", "C", "ν = 0", "ν = 0", "ν = 3"]


def test_a_network_too_crowded_to_draw_is_given_in_words():
    name = "W" * 150
    picture = network_picture(Scenario(Market.from_links([("A", name, 2), ("A", "B", 1)])))
    assert "A and B, weight 1" in " ".join(each.words for each in picture.layers[0])
