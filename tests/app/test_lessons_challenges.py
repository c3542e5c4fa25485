"""Challenges: answers, ticks and hints, across tabs, reloads and restarts."""

import json
from dataclasses import replace
from pathlib import Path

import pytest

from pnc.app.course import attempts
from pnc.app.course.attempts import RECORDS, restore, start_over
from pnc.app.course.attempts import sell as sell_action
from pnc.app.course.challenge_page import show_hint
from pnc.app.course.progress import BOOKMARK
from pnc.app.shared.selling import Sale
from pnc.app.shared.sharing import share
from pnc.formats.link import encode
from pnc.lessons import CHALLENGES
from pnc.model.amounts import to_prices
from tests import oracle
from tests.app.browser import Tab, new_server
from tests.markets import plain

FROZEN = Path(__file__).parents[1] / "data" / "frozen"
PRICING, DRAWING = "beat-greedy", "every-coin"
START = CHALLENGES[PRICING].start()
WINNING_LINES = "A B\nA C\nB C\nD E"


def trying(slug, storage=None, more=""):
    return Tab(f"/lessons?challenge={slug}{more}", storage)


def sell(tab, *prices, **more):
    return tab.do(
        sell_action(PRICING, Sale(START.market.fingerprint, list(map(str, prices)), **more))
    )


def edit(tab, slug=DRAWING, **message):
    return tab.do({"do": "edit", "subject": slug, "edit": message})


def prices(tab):
    return tab.part("selling")["seller"]["prices"]


def names(tab):
    return "".join(node["label"] for node in tab.part("drawing")["graph"]["nodes"])


def ticks(storage):
    return [title for title in Tab("/lessons", storage).menu("Challenges") if "✓" in title]


def code(posted):
    return encode(replace(START, prices=to_prices(posted)))


@pytest.mark.parametrize("posted", [[3], [3, 1], [5, 2, 1], [4, 1]])
def test_the_judgement_agrees_with_the_oracle(posted):
    tab, market = trying(PRICING), plain(START.market)
    sell(tab, *posted)
    revenue = oracle.revenue(*market, posted)
    says = tab.html.find(class_="pnc-standing").get_text()
    assert f" {revenue}" in says
    assert says.startswith("Solved") == bool(ticks(tab.storage)) == (revenue > 15)


def test_answers_and_ticks_outlast_the_tab_and_the_server_and_stay_out_of_addresses():
    tab = trying(PRICING)
    sell(tab, 3, 1)
    sell(tab, 3)
    assert tab.address == f"/lessons?challenge={PRICING}"
    assert tab.do(share()).view.answer["link"] == f"https://pnc.example{tab.address}"
    tab.choose("Challenges", "Every coin")
    edit(tab, do="text", text="A B\nB Z")
    assert prices(trying(PRICING, tab.storage)) == ["3"]
    assert names(trying(DRAWING, tab.storage)) == "ABZ"
    assert ticks(tab.storage) == ["Beat greedy ✓"]
    assert not tab.networks


def follow_the_one_primary_button(tab):
    (primary,) = tab.html(class_="pnc-action-primary")
    tab.press(primary.get_text())
    return primary.get_text(), tab.address.removeprefix("/lessons").lstrip("?")


def win(slug, posted, storage=None):
    tab, market = trying(slug, storage), CHALLENGES[slug].start().market
    tab.do(sell_action(slug, Sale(market.fingerprint, posted.split())))
    return tab


def bookmark(lesson, scene):
    return {BOOKMARK: json.dumps({"version": 1, "lesson": lesson, "scene": scene})}


def test_the_overview_leads_to_the_start_and_then_to_where_one_was():
    def led(storage):
        tab = Tab("/lessons", storage)
        assert tab.html.find(attrs={"aria-keyshortcuts": "PageDown"}).get_text() == "1. The model"
        assert tab.html.find(attrs={"data-pnc-go": "experiments"})
        return follow_the_one_primary_button(tab)

    for storage in ({}, bookmark("model", "1"), bookmark("gone", "2"), {BOOKMARK: "{"}):
        assert led(storage) == ("Start the course", "lesson=model&scene=1")
    assert led(bookmark("waiting", "3")) == (
        "Carry on: lesson 2, scene 3",
        "lesson=waiting&scene=3",
    )
    half = win("first-sale", "3 1").storage
    assert led(half) == ("Carry on: lesson 1", "lesson=model&scene=1")
    assert led(half | bookmark("model", "4"))[1] == "lesson=model&scene=4"
    both = win("second-sale", "5 2", half).storage
    assert led(both | bookmark("model", "4")) == ("Carry on: lesson 2", "lesson=waiting&scene=1")


def test_a_win_leads_to_the_lessons_other_challenge_and_then_to_the_next_lesson():
    tab = win("second-sale", "5 2")
    assert follow_the_one_primary_button(tab) == ("Next challenge", "challenge=first-sale")
    tab = win("first-sale", "3 1", tab.storage)
    assert follow_the_one_primary_button(tab) == ("Next lesson", "lesson=waiting&scene=1")
    tab = trying(last := "worth-the-wait")
    edit(tab, last, do="text", text="A B\nA C\nA D\nA E\nA F\nB C")
    assert follow_the_one_primary_button(tab) == ("All the lessons", "")


