"""Build's editor, title, forms and downloads."""

from pathlib import Path

import pytest

import pnc
from pnc.app.build.downloading import download_network
from pnc.app.build.page import edit_network
from pnc.editing import RemoveConsumer, RenameConsumer, SetLink, SetText, SetValue, StartBlank
from pnc.formats import link
from pnc.formats.lines import parse_lines
from pnc.networks import FAMILIES, generate
from pnc.scenario import Scenario
from tests import oracle
from tests.app.browser import Tab, new_server
from tests.formats.readings import facts


def edit(tab, *edits):
    return [tab.do(edit_network(each)) for each in edits][-1]


def drawn(lines):
    tab = Tab("/build")
    edit(tab, SetText(lines))
    return tab


def holds(tab, lines):
    def content(market):
        links = {frozenset((a, b)): weight for a, b, weight in market.named_links()}
        return dict(market.values), links

    return content(tab.scenario.market) == content(parse_lines(lines))


def filled(panel, entries):
    tab = Tab("/build")
    tab.press(panel) if panel == "Upload" else tab.choose("More ways to build", panel)
    for label, text in entries.items():
        tab.enter(label, text)
    return tab


def test_the_scores_follow_an_edit():
    tab = drawn("P Q 2\nQ R")
    edit(tab, SetValue("R", "4"))
    network = {"P": 0, "Q": 0, "R": 4}, [("P", "Q", 2), ("Q", "R", 1)]
    right = {
        "Greedy": oracle.revenue(*network, oracle.greedy(*network)),
        "Optimal": oracle.optimum(*network),
        "Single price": oracle.revenue(*network, [oracle.single(*network)]),
    }
    scores = tab.part("editor")["scores"]
    assert {each["title"]: int(each["revenue"]) for each in scores} == right


def test_edits_outlast_a_reload_and_a_restart_and_another_tab_follows():
    tab = drawn("P Q")
    other = Tab(tab.address, tab.storage)
    edit(tab, SetLink("Q", "R"))
    edit(other, SetValue("P", "3"))
    tab.server = new_server()
    tab.reload()
    assert tab.part("editor")["lines"] == "P Q\nQ R\nP = 3"
    assert tab.networks == ["Untitled network"]


def test_a_mended_line_is_all_that_is_applied():
    base = "P Q\nQ R\nR S 2"
    tab, typed = drawn(base), "P,Q,1\nQ R 1\nR S 2\nS T lots"
    assert "Line 4" in edit(tab, SetText(typed, base)).refusal
    edit(tab, SetLink("Q", "R", "0"), RenameConsumer("P", "Pat"))
    edit(tab, SetText(typed.replace("lots", "3"), base))
    assert holds(tab, "Pat Q\nR S 2\nS T 3")


@pytest.mark.parametrize(
    ("meanwhile", "typed", "after"),
    [
        (SetLink("P", "Q", "5"), "P Q\nQ R\nR = 2\nR S", "P Q 5\nQ R\nR = 2\nR S"),
        (SetLink("P", "Q", "5"), "Q P 7\nQ R\nR = 2", "P Q 7\nQ R\nR = 2"),
        (SetValue("P", "1"), "P Q\nR Q", "P Q\nQ R\nP = 1"),
        (SetValue("P", "1"), "P Q", "P Q\nP = 1"),
        (SetLink("R", "S"), "P Q", "P Q\nR S\nR = 2"),
        (SetValue("P", "1"), "P Q\nQ R\nR = 2\nS", "P Q\nQ R\nR = 2\nP = 1\nS"),
        (RemoveConsumer("R"), "P Q 2\nQ R\nR = 2", "P Q 2"),
        (RemoveConsumer("R"), "P Q\nQ R 3\nR = 2", "P Q\nQ R 3\nR = 2"),
        (StartBlank(), "P Q\nQ R\nR = 2\nX Y", "X Y"),
    ],
)
def test_typed_lines_keep_an_edit_that_the_text_did_not_yet_show(meanwhile, typed, after):
    base = "P Q\nQ R\nR = 2"
    tab = drawn(base)
    assert not edit(tab, meanwhile, SetText(typed, base)).refusal
    assert holds(tab, after)


def test_lines_about_other_people_are_another_network():
    tab = drawn("P Q")
    first = tab.part("editor")
    edit(tab, SetText("P Q 2", "P Q"))
    assert (tab.part("editor")["identity"], len(tab.networks)) == (first["identity"], 1)
    edit(tab, SetText("X Y", "P Q 2"))
    assert all(tab.part("editor")[name] != first[name] for name in ("identity", "lineage"))
    assert len(tab.networks) == 2
    tab.undo()
    assert (tab.part("editor")["lineage"], holds(tab, "P Q 2")) == (first["lineage"], True)


def test_replacing_every_name_keeps_the_title():
    tab = drawn("P Q")
    tab.enter("Title", "My class")
    edit(tab, SetText("X Y\nY Z", "P Q"))
    assert tab.scenario.title == "My class"

    tab = Tab("/build")
    lines = tab.part("editor")["lines"]
    edit(tab, SetText(lines.lower(), lines))
    assert tab.scenario.title == "A clique and a triangle (edited)"


def test_the_text_box_notes_arrows_and_asks_about_unlikely_names():
    tab = drawn("P Q")
    assert "both ways" in edit(tab, SetText("P Q\nQ -> R", "P Q")).note
    assert "a value or a person" in edit(tab, SetText("P Q\nQ R\nR 3")).refusal
    # Lines from before such names were quoted may still wait in a browser.
    assert not edit(tab, SetText("P Q\nQ R\nR = 3", "P Q\nQ R\nR 3")).refusal
    assert holds(tab, "P Q\nQ R\nR = 3")


