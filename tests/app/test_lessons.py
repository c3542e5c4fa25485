"""Getting about the course, and taking its scenes elsewhere."""

import json

import pytest

from pnc.app.course.in_view import add_to_talk, borrow
from pnc.app.course.place import go_to
from pnc.app.shared import talks
from pnc.app.shared.opening import give_back
from pnc.app.shared.sharing import download_scenario, share
from pnc.lessons import CHALLENGES, LESSONS
from tests.app.browser import Tab, new_server


@pytest.mark.parametrize(
    ("given", "opened", "notice"),
    [
        ("", "", ""),
        ("example=karate", "example=karate", ""),
        ("lesson=<b>x</b>", "", 'no lesson "<b>x</b>"'),
        ("scene=2", "lesson=model&scene=2", ""),
        ("lesson=greedy&scene=3&at=1", "lesson=greedy&scene=3&at=1", ""),
        ("lesson=greedy&scene=3&at=999", "lesson=greedy&scene=3", ""),
        ("lesson=greedy&at=²", "lesson=greedy&scene=1", ""),
        ("lesson=greedy&scene=99", "lesson=greedy&scene=1", 'no scene "99"'),
        ("challenge=who-can-wait", "challenge=who-can-wait", ""),
        ("challenge=none", "challenge=first-sale", 'no challenge "none"'),
        ("lab=", "lab=sat&reduction=weighted", ""),
    ],
)
def test_an_address_opens_its_place_or_the_nearest(given, opened, notice):
    tab = Tab(f"/lessons?{given}")
    assert tab.address.partition("?")[2] == opened
    assert notice in tab.reply.notice
    assert bool(notice) == bool(tab.reply.notice)


def test_every_choice_in_the_menus_is_a_new_place_with_its_own_address():
    tab = Tab("/lessons?lesson=greedy&scene=2&at=1")
    addresses = set()
    for title in (titles := tab.menu("Lessons")):
        assert tab.do(titles[title]["action"]).is_new_place
        addresses.add(tab.address)
    assert len(addresses) == len(LESSONS) + 3
    tab.choose("Lessons", "7. Split networks")
    tab.choose("Scenes", f"3. {LESSONS['split'].scene(3).title}")
    assert tab.address == "/lessons?lesson=split&scene=3"
    assert not tab.refresh().is_new_place
    assert not tab.storage


@pytest.mark.parametrize("action", [go_to("nowhere"), go_to("model", 0), go_to("challenges", 99)])
def test_a_place_that_is_not_there_is_refused(action):
    tab = Tab("/lessons?lesson=greedy")
    assert tab.do(action).refusal
    assert tab.address == "/lessons?lesson=greedy&scene=1"


def test_the_presenter_holds_every_scene_under_its_address():
    deck = Tab("/lessons?lesson=model").part("lesson")
    assert [
        LESSONS[entry["address"]["lesson"]].scene(int(entry["address"]["scene"])).title
        for entry in deck["entries"]
    ] == [each["title"] for each in deck["scenes"]]
    assert len(deck["scenes"]) == sum(len(each.scenes) for each in LESSONS.values())


def test_share_and_open_in_play_follow_the_clicker_over_a_restart():
    tab, scene = Tab("/lessons?lesson=model"), LESSONS["greedy"].scene(2)
    tab.held["params"] = {"lesson": "greedy", "scene": "2", "at": "1"}
    tab.server = new_server()
    assert tab.do(share()).view.answer["link"].endswith("/lessons?lesson=greedy&scene=2&at=1")
    assert json.loads(tab.download(download_scenario())[1])["title"] == scene.scenario.title
    tab.choose("Use this network", "Open in Play")
    assert (tab.page, tab.scenario.market) == ("play", scene.scenario.market)
    assert tab.work.step == scene.cues[1].step
    tab.go("lessons")
    assert "lesson=greedy&scene=2&at=1" in tab.address


def test_a_late_press_on_a_scenes_buttons_leaves_the_overview_alone():
    tab = Tab("/lessons")
    tab.do(borrow("play"))
    tab.do(add_to_talk())
    assert (tab.address, tab.storage, tab.work.stashed) == ("/lessons", {}, None)


def test_back_to_my_network_passes_over_a_scene_that_was_edited():
    tab = Tab("/build")
    tab.do({"do": "edit", "edit": {"do": "text", "text": "Mine Yours"}})
    for lesson in ("model", "greedy"):
        tab.go("lessons")
        tab.do(go_to(lesson))
        tab.choose("Use this network", "Open in Build")
        assert not tab.do({"do": "edit", "edit": {"do": "text", "text": f"A {lesson}"}}).refusal
    tab.reload()
    tab.do(give_back())
    assert tab.scenario.market.names == ("Mine", "Yours")
    assert len(tab.networks) == 3


def test_a_scene_a_challenge_and_the_lab_go_into_a_talk():
    tab = Tab("/lessons")
    for part in ("greedy", "challenges", "sat"):
        tab.do(go_to(part))
        assert tab.choose("Use this network", "Add to talk").note.startswith("Added")
    (record,) = tab.storage.values()
    scene, challenge, lab = talks.unpack(json.loads(record)["code"]).deck.scenes
    assert list(scene.cues) == list(LESSONS["greedy"].scene(1).cues)
    assert challenge.title == CHALLENGES["first-sale"].title
    assert "✗ (x1 ∨ x2 ∨ x3)" in [box.label for box in lab.boxes]
