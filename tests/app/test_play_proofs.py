"""A proof on Play, and wherever it is taken from there."""

import json
from dataclasses import replace
from pathlib import Path

import pytest

from pnc.app.shared.sharing import qr_code
from pnc.cli import main
from pnc.formats import link
from pnc.networks import example
from tests.app.browser import Tab

GREEDY, SPLIT = "Greedy earns at least half", "The split network’s table"
FROZEN = Path(__file__).parents[1] / "data" / "frozen" / "link-1-proof.txt"


def proving(address="/"):
    tab = Tab(address)
    tab.choose("Show a proof", GREEDY)
    return tab


def test_a_proof_takes_the_stage_and_gives_it_back():
    tab = proving("/?strategy=single")
    assert f"Proof: {GREEDY}" in tab.text
    assert tab.part("play")["run"]["revenue"] == "13"
    assert len(tab.part("play")["coins"][0]["coins"]) == 18
    assert Tab(tab.address).part("play")["cues"] == tab.part("play")["cues"]
    tab.press("Back to the sale")
    assert (tab.address, tab.part("play")["run"]["revenue"]) == ("/?strategy=single", "12")


def test_one_that_does_not_suit_cannot_be_chosen_and_says_why():
    line = Tab().menu("Show a proof")[SPLIT]
    assert line["action"] is None
    assert "clique" in line["about"]


@pytest.mark.parametrize(
    "action",
    [
        {"do": "strategy", "name": "greedy"},
        {"do": "versus", "name": "single"},
        {"do": "open example", "name": "split"},
    ],
)
def test_choosing_something_else_ends_it(action):
    tab = proving()
    tab.do(action)
    assert tab.scenario.proof is None


def test_a_game_waits_behind_it():
    game = replace(example("clique-and-triangle"), strategy="seller", prices=(3,))
    tab = proving(f"/?s={link.encode(game)}")
    assert (tab.work.step, "game" in tab.part("play")) == (0, False)
    tab.press("Back to the sale")
    assert tab.part("play")["seller"]["prices"] == ["3"]


def test_on_a_network_that_no_longer_suits_it_the_sale_plays():
    tab = Tab("/?example=karate&proof=ceiling")
    assert "cannot be shown here" in tab.text
    assert "cues" not in tab.part("play")
    tab.press("Close the proof")
    assert "cannot be shown here" not in tab.text


@pytest.mark.parametrize(
    "action", [{"do": "proof", "name": "ceiling"}, {"do": "strategy", "name": "optimal"}]
)
def test_two_tabs_on_one_network_each_keep_what_they_play(action):
    tab = proving(f"/?s={link.encode(replace(example('split'), title='Mine'))}")
    tab.work.step = 3
    was = tab.part("play")["cues"]
    other = Tab(tab.address, tab.storage)
    other.do(action)
    tab.refresh()
    assert (tab.part("play")["cues"], tab.work.step) == (was, 3)
    reloaded = Tab(tab.address, tab.storage)
    assert (reloaded.part("play")["cues"], reloaded.work.step) == (was, 3)
    other.refresh()
    assert other.part("play").get("cues") != was
    assert Tab(other.address, other.storage).part("play")["run"]["revenue"] == "15"


def test_the_frozen_link_opens_at_its_click():
    tab = Tab(f"/?s={FROZEN.read_text().strip()}")
    stage = tab.part("play")
    assert (stage["step"], stage["board"]["title"]) == (4, "Towards N + W = 7.5")
    assert stage["board"]["rows"][-1][1] == "7.5"


def test_the_commands_take_a_proof(tmp_path, capsys):
    network, page = tmp_path / "three.txt", tmp_path / "three.html"
    network.write_text("A B 2\nB C 1\n")
    assert (
        main(["link", str(network), "--base", "https://x.example", "--proof", "ceiling", "--json"])
        == 0
    )
    code = json.loads(capsys.readouterr().out)["link"].partition("?s=")[2]
    assert link.decode(code).proof == "ceiling"
    assert main(["export", str(network), "--proof", "split-table", "-o", str(page)]) == 2
    assert "weigh 1" in capsys.readouterr().err
    assert main(["export", str(network), "--proof", "ceiling", "-o", str(page)]) == 0
    assert "All the coins, N + 2W" in page.read_text("utf-8")


def test_share_holds_the_proof_and_its_code_is_short():
    tab = Tab("/?example=split&proof=split-table&step=5")
    shared = tab.do({"do": "share"}).view.answer
    scenario = link.decode(shared["link"].partition("?s=")[2])
    assert (scenario.proof, scenario.step) == ("split-table", 5)
    assert shared["qr"] == qr_code("https://pnc.example/?example=split&proof=split-table&step=5")
