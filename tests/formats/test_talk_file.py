import json
from dataclasses import asdict, replace
from pathlib import Path

import pytest

from pnc.deck import Board, Cue, Deck, Scene, TextScene
from pnc.formats.scenario_file import write_scenario
from pnc.formats.talk_file import check_talk, is_talk, read_talk, to_document, write_talk
from pnc.lessons import LESSONS
from pnc.model import limits
from pnc.model.errors import PncError
from pnc.networks import example

FROZEN = (Path(__file__).parents[1] / "data" / "frozen" / "talk-1.json").read_bytes()
FROZEN_2 = (Path(__file__).parents[1] / "data" / "frozen" / "talk-2.json").read_bytes()


def script(scene):
    return asdict(replace(scene, scenario=None))


def changed(**keys):
    document = json.loads(FROZEN)
    document["scenes"][1] |= keys
    return json.dumps(document).encode()


def test_version_1_opens_whole():
    talk = read_talk(FROZEN)
    cued, both, game = talk.scenes
    assert (talk.title, talk.source) == ("Waiting & <b>selling</b>", "Week 3")
    assert cued.text == r"Greedy earns at least $\nu + W$."
    assert cued.cues == (Cue(0, "Who buys first?", shown=0), Cue(2, lit=0))
    assert cued.board == Board("Rounds", ("Price", "Buyer"), (("2", "B"),))
    assert cued.payments
    assert cued.boxes == (("Ends", (0, 2)),)
    assert (both.scenario.strategy, both.scenario.versus) == ("greedy", "optimal")
    assert game.scenario.strategy == "seller"
    assert to_document(talk) == json.loads(FROZEN)


@pytest.mark.parametrize("slug", LESSONS)
def test_a_lesson_is_a_talk(slug):
    deck = LESSONS[slug].deck
    check_talk(deck)
    for read, scene in zip(read_talk(write_talk(deck)).scenes, deck.scenes, strict=True):
        assert json.dumps(script(read), default=str) == json.dumps(script(scene), default=str)
        assert write_scenario(read.scenario) == write_scenario(scene.scenario)


def test_a_scenario_is_not_a_talk():
    data = write_scenario(example("karate"))
    assert not is_talk(data)
    with pytest.raises(PncError, match="not a talk file"):
        read_talk(data)


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"scenario": None}, 'no "scenario".*"version" 2'),
        ({"scenario": {"version": 1, "consumers": [], "links": [{"from": "Z", "to": "Y"}]}}, '"Z"'),
        ({"text": 7}, "caption of the scene is .* must be text"),
        ({"text": "x" * 2001}, "2,001 characters"),
        ({"cues": [{"step": -1}]}, "step of cue 1"),
        ({"cues": [{"step": 0, "lit": 0}]}, "there is none"),
        ({"cues": [{"step": 0}] * 501}, "501 entries"),
        ({"board": {"rows": [[1]]}}, "Entry 1 of row 1 of the board"),
        ({"boxes": [{"members": [99]}]}, "member of box 1"),
        ({"boxes": [{"members": [0], "label": 1}]}, "label of box 1"),
        ({"boxes": [{"members": []}]}, "no members"),
        ({"payments": "yes"}, "true or false"),
    ],
)
def test_a_fault_names_its_scene(keys, cause):
    with pytest.raises(PncError, match=f'^Scene 2, "Side by side": .*{cause}'):
        read_talk(changed(**keys))


def test_a_file_cut_short_names_the_scene_where_it_stops():
    with pytest.raises(PncError, match=r"^Scene 2: .*cut short at line \d+\.$"):
        read_talk(FROZEN[: FROZEN.index(b"Side by side")])


def test_a_talk_that_would_not_open_again_is_refused():
    scene = Scene("Long", "x" * 2001, example("path-of-three"))
    with pytest.raises(PncError, match=r'^Scene 1, "Long": The caption .* 2,001 characters'):
        check_talk(Deck("", (scene,)))
    with pytest.raises(PncError, match="title of the talk has 201 characters"):
        check_talk(Deck("x" * 201))


def test_an_oversized_talk_names_the_scene(monkeypatch):
    small, large = (Scene(name, "", example(name)) for name in ("path-of-three", "karate"))
    deck = Deck("Long", (small, large, small))
    with pytest.raises(PncError, match="Scene 101 is one too many"):
        check_talk(replace(deck, scenes=(small,) * 101))
    monkeypatch.setattr(limits, "TALK_PARTS", 50)
    for attempt in (lambda: check_talk(deck), lambda: read_talk(write_talk(deck))):
        with pytest.raises(PncError, match=r'^Scene 2, "karate": .*past 50'):
            attempt()
    monkeypatch.setenv("PNC_CONSUMERS", "5")
    monkeypatch.setenv("PNC_LINKS", "5")
    with pytest.raises(PncError, match=r"^Scene 2: .*limits here"):
        read_talk(write_talk(deck))


def test_a_newer_talk_asks_for_an_upgrade():
    with pytest.raises(PncError, match="newer PNC"):
        read_talk(FROZEN.replace(b'"version": 1', b'"version": 3', 1))


def test_version_2_opens_whole_and_is_written_only_when_needed():
    talk = read_talk(FROZEN_2)
    text, sale, chart, sale_map, proof = talk.scenes
    assert text == TextScene("Three in a row", "A talk with $N + 2W$ in it")
    assert (sale.reveals, chart.shows, sale_map.shows) == (False, "chart", "sale-map")
    assert (proof.scenario.proof, proof.cues[0].says) == ("ceiling", "Count the coins.")
    assert read_talk(write_talk(talk)) == talk
    versions = [json.loads(write_talk(Deck("", (each,))))["version"] for each in talk.scenes]
    assert versions == [2, 1, 2, 2, 1]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (b'"scenario"', b'"senario"', 'Scene 2, "A sale": It has "senario" but no "scenario"'),
        (b'"text"', b'"shows": "chart", "text"', 'Scene 1, .* only a "title" and "text"'),
        (b'"chart"', b'"pie"', 'Scene 3, .* shows "pie"'),
        (b'"reveals": false', b'"reveals": "no"', "Scene 2, .* true or false"),
    ],
)
def test_a_slip_in_version_2_is_named(old, new, cause):
    with pytest.raises(PncError, match=cause):
        read_talk(FROZEN_2.replace(old, new, 1))


def test_a_cue_keeps_its_rings_and_its_supposed_position():
    deck = read_talk((Path(__file__).parents[1] / "data/frozen/talk-2-rings.json").read_bytes())
    (cue,) = read_talk(write_talk(deck)).scenes[0].cues
    assert (cue.ringed, cue.supposing) == ((0, 2), "Without B")


def test_a_cue_keeps_its_fallen_values_which_must_be_somebodys():
    saved = (Path(__file__).parents[1] / "data/frozen/talk-2-fallen.json").read_bytes()
    assert read_talk(write_talk(read_talk(saved))).scenes[0].cues[0].fallen == ((1, 0),)
    for wrong in (b'[3, "0"]', b'[1, "much"]'):
        with pytest.raises(PncError, match="fallen values of cue 1"):
            read_talk(saved.replace(b'[1, "0"]', wrong))
