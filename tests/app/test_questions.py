"""A question for students: what the lecturer is offered, and what its link opens."""

import json
import random
import re
from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from urllib.parse import parse_qs, urlsplit

import pytest
from bs4 import BeautifulSoup
from hypothesis import assume, given

from pnc import Market, PncError
from pnc.app import pages
from pnc.app.shared.questions import download_question, offer_question
from pnc.app.shared.sharing import share
from pnc.deck import Scene, TextScene
from pnc.formats import link
from pnc.networks import example
from pnc.scenario import SELLER, Scenario
from pnc.story import NO_STORY, Story
from pnc.views.question import DEFAULT_QUESTION, exercise
from tests import oracle
from tests.app import talks
from tests.app.browser import Tab, new_server
from tests.markets import markets, plain
from tests.survey import EVERYBODY, SURVEY, real_names_in

FROZEN = (Path(__file__).parents[1] / "data" / "frozen" / "question-link-1.txt").read_text().strip()
SPIDER = example("spider").placed()


def offer(tab, text=None, real_names=False):
    return tab.do(offer_question(text, real_names)).view.answer


def code_of(address):
    return parse_qs(urlsplit(address).query)["q"][0]


def opened(code, server=None):
    request = {"page": "question", "code": code}
    return json.loads(pages.answer(server or new_server(), request)["view"])


def with_network(scenario):
    return Tab(f"/?s={link.encode(scenario)}")


def file_of(tab):
    return BeautifulSoup(tab.download(download_question())[1], "html.parser")


def test_the_link_and_the_file_show_the_same_page_with_the_text_as_typed():
    tab = Tab()
    offered = offer(tab, "Is it **more** than $2W$, <b>or not</b>?")
    page = opened(code_of(offered["link"]))
    assert page == json.loads(file_of(tab).find(id="pnc-data").string)
    assert page["caption"] == offered["preview"]
    assert "<strong>more</strong>" in page["caption"] and "<math" in page["caption"]
    assert "&lt;b&gt;or not" in page["caption"]
    assert offered["qr"].startswith("data:image/png")


def test_an_empty_question_has_a_default_and_bad_maths_a_warning():
    tab = Tab()
    assert DEFAULT_QUESTION in opened(code_of(offer(tab, " \n")["link"]))["caption"]
    assert "left as typed" in offer(tab, r"$\nonsense$")["warnings"][0]


def test_the_question_is_kept_with_its_network_and_no_other():
    tab = Tab("/?step=4")
    offer(tab, "Why? ")
    assert (tab.scenario.question, tab.work.step) == ("Why? ", 4)
    assert offer(Tab(tab.address, tab.storage))["text"] == "Why? "
    tab.do({"do": "open example", "name": "spider"})
    assert offer(tab)["text"] == ""
    assert len(tab.networks) == 1


def test_undoing_an_earlier_edit_spares_the_question():
    tab = Tab("/build")
    for word in ("app", "licence"):
        tab.do({"do": "set story word", "field": "product", "value": word})
    for product in ("app", "product"):
        offer(tab, question := f"Why this {product}?")
        tab.undo()
        assert (tab.scenario.story.product, tab.scenario.question) == (product, question)


def test_an_ordinary_link_is_as_it_was_without_the_question():
    tab = Tab()
    before = tab.do(share()).view.answer
    offer(tab, "Why?")
    assert tab.do(share()).view.answer == before


def test_nothing_of_the_lecturers_own_play_goes_to_students():
    prices = (Fraction(3), Fraction(1))
    played = {"prices": prices, "found": prices, "versus": "optimal", "proof": "ceiling", "step": 2}
    tab = with_network(replace(SPIDER, title="Greedy trap", **played))
    carried = link.decode(code_of(offer(tab, "Why?")["link"]))
    bare = Scenario(SPIDER.market, positions=SPIDER.positions, strategy=SELLER, question="Why?")
    assert carried == bare
    file = file_of(tab)
    assert "Why?" in file.noscript.text
    assert not re.search(r"greedy|optim|\d", file.title.text + file.noscript.text, re.I)


def test_a_surveys_names_are_replaced_in_the_question_too():
    tab = with_network(SURVEY)
    offered = offer(tab, "What does Perpetua pay?")
    assert (offered["text"], offered["is_survey"]) == ("What does Perpetua pay?", True)
    carried = link.decode(code_of(offered["link"]))
    assert not real_names_in(f"{carried!r} {carried.market.names} {offered['preview']}")
    assert not real_names_in(tab.download(download_question())[1])
    assert any(name in carried.question for name in carried.market.names)
    assert real_names_in(opened(code_of(offer(tab, real_names=True)["link"]))) == EVERYBODY


