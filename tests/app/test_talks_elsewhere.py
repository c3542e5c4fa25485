"""A talk's scenes on other pages, in the presenter and in files."""

import io
import json
import zipfile
from dataclasses import replace
from fractions import Fraction
from urllib.parse import parse_qs, urlsplit

import pytest

from pnc.app.play.actions import choose_strategy
from pnc.app.shared import talks
from pnc.app.shared.opening import give_back, open_example
from pnc.app.shared.playing import set_prices
from pnc.app.shared.sharing import share
from pnc.app.teach import presenting, scenes
from pnc.app.teach.lending import finish_scene
from pnc.formats import link
from pnc.formats.talk_file import read_talk
from pnc.lessons import LESSONS
from pnc.model import limits
from pnc.playing import Pricer
from pnc.scenario import OWN
from pnc.views.deck import deck_view
from pnc.views.graph import pack
from tests.app.browser import Tab, new_server
from tests.app.talks import (
    SERVER,
    TALK_FILE,
    chosen,
    ids,
    kept,
    lesson_scene,
    open_file,
    presented,
    talk,
    teaching,
    undo,
    with_scenes,
)


def test_a_scene_goes_to_play_and_back_over_a_restart():
    tab = teaching("A", "B")
    tab.do(open_example("karate"))
    tab.choose("Change the network", "Open in Play")
    assert "You are changing scene 2 of “Untitled talk”" in tab.text
    tab.do(choose_strategy(OWN))
    tab.do(set_prices("3, 1"))
    tab.server = new_server()
    tab.reload()
    tab.press("Save to the talk")
    assert (tab.page, chosen(tab), tab.reply.view.example) == ("teach", "2. B", "karate")
    assert [each.scenario.prices for each in talk(tab).deck.scenes] == [(), (3, 1)]
    undo(tab)
    assert talk(tab).deck.scenes[1].scenario.strategy == "greedy"


def test_the_address_of_a_scene_that_is_being_changed_opens_that_scene():
    scene = lesson_scene(lambda each: each.boxes)
    tab = with_scenes(scene)
    tab.choose("Change the network", "Open in Play")
    again = Tab(tab.address, tab.storage)
    assert again.scenario.market == scene.scenario.market
    again.press("Save to the talk")
    assert talk(again).deck.scenes[0].boxes


@pytest.mark.parametrize("way_out", [finish_scene(keep=False), give_back()])
def test_leaving_a_scenes_network_saves_nothing(way_out):
    tab = teaching("A")
    before = talk(tab)
    tab.choose("Change the network", "Open in Play")
    tab.do(choose_strategy("single"))
    tab.do(way_out)
    assert "You are changing" not in tab.text
    tab.do(finish_scene(keep=True))
    assert talk(tab) == before


def test_a_scene_that_another_tab_has_deleted_is_not_saved():
    tab = teaching("A", "B")
    other = Tab(tab.address, tab.storage)
    tab.choose("Change the network", "Open in Play")
    other.press("Delete")
    assert "has been deleted" in tab.press("Save to the talk").refusal
    assert (kept(tab), "You are changing" in tab.text) == ([["A"]], False)


def test_a_lessons_script_stays_with_its_own_sale():
    lesson = lesson_scene(lambda each: each.board and each.scenario.strategy == "greedy")
    tab = with_scenes(lesson)
    tab.choose("Change the network", "Open in Play")
    tab.press("Save to the talk")
    before = talk(tab)
    assert before.deck.scenes[0].board
    assert "Undo" in tab.choose("What this scene shows", "Side by side", "Optimal").note
    [changed] = talk(tab).deck.scenes
    assert (changed.cues, changed.board, changed.scenario.versus) == ((), None, "optimal")
    undo(tab)
    assert talk(tab) == before


def shared(tab):
    address = tab.do(share()).view.answer["link"]
    return link.decode(parse_qs(urlsplit(address).query)["s"][0])


@pytest.mark.parametrize("page", ["compare", "explain"])
def test_share_compare_and_explain_take_the_chosen_scene(page):
    scene = lesson_scene(lambda each: each.payments)
    tab = with_scenes(read_talk(TALK_FILE).scenes[0], scene)
    tab.do(open_example("karate"))
    tab.do(scenes.choose_scene(ids(tab)[1]))
    assert shared(tab).market == scene.scenario.market
    tab.go(page)
    assert tab.scenario.market == scene.scenario.market
    assert (tab.networks, "You are changing" in tab.text) == ([], False)
    assert tab.press("Back to my network").view.example == "karate"


