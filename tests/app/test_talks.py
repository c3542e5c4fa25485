"""Adding scenes to a talk, and changing them."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pnc.app.play.actions import choose_strategy, choose_versus, sell
from pnc.app.shared import talks
from pnc.app.shared.selling import Sale
from pnc.app.teach import scenes, showing
from pnc.app.teach.downloads import download_talk
from pnc.app.teach.lending import finish_scene
from pnc.app.teach.my_talks import open_talk
from pnc.deck import Deck, Scene
from pnc.formats.talk_file import to_document
from pnc.model import limits
from pnc.networks import generate
from tests import oracle
from tests.app.browser import Tab, new_server
from tests.app.talks import (
    SERVER,
    ids,
    kept,
    lesson_scene,
    presented,
    shown,
    talk,
    teaching,
    undo,
    with_scenes,
)
from tests.effort import examples
from tests.markets import plain


def test_play_adds_what_is_on_screen_once_and_stays_where_it_is():
    tab = Tab(server=SERVER)
    tab.do(choose_versus("optimal"))
    tab.work.step = 4
    tab.add_to_talk()
    assert "already scene 1" in tab.add_to_talk().note
    [scene] = talk(tab).scenes.values()
    assert scene.scenario == replace(tab.scenario, step=4, found=scene.scenario.found)
    assert tab.address == "/?versus=optimal&step=4"

    tab.do(choose_strategy("seller"))
    tab.do(sell(Sale(tab.scenario.market.fingerprint, ["3"])))
    assert "as scene 2" in tab.add_to_talk().note
    tab.go("teach")
    assert "It opens in round 1" in tab.text
    tab.press("Present")
    first, second = presented(tab)["scenes"]
    assert (first["step"], second["prices"]) == (4, ["3"])
    tab.press("Back to the talk")
    assert "It opens in round 2" in tab.text
    for each in ids(tab):
        tab.do(scenes.rewind_scene(each))
    assert {(each.scenario.step, each.scenario.prices) for each in talk(tab).deck.scenes} == {
        (0, ())
    }


def test_a_scene_that_plays_the_optimum_carries_its_prices():
    tab = teaching("A")
    tab.choose("What this scene shows", "Optimal")
    scenario = talk(tab).deck.scenes[0].scenario
    network = plain(scenario.market)
    assert oracle.revenue(*network, scenario.found) == oracle.optimum(*network)


@pytest.mark.parametrize("part", ["board", "payments", "boxes"])
def test_a_lessons_scene_is_stored_whole(part):
    scene = lesson_scene(lambda each: getattr(each, part))
    scene = replace(scene, scenario=scene.scenario.placed())
    assert to_document(talk(with_scenes(scene)).deck) == to_document(Deck("Week 3", (scene,)))


def test_a_scene_that_does_not_fit_is_refused_by_name(monkeypatch):
    monkeypatch.setattr(limits, "TALK_SCENES", 2)
    tab = teaching("A", "B")
    assert tab.press("Duplicate").refusal.startswith("Scene 3 is one too many")
    tab.go("play")
    assert tab.add_to_talk().refusal.startswith("Not added. A talk holds at most 2 scenes")
    assert kept(tab) == [["A", "B"]]


MOVES = st.sampled_from(["move", "duplicate", "delete", "rename", "undo", "redo", "restart"])


@settings(max_examples=examples(25), deadline=None, derandomize=True)
@given(st.lists(st.tuples(MOVES, st.integers(0, 9), st.integers(0, 9)), max_size=12))
def test_editing_agrees_with_a_plain_list_and_what_shows_is_stored(moves):
    tab = teaching("A", "B", "C")
    tab.reload()
    now, past, future = list(zip(ids(tab), "ABC", strict=True)), [], []
    for move, one, other in moves:
        if move == "restart":
            tab.server, past, future = new_server(), [], []
            tab.reload()
        elif move in ("undo", "redo"):
            undo(tab, move)
            source, target = (past, future) if move == "undo" else (future, past)
            if source:
                target.append(now)
                now = source.pop()
        elif now:
            place, to, after = one % len(now), other % len(now), list(now)
            scene, title = now[place]
            if move == "move":
                tab.do(scenes.move_scene(scene, to + 1))
                after.insert(to, after.pop(place))
            elif move == "duplicate":
                tab.do(scenes.duplicate_scene(scene))
                after.insert(place + 1, (tab.work.slide, title))
            elif move == "delete":
                tab.do(scenes.delete_scene(scene))
                tab.do(scenes.delete_scene(scene))
                del after[place]
            else:
                tab.do(scenes.set_scene_title(scene, str(other)))
                after[place] = (scene, str(other))
            if after != now:
                now, past, future = after, [*past, now], []
        assert [(key, each.title) for key, each in talk(tab).scenes.items()] == now
        assert shown(tab) == [title for _, title in now]


def test_the_editor_says_which_formula_it_cannot_typeset():
    tab = teaching("A")
    tab.enter("Caption", r"$\foo<b>$")
    assert r"“$\foo<b>$” is left as typed" in tab.html.select_one(".pnc-message").text
    tab.enter("Caption", r"$\phi<b$")
    assert not tab.html.select(".pnc-message")


def test_a_caption_is_stored_and_previewed_as_it_is_typed():
    tab = teaching("<i>A")
    assert tab.html.find("textarea").has_attr("data-pnc-live")
    tab.enter("Caption", "Beat $\\frac{26}{2}$ <b>now</b> ")
    again = Tab(tab.address, tab.storage)
    assert again.html.select_one(".pnc-preview mfrac")
    assert "<b>now</b>" in again.html.select_one(".pnc-preview").text
    assert talk(again).deck.scenes[0].text.endswith("</b> ")
    assert shown(again) == ["<i>A"]


def test_nothing_is_written_unless_it_has_changed():
    tab = teaching("A", "B")
    last = ids(tab)[1]
    for same in (
        None,
        scenes.set_scene_title(last, " B "),
        scenes.move_scene(last, 2),
        scenes.rewind_scene(last),
        showing.play_in_scene(last, "greedy", "greedy"),
        open_talk(tab.work.talk),
    ):
        reply = tab.do(same)
        assert (reply.writes, reply.undo, reply.refusal) == ({}, None, "")


def test_senseless_actions_change_nothing():
    tab = teaching("A")
    [scene], history = ids(tab), talks.history(tab.work.talk)
    refused = (
        scenes.set_talk_title("x" * 201),
        scenes.set_caption(scene, "x" * 2_001),
        scenes.restore_talk(history, "é"),
        open_talk("gone:"),
        scenes.duplicate_scene("gone"),
    )
    ignored = (
        scenes.move_scene(scene, 10**30),
        scenes.move_scene(scene, -(10**30)),
        showing.play_in_scene(scene, "nonsense", "seller"),
        scenes.restore_talk("talk pnc-network:x", talks.pack(talks.Talk())),
        finish_scene(keep=True),
    )
    for action in (*refused, *ignored):
        reply = tab.do(action)
        assert (reply.writes, bool(reply.refusal)) == ({}, action in refused)
    assert "no scenes" in teaching().do(download_talk()).refusal


def test_a_network_too_large_to_sell_in_a_talk_is_not_offered_for_it():
    large = Scene("Large", "", generate("erdos-renyi", {"n": 150, "p": "0.05"}).placed())
    choice = with_scenes(large).menu("What this scene shows")["Be the seller"]
    assert not choice.get("action") and "too large to sell" in choice["about"]
    assert teaching("A").menu("What this scene shows")["Be the seller"]["action"]