def test_a_price_in_one_tab_keeps_the_tick_that_another_earned():
    one = trying(PRICING)
    other = trying(PRICING, one.storage)
    sell(other, 3, 1)
    won = json.loads(one.storage[RECORDS + PRICING])["solved"]
    sell(one, 5)
    assert json.loads(one.storage[RECORDS + PRICING])["solved"] == won
    assert "Beat greedy ✓" in one.text
    assert not one.refresh().writes
    assert not other.refresh().writes


def test_the_stage_starts_afresh_only_for_another_tabs_prices():
    tab = trying(PRICING)
    version = tab.part("selling")["viewVersion"]
    sell(tab, 5, revealed=True)
    tab.server = new_server()
    tab.reload()
    assert tab.part("selling")["viewVersion"] == version
    assert tab.part("selling")["seller"]["revealed"]
    assert not sell(tab, 5).writes
    sell(trying(PRICING, tab.storage), 3)
    tab.refresh()
    assert tab.part("selling")["viewVersion"] != version
    assert prices(tab) == ["3"]


def test_a_links_answer_opens_once_and_erases_no_tick():
    tab = trying(PRICING)
    sell(tab, 3, 1)
    linked = trying(PRICING, tab.storage, f"&answer={code('5')}")
    assert (prices(linked), linked.address) == (["5"], tab.address)
    assert ticks(tab.storage) == ["Beat greedy ✓"]
    assert prices(trying(PRICING, tab.storage, f"&answer={code('2')[:-9]}")) == ["5"]


@pytest.mark.parametrize(
    "text",
    [
        "{damaged",
        "[]",
        json.dumps({"version": 2, "answer": "", "solved": code("3 1")}),
        json.dumps({"version": 1, "answer": "1.cut", "solved": "1.cut"}),
        json.dumps({"version": 1, "answer": "", "solved": code("5")}),
    ],
)
def test_a_damaged_record_or_a_false_tick_opens_the_challenge_as_given(text):
    storage = {RECORDS + PRICING: text, RECORDS + "gone": text}
    assert prices(trying(PRICING, storage)) == ticks(storage) == []
    assert storage[RECORDS + PRICING] == text


def test_the_frozen_tick_and_answer_stand():
    stored = json.loads((FROZEN / "storage-1.json").read_text("utf-8"))["progress"]
    tab = trying("first-sale", dict(stored))
    assert "Solved. You earned 14" in tab.text
    assert len(ticks(tab.storage)) == 1
    assert tab.storage == stored


def test_undo_takes_back_a_drawing_but_not_its_tick():
    tab = trying(DRAWING)
    history = tab.part("drawing")["history"]
    edit(tab, do="text", text=WINNING_LINES)
    tab.undo(history)
    assert (names(tab), ticks(tab.storage)) == ("AB", ["Every coin ✓"])
    tab.redo(history)
    assert "Solved" in tab.text
    assert tab.press("Next challenge").is_new_place


def test_start_over_brings_back_the_given_network_after_a_reload_and_can_be_undone():
    tab = trying(slug := "unwelcome-friendship")
    given = tab.part("drawing")["graph"]
    edit(tab, slug, do="blank")
    tab.reload()
    assert names(tab) == ""
    tab.press("Start over")
    assert tab.part("drawing")["graph"] == given
    assert tab.press("Start over").undo is None
    tab.undo(tab.part("drawing")["history"])
    assert names(tab) == ""


def test_hints_come_one_at_a_time_and_stay_with_their_challenge():
    tab, hints = trying(PRICING), CHALLENGES[PRICING].hints()
    tab.press("Hint")
    for hint in (*hints, hints[0]):
        assert [each for each in hints if each in tab.text] == [hint]
        tab.press("Another hint")
    tab.choose("Challenges", "Every coin")
    assert "Hide the hint" not in tab.text
    tab.do(show_hint(DRAWING, 99))
    assert "Hide the hint" not in tab.text


@pytest.mark.parametrize(
    "action",
    [
        sell_action(PRICING, Sale(START.market.fingerprint, ["cheap"])),
        sell_action("nowhere", Sale(START.market.fingerprint, ["3"])),
        sell_action(PRICING, Sale("another game", ["3"])),
        sell_action(DRAWING, Sale(START.market.fingerprint, ["3"])),
        {"do": "edit", "subject": PRICING, "edit": {"do": "blank"}},
        start_over(""),
        restore("challenge", "junk"),
    ],
)
def test_a_senseless_action_stores_nothing(action):
    tab = trying(PRICING)
    tab.do(action)
    assert (tab.storage, prices(tab)) == ({}, [])


def test_a_drawing_that_the_browser_could_not_keep_is_refused(monkeypatch):
    monkeypatch.setattr(attempts, "STORED_CHARACTERS", 10)
    tab = trying(DRAWING)
    assert "too large" in edit(tab, do="text", text=WINNING_LINES).refusal
    assert names(tab) == "AB"
