"""Scenes of every kind: text, proofs, the chart, the sale map, and copies from the lessons."""

import json
from dataclasses import replace

import pytest

from pnc.app.build.page import edit_network
from pnc.app.shared.sharing import share
from pnc.app.teach import adding, scenes, showing
from pnc.app.teach.downloads import download_offline_talk, download_talk
from pnc.deck import Scene, TextScene
from pnc.editing import RemoveConsumer
from pnc.formats.talk_file import read_talk
from pnc.lessons import LESSONS
from pnc.model import limits
from pnc.networks import example, generate
from pnc.proofs import PROOFS
from tests import oracle
from tests.app.browser import Tab
from tests.app.talks import (
    FROZEN,
    SERVER,
    chosen,
    ids,
    presented,
    shown,
    talk,
    teaching,
    undo,
    with_scenes,
)
from tests.markets import plain

SHOWS, ADD = "What this scene shows", "Add a scene"
PATH, KARATE = example("path-of-three"), example("karate")


def only(tab):
    [scene] = talk(tab).scenes.values()
    return scene


def on_screen(tab):
    tab.press("Present")
    views = presented(tab)["scenes"]
    tab.press("Back to the talk")
    return views


def sentences(view):
    return [cue["says"] for cue in view["script"]["cues"]]


def test_a_talk_may_be_all_text():
    tab = teaching()
    tab.press("Start my own talk")
    tab.enter("The talk's title", "Week 3")
    tab.choose(ADD, "Text")
    tab.enter("Text", "**<b>** $x$")
    preview = tab.part("slide-preview")
    assert preview.pop("isFirst")
    assert preview["caption"].startswith("<p><strong>&lt;b&gt;</strong> <math")
    assert on_screen(tab) == [preview]
    assert read_talk(tab.download(download_talk())[1]).scenes == (
        TextScene("Week 3", "**<b>** $x$"),
    )
    assert b'"title":"Week 3","caption":' in tab.download(download_offline_talk())[1]
    assert "no network" in tab.do(scenes.rewind_scene(ids(tab)[0])).refusal


def test_a_new_scene_follows_the_chosen_one_and_takes_the_nearest_network():
    tab = with_scenes(Scene("A", "", PATH), TextScene("B", ""), Scene("C", "", KARATE))
    tab.do(scenes.choose_scene(ids(tab)[1]))
    assert tab.choose(ADD, "The network of scene 1").note == "Added as scene 3."
    title = f"Greedy: {PATH.title}"
    assert (shown(tab), chosen(tab)) == (["A", "B", title, "C"], f"3. {title}")
    assert talk(tab).deck.scenes[2].scenario.market == PATH.market


def test_text_has_no_link_and_lends_compare_the_nearest_network():
    tab = with_scenes(TextScene("Title", ""), Scene("A", "", PATH))
    tab.press("Present")
    answer = tab.do(share()).view.answer
    assert (answer["link"], "slide of text" in answer["says"]) == ("", True)
    tab.go("compare")
    assert tab.scenario.market == PATH.market


def test_fitting_words_follow_what_is_shown_until_the_lecturer_writes():
    tab, proof = with_scenes(Scene(PATH.title, "", PATH)), PROOFS["ceiling"]
    tab.choose(SHOWS, "A proof", proof.title)
    assert (only(tab).title, "twice the link weights" in only(tab).text) == (proof.title, True)
    tab.choose(SHOWS, "Be the seller")
    assert (only(tab).title, only(tab).text) == (f"Be the seller: {PATH.title}", "")
    tab.choose(SHOWS, "The chart")
    assert (only(tab).title, only(tab).text) == ("What each strategy earns", "")
    assert "Greedy" in tab.html.select_one(".pnc-picture-preview svg").text
    tab.enter("Title of scene 1", "Mine")
    tab.enter("Caption", "My words")
    for path in (["A proof", proof.title], ["The sale map"], ["Greedy"]):
        tab.choose(SHOWS, *path)
        assert (only(tab).title, only(tab).text) == ("Mine", "My words")
    assert (only(tab).shows, only(tab).scenario.proof) == ("stage", None)


def test_compares_chart_becomes_a_scene_that_says_each_revenue():
    tab = Tab("/compare", server=SERVER)
    network = plain(tab.scenario.market)
    assert "as scene 1" in tab.choose("Add to talk", "The chart").note
    tab.go("teach")
    [view] = on_screen(tab)
    last = view["frames"][-1]
    assert last["says"].endswith(f" {oracle.optimum(*network)}.")
    assert last["svg"].count("<svg") == 1


