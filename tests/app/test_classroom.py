"""Playing a contest's games: entries, the timer and nicknames."""

import json

import pytest

from pnc.app.classroom import actions
from pnc.model import limits
from tests.app.classroom import Lecturer, Student, played
from tests.spreadsheets import records, sheets


def test_a_phone_has_no_optimum_until_the_game_closes():
    lecturer, ann = played(Ann=[2])
    sent = json.dumps(ann.screen).lower()
    assert not any(word in sent for word in ("best", "rivals", "optim"))
    lecturer.close()
    ann.ask()
    assert json.loads(ann.screen["game"])["states"]["0"]["best"] == "5"


def test_one_entry_each_and_none_after_the_close():
    lecturer, ann = played(Ann=[2])
    bob = Student(lecturer, "Bob")
    assert ann.submit(3, 1) == "Submitted. You earned 4."
    lecturer.close()
    assert bob.submit(3, 1) == "This game closed without an entry from you."


@pytest.mark.parametrize(
    ("prices", "cause"),
    [(["-1"], "negative"), (["x"], "not a number"), (["9"] * 600, "1,000"), (["1e-2000"], "1,000")],
)
def test_refused_prices_can_be_mended(prices, cause):
    ann = Student(Lecturer(), "Ann")
    assert cause in ann.submit(*prices)
    assert ann.submit(2) == "Submitted. You earned 4."


def test_the_timer_closes_the_game_without_the_lecturer():
    lecturer, ann = played(Ann=[2])
    lecturer.do(actions.set_timer(lecturer.screen()["game"], 60))
    lecturer.clock.time += 59
    assert lecturer.screen()["seconds"] == 1
    lecturer.clock.time += 1
    assert ann.ask() == "Place 1 of 1."


def test_running_again_keeps_the_code_and_shows_the_change():
    lecturer, ann = played(Ann=[2])
    again = actions.run_again(lecturer.screen()["game"], same=True)
    lecturer.do(again)
    lecturer.do(again)
    assert (lecturer.screen()["number"], lecturer.screen()["finished"]) == (2, 0)
    assert ann.ask() == "New game. Last time: place 1 of 1."
    ann.submit(3, 1)
    lecturer.do(actions.leave_projector())
    lecturer.do({"do": "open example", "name": "path-of-three"})
    lecturer.press("Run again on this network")
    ann.ask()
    assert len(json.loads(ann.screen["graph"])["nodes"]) == 3
    ann.submit("1/3")
    lecturer.close()
    shares = [share for _, share in lecturer.tally("Did the class improve?")]
    assert (shares, lecturer.screen()["code"]) == (["80%", "100%", "≈33.3%"], lecturer.code)


def test_hidden_names_and_removed_entries_outlast_a_restart():
    lecturer, rude, _ = played(Rude=[3, 1], Ann=[2])
    lecturer.poll()
    lecturer.choose("Entries", "Rude")
    lecturer.do(actions.hide_names(True))
    lecturer.restart()
    lecturer.poll()
    assert rude.ask() == "The lecturer removed your entry."
    lecturer.close()
    assert lecturer.tally("The leaders") == [("1. Player 2", "4")]
    assert "Rude" not in json.dumps(lecturer.screen())
    lecturer.choose("Entries", "Player 1")
    assert [row["nickname"] for row in lecturer.results()] == ["Rude", "Ann"]


def test_nicknames():
    lecturer = Lecturer()
    for name in ("=1+1", " Zoë\u202e\n B ", "Zoë B"):
        Student(lecturer, name).submit(2)
    assert [row["nickname"] for row in lecturer.results()] == ["'=1+1", "Zoë B", "Zoë B (2)"]
    assert Student(lecturer, " \u200b").ask() == "Type a nickname."
    assert "at most" in Student(lecturer, "x" * (limits.NICKNAME_CHARACTERS + 1)).ask()


def test_the_results_for_excel_have_numbers_and_text():
    lecturer, _ = played(Ann=["7/3"])
    lecturer.close()
    name, content = lecturer.download(lecturer.menu("Download")["For Excel"]["action"])
    (entry,) = records(sheets(content)["Entries"])
    assert (name[-5:], entry["prices"], round(entry["revenue"], 3)) == (".xlsx", "7/3", 2.333)
