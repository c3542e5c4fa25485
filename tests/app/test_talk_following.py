"""Changing a scene's network, and the other scenes on that network following it."""

import json
from dataclasses import replace
from fractions import Fraction

import pytest

from pnc.app.shared.opening import open_kept
from pnc.app.teach import scenes
from pnc.deck import Cue, Scene, TextScene
from pnc.model.market import Market
from pnc.scenario import OWN, SELLER, Scenario
from pnc.story import Story
from tests import oracle
from tests.app.browser import Tab, new_server
from tests.app.talks import SERVER, ids, talk, undo, with_scenes
from tests.markets import plain

SAVE, NETWORK = "Save to the talk", "Change the network"
SHOPS = Scenario(
    Market.from_links([("A", "B", 2), ("B", "C", 1), ("C", "D", 3)]),
    "Shops",
    story=Story(product="licence", currency="£"),
).placed()
OTHER = Scenario(Market.from_links([("X", "Y")])).placed()
PRICES = (Fraction(3), Fraction(1))


def scene(text="", **plays):
    return Scene("Mine", text, replace(SHOPS, **plays))


def reweigh(tab, weight="9"):
    edit = {"do": "text", "text": f"A B {weight}\nB C 1\nC D 3"}
    assert not tab.do({"do": "edit", "edit": edit}).refusal


def editing(*given):
    tab = with_scenes(*given)
    tab.do(scenes.choose_scene(ids(tab)[0]))
    tab.choose(NETWORK, "Open in Build")
    return tab


def test_every_scene_on_the_network_follows_and_one_undo_takes_it_back():
    tab = editing(
        scene("B pays 3.", step=4),
        scene(strategy="single", versus="optimal", found=PRICES),
        scene(strategy=OWN, prices=PRICES),
        scene(strategy=SELLER, prices=PRICES[:1]),
        replace(scene(proof="ceiling", step=2), cues=(Cue(0, "It is 12."),)),
        replace(scene(found=PRICES), shows="chart"),
        TextScene("Words", ""),
        Scene("Elsewhere", "", OTHER),
    )
    before = talk(tab)
    reweigh(tab)
    market = tab.scenario.market
    assert list(tab.menu(SAVE)) == ["In all 6 scenes on this network", "Only in this scene"]
    note = tab.choose(SAVE, "In all 6 scenes on this network").note
    assert "old figures: check scene 1." in note and "prices are unchanged in scene 3" in note
    after, was = talk(tab).deck.scenes, before.deck.scenes
    assert after[6:] == was[6:]
    for old, new in zip(was[:6], after[:6], strict=True):
        assert (new.scenario.market, new.scenario.story) == (market, SHOPS.story)
        assert (new.title, new.shows, new.scenario.step, new.cues) == ("Mine", old.shows, 0, ())
        for name in ("strategy", "versus", "proof"):
            assert getattr(new.scenario, name) == getattr(old.scenario, name)
    assert [each.scenario.prices for each in after[2:4]] == [PRICES, ()]
    network = plain(market)
    for each in (after[1], after[5]):
        assert oracle.revenue(*network, each.scenario.found) == oracle.optimum(*network)
    undo(tab)
    assert talk(tab) == before


@pytest.mark.parametrize(
    ("place", "followed"), [(0, [True, True, False]), (1, [True] * 3), (2, [True, False, False])]
)
def test_a_lessons_script_goes_only_when_asked(place, followed):
    tab = editing(scene(), scene(), replace(scene(), cues=(Cue(1, "B pays 3."),)))
    reweigh(tab)
    tab.choose(SAVE, list(tab.menu(SAVE))[place])
    after = talk(tab).deck.scenes
    assert [each.scenario.market != SHOPS.market for each in after] == followed
    assert bool(after[2].cues) != followed[2]


def test_teach_takes_up_a_network_that_was_changed_on_build():
    tab = with_scenes(scene(), scene(strategy="single"))
    tab.go("build")
    reweigh(tab)
    tab.go("teach")
    tab.choose(NETWORK, "Use the open network", "In all 2 scenes on this network")
    after = [each.scenario for each in talk(tab).deck.scenes]
    assert [each.strategy for each in after] == ["greedy", "single"]
    assert {each.market for each in after} == {tab.scenario.market}
    assert tab.menu(NETWORK)["Use the open network"]["action"] is None


def test_one_of_my_networks_changes_only_the_scenes_network_and_is_left_as_it_was():
    tab = with_scenes(scene())
    other = Tab("/build", tab.storage, SERVER)
    reweigh(other)
    other.go("play")
    other.do({"do": "strategy", "name": SELLER})
    assert other.scenario.strategy == SELLER
    name = f"pnc-network:{other.work.network.key}"
    record = tab.storage[name]
    tab.choose(NETWORK, "Open in Build")
    tab.do(open_kept(other.work.network.key))
    reweigh(tab, "7")
    tab.press(SAVE)
    [saved] = talk(tab).deck.scenes
    assert (saved.scenario.strategy, saved.scenario.market.total_weight) == ("greedy", 11)
    assert (tab.networks, tab.storage[name]) == ([json.loads(record)["title"]], record)


@pytest.mark.parametrize(("ending", "weight"), [(SAVE, 11), ("Cancel", 6)])
def test_an_edit_outlasts_a_reload_keeps_the_story_and_leaves_no_copy(ending, weight):
    tab = editing(scene())
    reweigh(tab)
    reweigh(tab, "7")
    tab.server = new_server()
    tab.reload()
    tab.go("teach")
    tab.choose(NETWORK, "Open in Build")
    assert tab.scenario.market.total_weight == 11
    tab.press(ending)
    [saved] = talk(tab).deck.scenes
    assert (saved.scenario.market.total_weight, saved.scenario.story) == (weight, SHOPS.story)
    assert (tab.networks, tab.reply.notice) == ([], "")