def test_the_title_is_trimmed_and_has_a_limit():
    tab = drawn("P Q")
    tab.enter("Title", "  <b>My</b>   class ")
    assert tab.networks == [tab.html.find("input")["value"]] == ["<b>My</b> class"]
    assert "the most is 200" in tab.enter("Title", "x" * 201).refusal
    tab.enter("Title", "")
    assert (tab.networks, tab.scenario.title) == (["Untitled network"], "")


def test_a_panel_closes():
    tab = filled("Download", {})
    assert "Use pseudonyms" in tab.text
    tab.press("Close")
    assert "Use pseudonyms" not in tab.text


def test_selling_on_the_network_starts_a_new_game_on_play():
    played = Scenario(parse_lines("P Q 2"), strategy="seller", prices=(2,))
    tab = Tab(f"/build?s={link.encode(played)}")
    assert tab.scenario.prices == (2,)
    tab.press("Sell on this network")
    assert (tab.page, tab.scenario.strategy, tab.scenario.prices) == ("play", "seller", ())
    assert tab.part("play")["seller"]["discarded"] == ["2"]
    assert holds(tab, "P Q 2")


def test_selling_waits_until_somebody_would_pay():
    tab = drawn("P\nQ")
    assert not tab.html.select(".pnc-action-primary")
    assert "Link two people first" in tab.press("Sell on this network").refusal
    edit(tab, SetLink("P", "Q", "1"))
    assert [each.text for each in tab.html.select(".pnc-action-primary")] == [
        "Sell on this network"
    ]


@pytest.mark.parametrize("name", FAMILIES)
def test_each_familys_sliders_start_at_its_defaults(name):
    tab = filled("Generate", {"Family": name})
    for slider in tab.html("input", type="range"):
        tab.enter(slider["aria-label"], slider["value"])
    assert not tab.do({"do": "generate"}).refusal
    assert tab.scenario.market == generate(name, seed=1).market


def test_larger_numbers_are_typed_and_checked():
    tab = filled("Generate", {"Family": "path"})
    tab.held["fields"]["typed"] = "on"
    tab.refresh()
    label = tab.html.form.find("input", type="text")["aria-label"]
    for text, refusal in (("many", "many"), ("1e9", "must be"), ("1,000", "")):
        tab.enter(label, text)
        assert refusal in tab.do({"do": "generate"}).refusal
    assert tab.scenario.market.consumers == 1000


@pytest.mark.parametrize(
    ("high", "drawn"),
    [("1", "from 0.1 to 1, in steps of 0.1"), ("5", "from 1 to 5, in steps of 1"), ("0,5", "0.05")],
)
def test_random_weights_from_0_keep_every_link(high, drawn):
    tab = filled("Set all", {"Set all": "weights"})
    tab.held["fields"] |= {"random": "on", "from": "0", "to": high}
    links = tab.scenario.market.links
    assert drawn in tab.press("Set all weights").note
    assert tab.scenario.market.links == links
    assert len(set(tab.scenario.market.weights)) > 1


def test_one_weight_of_0_says_that_the_links_are_gone():
    tab = filled("Set all", {"Set all": "weights", "Amount": "0"})
    assert "every link is gone" in tab.press("Set all weights").note
    assert tab.scenario.market.links == 0


def test_all_amounts_are_set_at_once():
    tab = filled("Set all", {"Amount": "2/3"})
    tab.press("Set all intrinsic values")
    assert tab.scenario.market.total_intrinsic == 4
    tab.held["fields"]["random"] = "on"
    tab.enter("Set all", "weights")
    tab.enter("From", "4")
    tab.press("Set all weights")
    assert {weight for _, _, weight in tab.scenario.market.named_links()} == {4, 5}
    for seed in ("", "-1", "1.5", "9" * 5000):
        tab.enter("Seed", seed)
        assert "whole number from 0" in tab.press("Set all weights").refusal


def test_every_download_reads_back(tmp_path):
    tab = drawn('"<b>x</b>" "=1+1" 1/3\n007 7\n7 = 0.1\nZoë')
    tab.choose("More ways to build", "Download")

    def saved(label):
        name = tab.press(label).view.file.name
        (path := tmp_path / name).write_bytes(tab.download(tab.request["action"])[1])
        return path

    market = pnc.read(saved("Scenario file"))
    assert facts(market) == facts(tab.scenario.market)
    assert pnc.read(saved("GraphML")) == pnc.read(saved("GEXF")) == market
    assert pnc.read(saved("Links (CSV)"), saved("Consumers (CSV)")) == market
    assert "no download" in tab.do(download_network("nothing.txt")).refusal


def test_groups_can_only_be_saved_as_a_scenario():
    saved = Path(__file__).parents[1] / "data" / "frozen" / "scenario-1-groups.json"
    tab = filled("Upload", {})
    tab.upload("Network or scenario file", saved.name, saved.read_bytes())
    tab.choose("More ways to build", "Download")
    assert "Only the scenario file" in tab.text
    assert "GraphML" not in tab.text
    assert tab.do(download_network("links.csv")).refusal
    assert edit(tab, SetText("P Q 2", "P Q")).refusal


def test_set_all_reads_commas_as_the_tables_do():
    tab = Tab("/build?example=path-of-three")
    tab.choose("More ways to build", "Set all")
    tab.enter("Amount", "1,250")
    assert "Write 1.25 or 1250" in tab.press("Set all intrinsic values").refusal
    tab.enter("Amount", "1,5")
    tab.press("Set all intrinsic values")
    assert tab.scenario.market.total_intrinsic == 4.5
