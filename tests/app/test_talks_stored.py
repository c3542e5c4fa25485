"""Talks in the browser's storage, across tabs and releases."""

import json

import pytest

from pnc.app.shared import talks
from pnc.app.teach import scenes
from pnc.app.teach.downloads import download_talk
from pnc.app.teach.my_talks import open_talk
from pnc.formats.talk_file import read_talk
from tests.app.browser import Tab
from tests.app.talks import FROZEN, TALK_FILE, chosen, ids, kept, open_file, shown, teaching, undo


def test_the_address_comes_back_to_the_talk_and_the_scene():
    tab = teaching("A", "B", "C")
    tab.do(scenes.choose_scene(ids(tab)[1]))
    Tab("/teach", tab.storage).choose("My talks", "New talk")
    again = Tab(tab.address, tab.storage)
    assert (shown(again), chosen(again), again.address) == (["A", "B", "C"], "2. B", tab.address)


def test_two_tabs_change_one_talk_and_neither_change_is_lost():
    first = teaching("A", "B")
    second = Tab("/teach", first.storage)
    first.choose("Move this scene", "First")
    second.enter("Title of scene 1", "Second")  # it has yet to hear of the move
    first.refresh()
    assert kept(first) == [shown(first)] == [shown(second)] == [["B", "Second"]]


def test_a_scene_goes_to_the_talk_last_opened_in_any_tab():
    teach = teaching("A")
    teach.enter("The talk's title", "Week 1")
    play = Tab("/?example=karate", teach.storage)
    assert "“Week 1” is kept" in teach.choose("My talks", "New talk").note
    assert "“Untitled talk” as scene 1" in play.add_to_talk().note
    teach.refresh()
    assert shown(teach) == [f"Greedy: {play.scenario.title}"]
    teach.choose("My talks", "Week 1")
    assert "“Week 1” as scene 2" in play.add_to_talk().note


def test_an_empty_teach_page_takes_up_the_first_talk_made_in_another_tab():
    teach = teaching()
    assert (teach.address, teach.storage) == ("/teach", {})
    Tab("/", teach.storage).add_to_talk()
    teach.refresh()
    assert len(shown(teach)) == 1


def test_a_new_talk_or_a_file_leaves_the_last_one_in_the_list():
    tab = teaching("A")
    tab.choose("My talks", "New talk")
    open_file(tab, TALK_FILE)
    undo(tab)
    assert shown(tab) == [each.title for each in read_talk(TALK_FILE).scenes]
    assert len(tab.storage) == 2
    assert not tab.html.find(type="file")
    tab.choose("My talks", "Untitled talk")
    assert shown(Tab("/teach", tab.storage)) == shown(tab) == ["A"]


def test_a_deleted_talk_leaves_the_browser_and_undo_brings_it_back():
    tab = teaching("A")
    open_file(tab, TALK_FILE)
    tab.choose("My talks", "Untitled talk")
    before, other = kept(tab), Tab(tab.address, tab.storage)
    tab.choose("My talks", "Delete this talk")
    other.refresh()
    assert ["A"] not in kept(tab)
    assert shown(tab) == shown(other) == []
    assert "deleted" in other.do(open_talk(tab.work.talk)).refusal
    undo(tab)
    assert (kept(tab), shown(tab)) == (before, ["A"])


def test_a_damaged_file_names_its_scene_and_changes_nothing():
    tab, document = teaching("A"), json.loads(TALK_FILE)
    document["scenes"][1]["scenario"] = 7
    assert open_file(tab, json.dumps(document).encode()).refusal.startswith("Scene 2")
    assert kept(tab) == [["A"]]
    assert tab.html.select_one("[data-pnc-refusal='open talk file']")


@pytest.mark.parametrize("code", ["", "not base 64", "H4sI", "e30=", "é"])
def test_an_unreadable_record_is_left_alone_until_it_is_deleted(code):
    storage = teaching("A").storage
    damaged = {"version": 1, "title": "Mine", "scenes": 1, "code": code, "time": 10**12}
    storage["pnc-talk:0123456789abcdef.1"] = text = json.dumps(damaged)
    tab = Tab("/teach", storage)
    assert "cannot be read" in tab.text
    assert "Untitled talk" in tab.menu("My talks")
    tab.go("play")
    assert "as scene 1" in tab.add_to_talk().note
    tab.go("teach")
    assert (len(storage), storage["pnc-talk:0123456789abcdef.1"]) == (3, text)
    tab.choose("My talks", "Mine")
    assert "cannot be read" in tab.text
    tab.press("Delete it for good")
    assert kept(tab) == [["A"], shown(tab)]
    assert len(storage) == 2


@pytest.mark.parametrize("text", ["{", "[]", '{"version":2,"title":"","scenes":0,"time":1}'])
def test_a_record_that_is_not_a_talk_of_this_release_is_left_alone(text):
    tab = Tab("/teach?talk=a.0", {"pnc-talk:a.0": text})
    assert tab.reply.notice == talks.NOT_HELD
    tab.go("play")
    tab.add_to_talk()
    assert (len(tab.storage), tab.storage["pnc-talk:a.0"]) == (2, text)


def test_the_frozen_record_opens_whole_from_the_address_of_another_revision():
    storage = json.loads((FROZEN / "talk-storage-1.json").read_bytes())
    [name] = storage
    Tab("/teach", storage).choose("My talks", "New talk")
    tab = Tab("/teach?talk=5f0c2b7e91a4d368.0&slide=00000002", storage)
    assert (talks.RECORDS + tab.work.talk, tab.reply.notice) == (name, "")
    assert chosen(tab).startswith("2. ")
    assert read_talk(tab.download(download_talk())[1]) == read_talk(TALK_FILE)