def test_what_cannot_be_shown_says_why():
    tab = with_scenes(
        Scene("Map", "", generate("erdos-renyi", {"n": 300, "p": "0.05"}), shows="sale-map")
    )
    line = tab.menu(SHOWS)["The sale map"]
    assert line["action"] is None
    assert line["about"] in tab.text
    assert on_screen(tab)[0]["frames"] == [{"svg": "", "says": line["about"]}]
    assert "300" in tab.do(showing.show_in_scene(ids(tab)[0], "stage", "ceiling")).refusal


def test_only_an_old_or_ticked_sale_ends_with_the_revenues():
    tab = with_scenes(Scene("Old", "", PATH))
    tab.choose(ADD, "The open network")
    assert ["outcome" in each for each in on_screen(tab)] == [True, False]
    for scene, tick in zip(ids(tab), ("", "on"), strict=True):
        tab.do(scenes.set_reveals(scene, tick))
    assert ["outcome" in each for each in on_screen(tab)] == [False, True]


@pytest.mark.parametrize("slug", LESSONS)
def test_a_copied_lesson_says_what_the_lesson_says_and_one_undo_takes_it_back(slug):
    tab, lesson = with_scenes(TextScene("Title", "")), LESSONS[slug].deck.scenes
    tab.do(adding.add_from_lesson(slug))
    assert shown(tab) == ["Title", *(each.title for each in lesson)]
    said = [[cue.says for cue in each.cues] for each in lesson]
    assert list(map(sentences, on_screen(tab)[1:])) == said
    undo(tab)
    assert shown(tab) == ["Title"]


def test_a_lesson_is_added_whole_or_not_at_all(monkeypatch):
    tab, count = Tab("/lessons?lesson=greedy", server=SERVER), len(LESSONS["greedy"].scenes)
    assert f"scenes 1 to {count}" in tab.choose("Use this network", "Add the whole lesson").note
    assert "already" in tab.choose("Use this network", "Add the whole lesson").note
    monkeypatch.setattr(limits, "TALK_SCENES", count + 1)
    tab.go("teach")
    assert f"would have {2 * count}" in tab.do(adding.add_from_lesson("greedy")).refusal
    assert "no such scene" in tab.do(adding.add_from_lesson("greedy", 99)).refusal
    assert len(ids(tab)) == count


@pytest.mark.parametrize(
    "scene", [LESSONS["greedy"].scene(1), Scene("", "", replace(PATH, proof="ceiling"))]
)
def test_a_sentence_can_be_reworded(scene):
    tab = with_scenes(scene)
    before = sentences(on_screen(tab)[0])
    tab.enter("Sentence 2", " My <b>own\nwords ")
    tab.do(scenes.reword_cue(ids(tab)[0], 99, "Nowhere"))
    assert sentences(on_screen(tab)[0]) == [before[0], "My <b>own words", *before[2:]]
    assert only(tab).scenario.proof == scene.scenario.proof
    tab.enter("Sentence 2", before[1])
    assert list(only(tab).cues) == list(scene.cues)


def test_the_frozen_record_of_version_2_opens_whole():
    tab = Tab("/teach", json.loads((FROZEN / "talk-storage-2.json").read_bytes()), SERVER)
    frozen = read_talk((FROZEN / "talk-2.json").read_bytes())
    assert read_talk(tab.download(download_talk())[1]) == frozen
    text, sale, chart, sale_map, proof = on_screen(tab)
    assert set(text) == {"title", "caption"}
    assert "outcome" not in sale
    assert chart["frames"][0]["says"].startswith("Greedy")
    assert "box" in sale_map["frames"][0]["says"]
    assert sentences(proof)[0] == "Count the coins."


@pytest.mark.parametrize(("number", "is_whole"), [(2, True), (3, False)])
def test_a_lessons_proof_is_told_afresh_on_a_new_network(number, is_whole):
    tab = with_scenes()
    tab.do(adding.add_from_lesson("greedy", number))
    assert bool(only(tab).scenario.proof) == is_whole
    tab.enter("Sentence 1", "Mine.")
    tab.choose("Change the network", "Open in Build")
    tab.do(edit_network(RemoveConsumer("F")))
    assert "told afresh" in tab.press("Save to the talk").note
    said = sentences(on_screen(tab)[0])
    assert "Mine." not in said
    network = plain(only(tab).scenario.market)
    assert len(network[0]) == 5
    earned = (
        oracle.optimum(*network) if is_whole else oracle.revenue(*network, oracle.greedy(*network))
    )
    assert f" {earned}" in " ".join(said[-2:])
