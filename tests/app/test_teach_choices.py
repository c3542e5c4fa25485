"""Teach's choices, and the example of each."""

from pnc.app.classroom.contest.example import CLASS
from pnc.app.teach.example_talk import example_talk
from pnc.app.teach.my_talks import delete_unreadable
from pnc.playing import Pricer
from pnc.views.caption import talk_warnings
from pnc.views.deck import deck_view
from tests import oracle
from tests.app.browser import Tab
from tests.app.talks import SERVER, kept, presented, shown, teaching, undo
from tests.markets import plain

PAIRS = ["AB", "AC", "AD", "BC", "BD", "CD", "AE", "AF", "EF"]
NETWORK = dict.fromkeys("ABCDEF", 0), [(a, b, 1) for a, b in PAIRS]
BACK, EXAMPLE = "What else can I make?", "Open the example talk"


def offers(tab):
    return [each.text for each in tab.html.select(".pnc-offer h2")]


def test_a_newcomer_has_four_choices_and_one_primary_button():
    tab = teaching()
    assert offers(tab) == ["A talk", "A game for the class", "Homework", "Files to take away"]
    assert [each.text for each in tab.html.select(".pnc-action-primary")] == [EXAMPLE]
    assert tab.storage == {}


def test_the_example_talk_bears_out_its_words():
    scenes = example_talk().network_scenes
    (market,) = {each.scenario.market for each in scenes}
    network = plain(market)
    greedy, best = oracle.greedy(*network), oracle.optimum(*network)
    (optimal,) = (each.scenario for each in scenes if each.scenario.strategy == "optimal")
    assert oracle.revenue(*network, greedy) < oracle.revenue(*network, optimal.found) == best
    assert optimal.found[0] < greedy[0]  # "A lower first price earns more"
    assert [name for name, value in network[0].items() if value] == ["Tower", "Green"]


def test_every_scene_of_the_example_talk_can_be_shown():
    assert not list(talk_warnings(example_talk()))
    assert [each.get("notice") for each in deck_view(example_talk(), Pricer(1))["scenes"]] == [
        None
    ] * 10


def test_the_example_talk_is_copied_once_and_keeps_its_changes():
    tab = teaching()
    tab.press(EXAMPLE)
    tab.enter("Title of scene 1", "")
    tab.press(BACK)
    tab.press(EXAMPLE)
    assert (len(tab.storage), shown(tab)[0]) == (1, "Untitled scene")
    tab.press("Present")
    assert [each["title"] for each in presented(tab)["entries"]] == [
        "Untitled scene",
        *(each.title for each in example_talk().scenes[1:]),
    ]


def test_whoever_has_a_talk_finds_it_and_can_get_back_to_the_choices():
    tab = teaching("A")
    tab.press(BACK)
    assert offers(tab) == offers(Tab(tab.address, tab.storage, SERVER)) != []
    tab.press("Untitled talk")
    assert shown(tab) == ["A"]
    tab.press(BACK)
    tab.go("compare")
    assert tab.work.stashed is None  # no scene was in view, so none is borrowed
    tab.go("teach")
    assert shown(tab) == ["A"]
    tab.choose("My talks", "Delete this talk")
    assert offers(tab)
    undo(tab)
    assert shown(tab) == ["A"]


def test_the_open_network_joins_the_talk_on_screen():
    tab = Tab("/teach?example=karate", server=SERVER)
    tab.press("Start my own talk")
    tab.enter("The talk's title", "Week 1")
    Tab("/teach?show=choices", tab.storage, SERVER).press(EXAMPLE)  # which is now the latest
    tab.choose("Add a scene", "The open network")
    assert shown(tab) == [f"Greedy: {tab.scenario.title}"]


def test_a_talk_that_can_be_read_is_not_deleted_for_good():
    tab = teaching("A")
    tab.do(delete_unreadable(tab.work.talk))
    assert kept(tab) == [["A"]]


def test_the_example_contest_tallies_its_class_and_opens_no_room():
    tab = teaching()
    tab.choose("See example results", "Students are the sellers")
    earned = [oracle.revenue(*NETWORK, list(map(int, each.split()))) for each in CLASS.values()]
    rows = tab.part("slides")["slides"][1]["rows"]
    assert {each["label"]: int(each["figure"]) for each in rows} == {
        f"Earned {each}": earned.count(each) for each in earned
    }
    tab.press("Back to Teach")
    assert (len(offers(tab)), tab.storage) == (4, {})


def test_the_example_market_has_every_kind_of_slide():
    tab = teaching()
    tab.choose("See example results", "Students are the buyers")
    slides = tab.part("slides")["slides"]
    assert len({each["title"] for each in slides if each["rows"]}) == 8
    assert slides[0]["rows"][1]["figure"] == str(2 * oracle.revenue(*NETWORK, [3, 2, 1]))


def test_the_example_figures_download():
    tab = teaching()
    files = tab.menu("Download")
    assert b"<svg" in tab.download(files["Example figure"]["action"])[1]
    assert b"beamer" in tab.download(files["Example slides"]["action"])[1]