def test_a_talks_scene_keeps_its_own_question_and_hides_names_while_presented():
    tab = talks.with_scenes(Scene("One", "", SPIDER), Scene("Two", "", SURVEY))
    tab.do({"do": "present talk", "scene": talks.ids(tab)[1]})
    offered = offer(tab, "What does Perpetua pay?")
    kept = [each.scenario.question for each in talks.talk(tab).scenes.values()]
    assert (kept, tab.scenario.question) == (["", "What does Perpetua pay?"], "")
    page = opened(code_of(offered["link"]))
    assert len(page["graph"]["nodes"]) == len(SURVEY.market.names)
    assert not real_names_in(page) | real_names_in(tab.download(download_question())[1])


def test_a_slide_of_text_gives_no_other_scenes_question_or_file():
    tab = talks.with_scenes(TextScene("Title", "Hello"), Scene("One", "", SPIDER))
    assert not tab.do({"do": "share"}).view.answer["has_network"]
    for action in ("offer question", "download shared scenario", "download player"):
        assert "no network to share" in tab.do({"do": action}).refusal


def test_a_lessons_scene_can_be_asked_about_and_leaves_the_open_network_alone():
    tab = Tab("/lessons?lesson=greedy&scene=3&example=karate")
    offer(tab, "Why?")
    tab.reload()
    carried = link.decode(code_of(offer(tab)["link"]))
    assert (carried.question, tab.scenario.question) == ("Why?", "")
    assert carried.market != tab.scenario.market


@pytest.mark.parametrize(
    ("scenario", "says"),
    [
        (example("les-miserables"), "too large for a question.*smaller one"),
        (Scenario(Market.from_links([], {"Ann": 0})), "Nobody .* would pay"),
        (Scenario(Market.from_links([])), "Nobody .* would pay"),
    ],
)
def test_a_network_that_cannot_be_asked_about_says_why_and_keeps_the_text(scenario, says):
    tab = with_network(scenario)
    offered = offer(tab, "Why?")
    assert re.search(says, offered["problem"])
    assert (offered["link"], offered["has_file"], tab.scenario.question) == ("", False, "Why?")
    assert tab.do(download_question()).refusal == offered["problem"]


def test_a_question_too_long_for_a_link_still_has_its_file():
    letters = random.Random(1).choices(range(0x20000, 0x2A000), k=2000)
    tab = Tab()
    offered = offer(tab, text := "".join(map(chr, letters)))
    assert (offered["link"], offered["has_file"]) == ("", True)
    assert "Shorten the question, or send its offline file" in offered["problem"]
    assert "at most 2,000" in tab.do(offer_question(text + "?")).refusal
    assert tab.scenario.question == text


def test_a_first_version_question_link_opens_in_its_storys_words():
    page = opened(code_of(FROZEN))
    assert "<strong>Zoë's</strong> rivals?" in page["caption"]
    assert "firm" in page["opening"] and "rivals" in page["opening"]
    assert page["solution"] == [
        "Greedy always asks the most that anyone would pay: £5, £2, then £1, which earns £13.",
        "Single price is the best if you may ask only once: £3, which earns £12.",
        "Optimal is the best of all: £3, then £1, which earns £14.",
    ]


def test_questions_on_one_network_share_no_words_and_no_prices():
    server, first = new_server(), replace(SPIDER, question="One?")
    others = replace(first, question="Two?"), replace(first, story=Story(currency="€"))
    one, two, three = (opened(link.encode(each), server) for each in (first, *others))
    assert len({one["id"], two["id"], three["id"]}) == 3
    assert "Two?" in two["caption"]
    assert ["€" in each["solution"][0] for each in (one, two, three)] == [False, False, True]


@pytest.mark.parametrize("code", ["", code_of(FROZEN)[:-9]], ids=["empty", "cut short"])
def test_a_damaged_link_opens_no_network(code):
    with pytest.raises(PncError, match="damaged or was cut short"):
        opened(code)


@given(markets(most=5))
def test_the_solution_is_the_oracles(market):
    assume(market.top_value)
    values, links = plain(market)
    greedy, single = oracle.greedy(values, links), [oracle.single(values, links)]
    true = [oracle.revenue(values, links, each) for each in (greedy, single)]
    true.append(oracle.optimum(values, links))
    for sentence, revenue in zip(exercise(market, NO_STORY)["solution"], true, strict=True):
        amounts = re.findall(r"\d(?:[\d,./]*\d)?", sentence)
        *prices, said = (Fraction(each.replace(",", "")) for each in amounts)
        assert 0 not in prices
        assert said == revenue == oracle.revenue(values, links, prices)
