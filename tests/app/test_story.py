"""Telling a story on Build, where it then appears, and who never sees it."""

import json
import re
from dataclasses import astuple, replace

import pytest

from pnc import editing
from pnc.app.build.page import edit_network
from pnc.app.build.story_panel import set_word
from pnc.app.compare.actions import download_workbook
from pnc.app.play.actions import sell
from pnc.app.shared.opening import open_example
from pnc.app.shared.selling import Sale
from pnc.app.shared.sharing import download_scenario, share
from pnc.deck import Scene
from pnc.formats import link
from pnc.formats.scenario_file import read_scenario
from pnc.story import NO_STORY, Story
from tests.app.browser import Tab, new_server
from tests.app.classroom import Projector, Student
from tests.app.talks import presented, talk, with_scenes
from tests.spreadsheets import sheets
from tests.stories import LICENCE, MARKUP, told

TYPED = {
    "What is sold?": "a licence",
    "Who buys?": "firms",
    "A link joins two…": "rivals",
    "Currency": "£",
}
LICENCE_WORDS = re.compile("licence|firm|rival\\b|£")


@pytest.fixture
def tab():
    """On Build, having told the story of the licence."""
    tab = Tab("/build")
    tab.choose("More ways to build", "Story")
    for label, text in TYPED.items():
        tab.enter(label, text)
    return tab


def field(tab, label):
    return tab.html.find("input", attrs={"aria-label": label})["value"]


def everything(tab):
    """The page's text, and all that its parts are given."""
    parts = [tab.part(each.key) for each in tab.reply.view.parts]
    return tab.text + json.dumps(parts, ensure_ascii=False)


def test_the_form_takes_words_as_typed_and_previews_them(tab):
    assert tab.scenario.story == LICENCE
    assert [field(tab, "What is sold?"), field(tab, "One buyer")] == ["a licence", "firm"]
    assert "pay £1 less, because one of their rivals now has the licence." in tab.text


def test_a_singular_can_be_corrected_and_is_guessed_again_for_a_new_plural(tab):
    tab.enter("Who buys?", "geese")
    tab.enter("One buyer", "")
    assert field(tab, "One buyer") == ""  # while it is being retyped
    tab.enter("One buyer", "goose")
    tab.enter("Currency", "euros")
    assert astuple(tab.scenario.story)[1:] == ("goose", "geese", "rival", "rivals", "euros", "euro")
    tab.enter("Who buys?", "gees")
    tab.enter("Who buys?", "wild geese")
    assert field(tab, "One buyer") == "wild goose"
    tab.enter("Who buys?", "people")
    assert (field(tab, "Who buys?"), tab.scenario.story.buyer) == ("people", "person")


def test_it_can_be_cleared_and_brought_back(tab):
    tab.press("Clear the story")
    assert (tab.scenario.story, field(tab, "Who buys?")) == (NO_STORY, "")
    tab.undo()
    assert (tab.scenario.story, field(tab, "Who buys?")) == (LICENCE, "firms")
    tab.undo()
    assert (tab.scenario.story.currency, field(tab, "Currency")) == ("", "")


@pytest.mark.parametrize("action", [set_word("product", "x" * 31), set_word("money", "x")])
def test_bad_words_are_refused(tab, action):
    assert tab.do(action).refusal
    assert tab.scenario.story == LICENCE


def test_an_example_with_a_story_is_the_visitors_own_and_has_no_coat(tab):
    assert tab.networks == ["A clique and a triangle (edited)"]
    tab.enter("Title", "A clique and a triangle")
    tab.go("play")
    assert "coat" not in everything(tab)
    assert tab.part("play")["onward"]["label"] == "Can you beat £13?"
    assert Tab(tab.address, tab.storage).scenario.story == LICENCE


def test_an_empty_network_can_be_given_a_story_first():
    tab = Tab("/build")
    tab.do(edit_network(editing.StartBlank()))
    tab.choose("More ways to build", "Story")
    tab.enter("Currency", "£")
    assert "A buys at £5." in tab.text
    tab.do(edit_network(editing.SetLink("Ann", "Bob", "2")))
    assert "Ann and Bob buy at £2" in tab.text


@pytest.mark.parametrize(
    "edit",
    [
        editing.RenameConsumer("A", "Acme"),
        editing.MergeConsumers("A", "B"),
        editing.RemoveConsumer("A"),
        editing.SetText("A B 2"),
        editing.SetText("Acme Zenith 2"),
    ],
)
def test_it_survives_an_edit(tab, edit):
    before = tab.scenario.market
    tab.do(edit_network(edit))
    assert tab.scenario.market != before and tab.scenario.story == LICENCE


