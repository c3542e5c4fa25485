"""Playing a contest's games: entries, the timer and running again."""

import json

import pytest

from pnc.app.classroom import actions
from pnc.app.classroom.contest.actions import set_timer
from pnc.app.classroom.contest.records import CLOSED_UNSEEN
from tests.app.classroom import Lecturer, Student, played
from tests.spreadsheets import records, sheets


def test_a_phone_has_no_optimum_until_the_game_closes():
    lecturer, ann = played(Ann=[2])
    sent = json.dumps(ann.screen).lower()
    assert not any(word in sent for word in ("best", "rivals", "optim"))
    lecturer.close()
    ann.ask()
    assert json.loads(ann.screen["seat"]["sale_map"])["states"]["0"]["best"] == "5"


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
    lecturer.do(set_timer(lecturer.screen()["game"], 60))
    lecturer.clock.time += 59
    assert lecturer.screen()["seconds"] == 1
    ann.ask()
    assert ann.screen["seat"]["seconds"] == 1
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
    lecturer.choose("Game 2 is still open", "Close game 2 and run again")
    ann.ask()
    assert len(json.loads(ann.screen["seat"]["graph"])["nodes"]) == 3
    ann.submit("1/3")
    lecturer.close()
    shares = [share for _, share in lecturer.tally("Did the class improve?")]
    assert lecturer.tally("Did the class improve?")[0][0] == "Game 1 (untitled network, 1 entry)"
    assert (shares, lecturer.screen()["code"]) == (["80%", "100%", "≈33.3%"], lecturer.code)


def timed_out_unseen():
    """Ann and Bob submit and the timer runs out, all while the lecturer's page is away."""
    lecturer = Lecturer()
    lecturer.do(set_timer(lecturer.screen()["game"], 60))
    ann, bob, cy = (Student(lecturer, name) for name in ("Ann", "Bob", "Cy"))
    ann.submit(9, 2)
    bob.submit(9)
    lecturer.clock.time += 60
    lecturer.restart()
    return lecturer, ann, bob, cy


def test_a_game_that_closed_unseen_stays_closed_and_takes_back_its_entries():
    lecturer, ann, bob, cy = timed_out_unseen()
    assert lecturer.reload().notice == CLOSED_UNSEEN
    assert cy.submit(3, 1) == "This game closed without an entry from you."
    assert (ann.ask(), bob.ask()) == ("Place 1 of 1.", "Place 2 of 2.")
    assert lecturer.tally("The leaders") == [("1. Ann", "4"), ("2. Bob", "0")]
    lecturer.restart()
    assert (lecturer.poll().notice, len(lecturer.results())) == ("", 2)


def test_a_receipt_is_good_for_one_player_and_their_own_prices():
    lecturer, ann, _, cy = timed_out_unseen()
    lecturer.reload()
    cy.ticket["receipt"] = ann.ticket["receipt"]
    assert cy.submit(2) == ann.submit(3, 1) == "This game closed without an entry from you."


def test_a_lost_entry_returns_to_its_game_after_another_has_begun():
    lecturer, ann, *_ = timed_out_unseen()
    lecturer.do(actions.run_again(lecturer.screen()["game"], same=True))
    assert ann.ask() == "New game. Last time: place 1 of 1."


def test_teach_stores_entries_away_from_the_projector():
    lecturer = Lecturer()
    assert lecturer.do(actions.leave_projector()).poll
    Student(lecturer, "Ann").submit(2)
    lecturer.poll()
    lecturer.restart()
    assert [row["nickname"] for row in lecturer.results()] == ["Ann"]


def test_running_again_asks_while_a_game_is_open_and_keeps_its_reveal():
    lecturer, ann = played(Ann=[2])
    lecturer.do(actions.leave_projector())
    lecturer.choose("Game 1 is still open", "Leave it open")
    assert (lecturer.screen()["number"], lecturer.screen()["open"]) == (1, True)
    lecturer.do(actions.leave_projector())
    lecturer.do({"do": "open example", "name": "path-of-three"})
    lecturer.choose("Game 1 is still open", "Close game 1 and run again")
    ann.ask()
    ann.submit(1)
    lecturer.choose("Games", "Game 1")
    assert "For Excel" in lecturer.menu("Download")
    lecturer.reload()
    assert lecturer.tally("The leaders") == [("1. Ann", "4")]
    assert len(lecturer.part("slides")["graph"]["nodes"]) == 5
    assert "Did the class improve?" not in lecturer.slides()
    lecturer.press("Back to game 2")
    assert (lecturer.screen()["open"], lecturer.screen()["finished"]) == (True, 1)
    lecturer.close()
    lecturer.do(actions.leave_projector())
    lecturer.press("Run again on this network")
    assert lecturer.screen()["number"] == 3


@pytest.mark.parametrize("number", ["0", "-1", "2", "x", "²", "9" * 5000], ids=lambda n: n[:2])
def test_an_address_with_no_such_game_shows_the_open_one_and_no_reveal(number):
    lecturer, _ = played(Ann=[2])
    lecturer.held["params"]["game"] = number
    assert (lecturer.screen()["open"], "slides" in lecturer.screen()) == (True, False)


def test_the_results_for_excel_have_numbers_and_text():
    lecturer, _ = played(Ann=["7/3"])
    lecturer.close()
    name, content = lecturer.download(lecturer.menu("Download")["For Excel"]["action"])
    (entry,) = records(sheets(content)["Entries"])
    assert (name[-5:], entry["prices"], round(entry["revenue"], 3)) == (".xlsx", "7/3", 2.333)
