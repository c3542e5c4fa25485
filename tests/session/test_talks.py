"""A lecturer's talk, from Add to talk to its files, with no browser."""

import io
import json
import zipfile
from dataclasses import replace
from pathlib import Path

import msgspec
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pnc.formats.talk_file import read_talk, to_document
from pnc.lessons import CHALLENGES, LESSONS
from pnc.model import limits
from pnc.session import parts
from pnc.session.course import LAB, GoTo, to_challenge
from pnc.session.desk import Deleted, GiveBack, OpenExample
from pnc.session.orders import KeepTalk
from pnc.session.play import ChooseStrategy, ChooseVersus, Step
from pnc.session.route import Route
from pnc.session.talks import scenes
from pnc.session.talks.adding import AddToTalk, EditScene, FinishScene
from pnc.session.talks.files import DownloadOfflineTalk, DownloadSite, DownloadTalk
from pnc.session.talks.opening import DeleteTalk, NewTalk, OpenTalk, OpenTalkFile
from pnc.session.talks.presenting import FollowTalk, PresentTalk, StopPresenting
from pnc.session.talks.scenes import SetCaption, SetSceneTitle, SetTalkTitle
from pnc.session.talks.state import Show
from pnc.session.talks.talk import unpack
from pnc.session.visit import Visit
from tests.effort import examples
from tests.session.visitor import Browser, Server, Tab

FROZEN = Path(__file__).parents[1] / "data" / "frozen"
TALK_FILE = (FROZEN / "talk-1.json").read_bytes()
SERVER = Server()


def talk(tab):
    return tab.session.talks.talk


def ids(tab):
    return list(talk(tab).scenes)


def titles(held):
    return [each.title for each in held.scenes.values()]


def kept(browser):
    """The titles of the scenes of each stored talk that has any."""
    held = (unpack(each.key, each.code) for each in browser.talks.values())
    return sorted(filter(None, map(titles, held)))


def teaching(*names, browser=None):
    """A tab on Teach, whose talk has scenes with these titles."""
    tab = Tab(browser=browser, server=SERVER)
    for name in names:
        tab.send(AddToTalk())
        tab.click(SetSceneTitle(ids(tab)[-1], name))
    tab.go_to("Teach")
    return tab


def in_lesson(wanted):
    """A tab on the first scene of the course that fits, and that scene."""
    slug, number, scene = next(
        (slug, number, scene)
        for slug, lesson in LESSONS.items()
        for number, scene in enumerate(lesson.deck.scenes, 1)
        if wanted(scene)
    )
    return Tab("Lessons", {"lesson": slug, "scene": str(number)}, server=SERVER), scene


def test_play_adds_what_is_on_screen_once_and_stays_where_it_is():
    tab = Tab()
    tab.send(ChooseVersus("optimal"))
    tab.send(Step(tab.stage()["scene"], 4), AddToTalk(), AddToTalk())
    [scene] = talk(tab).scenes.values()
    assert scene.scenario == replace(tab.scenario, found=scene.scenario.found)
    assert (scene.scenario.versus, scene.scenario.step) == ("optimal", 4)
    assert scene.scenario.found
    assert (tab.page, tab.query["step"]) == ("Play", "4")
    assert "already scene 1" in tab.note

    tab.send(ChooseStrategy("seller"))
    tab.sell(3)
    tab.send(AddToTalk())
    assert "as scene 2" in tab.note
    shown = json.loads(parts.talk_presenter(tab.session, Show(1)).parcels["scenes"])
    assert (shown[0]["step"], shown[1]["prices"]) == (4, ["3"])


@pytest.mark.parametrize("part", ["board", "payments", "boxes"])
def test_a_lessons_scene_comes_whole(part):
    tab, scene = in_lesson(lambda each: getattr(each, part))
    tab.send(AddToTalk())
    expected = to_document(talk(tab).deck)
    tab.go_to("Teach")
    tab.restart()
    [added] = talk(tab).scenes.values()
    assert to_document(talk(tab).deck) == expected
    assert (added.title, added.text, added.cues) == (scene.title, scene.text, tuple(scene.cues))
    assert getattr(added, part)


def test_a_challenge_and_the_lab_can_be_added():
    tab, challenge = Tab("Lessons"), next(iter(CHALLENGES.values()))
    tab.send(to_challenge(challenge.slug), AddToTalk(), GoTo(LAB), AddToTalk())
    first, second = talk(tab).scenes.values()
    assert (first.title, first.scenario.strategy) == (challenge.title, "seller")
    assert second.boxes


def test_adding_before_the_stored_talk_has_come_adds_to_it():
    browser = teaching("A", "B").browser
    tab = Tab(query={"example": "karate"}, browser=browser)
    tab.session.take(AddToTalk(), OpenExample("spider"))
    assert not any(isinstance(each, KeepTalk) for each in tab.session.orders.waiting.values())
    tab.run()
    assert kept(browser) == [["A", "B", Tab(query={"example": "karate"}).scenario.title]]