def test_share_gives_the_scene_and_step_that_are_being_presented():
    cued = lesson_scene(lambda each: len(each.cues) > 2 and each.cues[2].step > 2)
    tab = with_scenes(replace(cued, cues=()), cued)
    for scene, step in ((1, 2), (2, cued.cues[2].step)):
        assert shared(Tab(f"/teach?scene={scene}&at=2", tab.storage, SERVER)).step == step


def test_presenting_outlasts_a_restart_and_ends_on_the_scene_reached():
    tab = teaching("A", "B", "C")
    tab.press("Present from here")
    assert tab.address == f"/teach?scene=3&talk={tab.work.talk}"
    tab.held["params"].update(scene="2", at="5")  # the clicker
    tab.server = new_server()
    assert tab.reload().params == {"talk": tab.work.talk, "scene": "2", "at": "5"}
    tab.press("Back to the talk")
    assert (chosen(tab), set(tab.reply.params)) == ("2. B", {"talk", "slide"})
    tab.press("Present")
    tab.go("play")
    tab.go("teach")
    assert chosen(tab) == "1. A"


@pytest.mark.parametrize("query", ["scene=9&at=x", "scene=&at=²", "talk=a:&editing=b&slide=c"])
def test_a_senseless_address_still_opens(query):
    assert "Open the example talk" in Tab(f"/teach?{query}", server=SERVER).text
    tab = Tab(f"/teach?{query}", teaching("A").storage, SERVER)
    assert shared(tab) == talk(tab).deck.scenes[0].scenario


def test_the_app_presents_a_talk_as_its_file_does():
    tab = teaching()
    open_file(tab, TALK_FILE)
    tab.press("Present")
    view = json.loads(pack(deck_view(read_talk(TALK_FILE), Pricer(1))))
    games = {each["id"]: each for each in view["games"]}
    assert presented(tab) == {"entries": view["entries"], "scenes": view["scenes"], "games": games}


def test_present_works_out_the_scene_in_view_first_and_sends_each_scene_once(monkeypatch):
    monkeypatch.setattr(presenting, "BATCH_CHARACTERS", 1)
    tab = teaching("A", "B", "C")

    def titles(**facts):
        tab.do(None, **facts)
        return [each["title"] for each in tab.part("talk")["scenes"].values()]

    tab.do(presenting.present_talk(ids(tab)[1]))
    version = tab.part("talk")["version"]
    assert titles() == titles(lacking={"an earlier version": []}) == ["B"]
    assert titles(lacking={version: [2, 0]}) == ["C"] and tab.reply.poll
    assert titles(lacking={version: [2, 1]}) == ["B"]
    assert titles(lacking={version: [-1, 3]}) == [] and not tab.reply.poll


def test_the_longest_talk_on_one_network_is_worked_out_once(monkeypatch):
    first = read_talk(TALK_FILE).scenes[0]
    tab = with_scenes(
        *(
            replace(first, scenario=replace(first.scenario, strategy=OWN, prices=(Fraction(9, n),)))
            for n in range(1, limits.TALK_SCENES + 1)
        )
    )
    tab.press("Present")
    before = presented(tab)
    monkeypatch.setattr(presenting, "scene_view", lambda *_: "worked out again")
    tab.refresh()
    assert presented(tab) == before


def test_the_downloads_hold_the_talk():
    tab = teaching("A")
    tab.enter("The talk's title", "Week 3")
    tab.enter("Caption", "Guess **first**")
    files = dict(tab.download(each["action"]) for each in tab.menu("Download").values())
    assert read_talk(files["week-3.json"]) == talk(tab).deck
    assert next(iter(LESSONS.values())).scene(1).title.encode() in files["pnc-course.html"]
    site = zipfile.ZipFile(io.BytesIO(files["pnc-site.zip"]))
    for page in (files["week-3.html"], site.read("talks/week-3.html")):
        assert b"Guess <strong>first" in page
    [record] = tab.storage.values()
    unkept = talks.download_stored_talk(json.loads(record)["code"])
    assert Tab().download(unkept) == ("week-3.json", files["week-3.json"])


def test_a_scene_can_be_given_another_network_altogether():
    tab = Tab("/?example=karate")
    tab.add_to_talk()
    tab.go("teach")
    tab.choose("Change the network", "Open in Build")
    tab.do(open_example("spider"))
    tab.do({"do": "edit", "edit": {"do": "blank"}})
    tab.undo(tab.part("editor")["history"])
    tab.do({"do": "edit", "edit": {"do": "text", "text": "X Y 4"}})
    tab.press("Save to the talk")
    assert ("2 people, 1 link." in tab.text, tab.scenario.market.consumers) == (True, 34)