@pytest.mark.parametrize("action", [open_example("karate"), edit_network(editing.StartBlank())])
def test_it_does_not_stick_to_the_next_network(tab, action):
    tab.do(action)
    assert tab.scenario.story == NO_STORY
    assert [field(tab, label) for label in TYPED] == [""] * 4


def test_it_goes_into_files_links_and_talks_under_pseudonyms_too(tab):
    tab.choose("More ways to build", "Download")
    assert "Only the scenario file keeps the story" in tab.text
    tab.press("Use pseudonyms")
    assert read_scenario(tab.download(download_scenario())[1]).story == LICENCE
    assert Tab(tab.do(share()).view.answer["link"]).scenario.story == LICENCE
    tab.go("play")
    tab.add_to_talk()
    assert [each.scenario.story for each in talk(tab).scenes.values()] == [LICENCE]


@pytest.mark.parametrize(
    ("address", "plays"),
    [
        ("/?", {"versus": "optimal"}),
        ("/?", {"strategy": "seller"}),
        ("/build?", {}),
        ("/compare?", {}),
        *((f"/explain?part={part}&", {}) for part in ("why", "value", "prices", "what-if")),
        ("/explain?part=what-if&vary=1-2&", {}),
    ],
)
def test_visitors_with_one_market_see_only_their_own_words(address, plays):
    server = new_server()
    first, marked, plain = (
        Tab(f"{address}s={link.encode(told(story, **plays))}", server=server)
        for story in (LICENCE, MARKUP, NO_STORY)
    )
    assert "£" in everything(first)
    assert not LICENCE_WORDS.search(everything(marked) + everything(plain))
    assert "<u>" in everything(marked) and "<u>" not in everything(plain)
    assert not marked.html.select("u, i, script")
    assert not re.search("friend|person|people", first.text)


def test_a_game_too_large_to_send_whole_is_not_shared_either(monkeypatch):
    monkeypatch.setattr("pnc.app.shared.selling.whole_game", lambda *_: None)
    server = new_server()
    addresses = (f"/?s={link.encode(told(s, strategy='seller'))}" for s in (LICENCE, NO_STORY))
    first, second = (Tab(each, server=server) for each in addresses)
    assert "the licence" in everything(first) and not LICENCE_WORDS.search(everything(second))
    first.do(sell(Sale(first.part("play")["game"]["id"], ["3"])))
    assert first.scenario.prices == (3,)


def test_a_chart_shows_markup_as_text_and_a_workbook_keeps_numbers():
    tab = Tab(f"/compare?s={link.encode(told(MARKUP))}")
    figures = json.dumps([tab.part(each.key)["figure"] for each in tab.reply.view.parts])
    assert "&lt;u&gt;" in figures and not re.search("<[ui]>", figures)
    head, first, *_ = sheets(tab.download(download_workbook())[1])["Comparison"]
    assert (head[1], first[1]) == ("revenue (<u>#%)", 13)


def test_two_scenes_of_one_market_keep_their_own_games():
    stories = LICENCE, Story(currency="€")
    tab = with_scenes(*(Scene("", "", told(each, strategy="seller")) for each in stories))
    tab.press("Present")
    deck = presented(tab)
    games = [deck["games"][scene["market"]] for scene in deck["scenes"]]
    assert [each["story"]["currency"] for each in games] == ["£", "€"]
    assert len({scene["graph"]["id"] for scene in deck["scenes"]}) == 2


def test_a_contest_is_played_in_its_own_story_across_a_restart():
    lecturer = Projector(f"/teach?s={link.encode(told(LICENCE))}")
    other = Projector(f"/teach?s={link.encode(told(replace(LICENCE, currency='€')))}")
    other.server = lecturer.server
    for each in (other, lecturer):
        each.choose("Open a room", "Students are the sellers")
    student = Student(lecturer, "Zoë", lecturer.held["params"]["room"])
    assert json.loads(student.screen["seat"]["sale_map"])["story"]["currency"] == "£"
    assert student.submit(3, 1) == "Submitted. You earned £14."
    lecturer.close()
    lecturer.restart()
    assert lecturer.tally("The leaders") == [("1. Zoë", "£14")]
    assert "asks £3" in lecturer.slides()["The winning prices"]["run"]["rounds"][0]["says"][0]