def test_a_scene_that_does_not_fit_is_refused_by_name(monkeypatch):
    monkeypatch.setattr(limits, "TALK_SCENES", 2)
    tab = teaching("A", "B")
    tab.go_to("Play")
    tab.send(AddToTalk())
    assert tab.note.startswith("Not added. Scene 3 is one too many")
    assert kept(tab.browser) == [["A", "B"]]


MOVES = ["move", "duplicate", "delete", "rename", "undo", "redo", "restart"]


@settings(max_examples=examples(25), deadline=None, derandomize=True)
@given(
    st.lists(st.tuples(st.sampled_from(MOVES), st.integers(0, 9), st.integers(0, 9)), max_size=12)
)
def test_editing_agrees_with_a_plain_list(moves):
    tab = teaching("A", "B", "C")
    tab.restart()
    now, past, future = ["A", "B", "C"], [], []
    for move, one, other in moves:
        if move == "restart":
            tab.reload()
            past, future = [], []
        elif move in ("undo", "redo"):
            tab.send(scenes.UndoTalk() if move == "undo" else scenes.RedoTalk())
            source, target = (past, future) if move == "undo" else (future, past)
            if source:
                target.append(now)
                now = source.pop()
        elif now:
            place, to, after = one % len(now), other % len(now), list(now)
            scene = ids(tab)[place]
            if move == "move":
                tab.send(scenes.MoveScene(scene, to + 1))
                after.insert(to, after.pop(place))
            elif move == "duplicate":
                tab.send(scenes.DuplicateScene(scene))
                after.insert(place, now[place])
            elif move == "delete":
                tab.send(scenes.DeleteScene(scene), scenes.DeleteScene(scene))
                del after[place]
            else:
                tab.click(SetSceneTitle(scene, str(other)))
                after[place] = str(other)
            if after != now:
                now, past, future = after, [*past, now], []
        assert titles(talk(tab)) == now
        assert kept(tab.browser) == ([now] if now else [])


def test_a_reload_comes_back_to_the_talk_and_the_scene():
    tab = teaching("A", "B", "C")
    tab.send(scenes.ChooseScene(second := ids(tab)[1]))
    other = Tab("Teach", browser=tab.browser)
    other.send(NewTalk())
    tab.restart()
    assert (titles(talk(tab)), tab.session.talks.in_hand) == (["A", "B", "C"], second)


def test_a_tab_follows_what_another_adds():
    teach = teaching("A")
    play = Tab(browser=teach.browser)
    play.send(AddToTalk())
    teach.hear_other_tabs()
    teach.click(SetSceneTitle(ids(teach)[1], "B"))
    assert kept(teach.browser) == [["A", "B"]]

    teach.send(NewTalk())
    play.hear_other_tabs()
    play.send(AddToTalk())
    teach.hear_other_tabs()
    assert titles(talk(teach)) == [play.scenario.title]


def test_two_tabs_that_change_a_talk_at_once_both_keep_their_version_and_say_so():
    first = teaching("A")
    second = Tab("Teach", browser=first.browser)
    first.click(SetSceneTitle(ids(first)[0], "First"))
    second.click(SetSceneTitle(ids(second)[0], "Second"))
    first.hear_other_tabs()
    assert kept(first.browser) == [["First"], ["Second"]]
    assert (titles(talk(first)), titles(talk(second))) == (["First"], ["Second"])
    assert first.session.talks.has_rival
    assert second.session.talks.has_rival


def test_a_new_talk_or_a_file_leaves_the_last_one_in_the_list():
    tab = teaching("A")
    tab.send(NewTalk(), NewTalk())
    tab.click(OpenTalkFile(TALK_FILE))
    assert titles(talk(tab)) == [each.title for each in read_talk(TALK_FILE).scenes]
    assert len(tab.browser.talks) == 2
    [last] = tab.session.talks.others
    tab.send(OpenTalk(last.key))
    assert titles(talk(Tab("Teach", browser=tab.browser))) == titles(talk(tab)) == ["A"]


def test_a_deleted_talk_leaves_the_browser_and_undo_brings_it_back():
    tab = teaching("A")
    tab.send(DeleteTalk())
    assert kept(tab.browser) == []
    tab.send(scenes.UndoTalk())
    assert kept(tab.browser) == [["A"]]


def test_a_damaged_file_names_its_scene_and_changes_nothing():
    tab, document = teaching("A"), json.loads(TALK_FILE)
    document["scenes"][1]["scenario"] = 7
    tab.click(OpenTalkFile(json.dumps(document).encode()))
    assert tab.session.refused[OpenTalkFile].error.startswith("Scene 2")
    assert titles(talk(tab)) == ["A"]


@pytest.mark.parametrize("trouble", ["full", "blocked"])
def test_a_talk_that_cannot_be_kept_is_not_left_until_it_is_downloaded(trouble):
    tab = teaching("A")
    tab.browser.trouble = trouble
    tab.click(SetSceneTitle(ids(tab)[0], "B"), NewTalk())  # before the browser has answered
    assert tab.session.talks.is_at_risk
    assert "Download its file first" in tab.session.notice
    tab.send(DownloadTalk(), NewTalk())
    assert read_talk(tab.files[0][1]).scenes[0].title == "B"
    assert talk(tab).is_blank
    assert kept(tab.browser) == [["A"]]


def test_deleting_a_network_makes_room_for_the_talk():
    tab = teaching("A", browser=Browser("full"))
    tab.browser.trouble = None
    tab.send(Deleted("0123456789abcdef.0"))
    assert kept(tab.browser) == [["A"]]
    assert not tab.session.talks.is_at_risk


@pytest.mark.parametrize("code", ["", "not base 64", "H4sI", "e30=", "é"])
def test_an_unreadable_record_is_reported_and_left_alone(code):
    browser = Browser()
    browser.talks["0123456789abcdef.1"] = KeepTalk("0123456789abcdef.1", [], "Mine", 1, code)
    tab = Tab(browser=browser)
    tab.send(AddToTalk())
    assert "cannot be read" in next(iter(tab.session.refused.values())).error
    assert len(browser.talks) == 2


def test_an_address_from_another_browser_says_so():
    tab = Tab("Teach", teaching("A").query)
    assert "does not hold that talk" in tab.session.notice


def test_a_network_goes_to_build_and_back_over_a_restart():
    tab = teaching("A", "B")
    tab.go_to("Build")
    tab.type_network("Mine Own")
    own = tab.scenario.market
    tab.go_to("Teach")
    tab.send(EditScene(scene := ids(tab)[0], "Build"))
    assert tab.page == "Build"
    tab.type_network("X Y,Y Z")
    tab.restart()
    tab.send(FinishScene(keep=True))
    assert (tab.page, tab.query["slide"], titles(talk(tab))) == ("Teach", scene, ["A", "B"])
    assert talk(tab).scenes[scene].scenario.market.names == ("X", "Y", "Z")
    assert tab.scenario.market == own


@pytest.mark.parametrize("way_out", [FinishScene(keep=False), GiveBack()])
def test_leaving_a_scenes_network_saves_nothing(way_out):
    tab = teaching("A")
    before = talk(tab)
    tab.send(EditScene(ids(tab)[0], "Build"))
    tab.type_network("X Y")
    tab.send(way_out, FinishScene(keep=True))
    assert talk(tab) == before


def test_a_lessons_script_stays_with_its_own_sale():
    tab, lesson = in_lesson(lambda each: each.board and each.scenario.strategy == "greedy")
    tab.send(AddToTalk())
    tab.go_to("Teach")
    [scene] = ids(tab)
    tab.send(EditScene(scene, "Play"))
    tab.send(FinishScene(keep=True))
    assert talk(tab).scenes[scene].board == lesson.board
    tab.send(scenes.PlayInScene(scene, "single", "optimal"))
    changed = talk(tab).scenes[scene]
    assert (changed.cues, changed.board, changed.scenario.versus) == ((), None, "optimal")
    assert "Undo" in tab.note
    tab.send(scenes.UndoTalk())
    assert talk(tab).scenes[scene].cues == lesson.cues


def test_presenting_outlasts_a_restart_and_ends_on_the_scene_reached():
    tab = teaching("A", "B", "C")
    tab.send(PresentTalk(ids(tab)[1]))
    assert tab.query["scene"] == "2"
    tab.send(FollowTalk(1, 2, 5))
    tab.restart()
    assert tab.session.talks.show == (3, 5)
    tab.send(StopPresenting())
    assert (tab.query["slide"], "scene" in tab.query) == (ids(tab)[2], False)


@pytest.mark.parametrize("pressed", [DownloadTalk(), NewTalk()])
def test_a_press_waits_for_text_that_was_typed_but_not_entered(pressed):
    tab = teaching("A")
    outbox = {
        "visit": tab.session.id,
        "sender": "new",
        "messages": [(1, msgspec.to_builtins(pressed))],
    }
    tab.session.take(
        *tab.inbox.receive(outbox, before_widget=True), SetSceneTitle(ids(tab)[0], "Typed")
    )
    tab.session.take(Visit("Teach", Route()), *tab.inbox.receive(outbox))
    tab.run()
    assert kept(tab.browser) == [["Typed"]]
    assert all(b"Typed" in content for _, content in tab.files)


def test_the_downloads_hold_the_talk():
    tab = teaching("A")
    tab.click(SetTalkTitle("Week 3"), SetCaption(ids(tab)[0], "Guess **first**"))
    tab.send(DownloadTalk(), DownloadOfflineTalk(), DownloadSite())
    files = dict(tab.files)
    assert read_talk(files["week-3.json"]) == talk(tab).deck
    site = zipfile.ZipFile(io.BytesIO(files["pnc-site.zip"]))
    for page in (files["week-3.html"], site.read("talks/week-3.html")):
        assert b"Guess <strong>first" in page


def test_the_frozen_record_opens_whole():
    [(name, text)] = json.loads((FROZEN / "talk-storage-1.json").read_bytes()).items()
    browser, key, record = Browser(), name.removeprefix("pnc-talk:"), json.loads(text)
    browser.talks[key] = KeepTalk(key, [], record["title"], record["scenes"], record["code"])
    tab = Tab("Teach", browser=browser)
    assert talk(tab).deck == read_talk(TALK_FILE)
    assert ids(tab)[0] == "00000001"
