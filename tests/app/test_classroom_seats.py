"""Who is in a room: its seats, nicknames, and players whom the lecturer removes."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from pnc.app.classroom import actions
from pnc.model import limits
from tests.app.classroom import WELCOME, Lecturer, Student, played

FULL = f"This room is full: it holds {limits.ROOM_PLAYERS} players."


def nicknames(lecturer):
    return [row["nickname"] for row in lecturer.results()]


def test_a_full_class_at_once_loses_nobody():
    lecturer = Lecturer()
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(lambda _: Student(lecturer, "Sam").submit(2), range(limits.ROOM_PLAYERS)))
    assert Student(lecturer, "Late").ask() == FULL
    lecturer.poll()
    lecturer.restart()
    assert len(set(nicknames(lecturer))) == limits.ROOM_PLAYERS


def test_removing_a_player_frees_their_seat():
    lecturer = Lecturer()
    rude, *_ = (Student(lecturer, f"P{number}") for number in range(limits.ROOM_PLAYERS))
    lecturer.poll()
    lecturer.choose("Players", "P0")
    assert "removed you" in rude.ask()
    assert (Student(lecturer, "Late").ask(), Student(lecturer, "Later").ask()) == (WELCOME, FULL)
    assert lecturer.choose("Players", "P0").refusal == FULL
    lecturer.restart()
    assert (lecturer.screen()["joined"], "removed you" in rude.ask()) == (limits.ROOM_PLAYERS, True)


def test_only_an_absent_player_with_no_entry_gives_up_a_seat():
    lecturer, _ = played(Finished=[2])
    *present, gone = (Student(lecturer, f"P{number}") for number in range(limits.ROOM_PLAYERS - 1))
    lecturer.clock.time += limits.ABSENT_SECONDS
    assert {each.ask() for each in present} == {WELCOME}
    assert Student(lecturer, "Late").ask() == WELCOME
    assert (gone.ask(), nicknames(lecturer)) == (FULL, ["Finished"])


def test_a_restart_makes_nobody_absent():
    lecturer = Lecturer()
    for number in range(limits.ROOM_PLAYERS):
        Student(lecturer, f"P{number}")
    lecturer.poll()
    lecturer.restart()
    lecturer.poll()
    assert Student(lecturer, "Late").ask() == FULL


def test_a_removed_player_is_gone_from_every_game_until_put_back():
    lecturer, rude, ann = played(Rude=[3, 1], Ann=[2])
    for is_removed in (False, True):
        lecturer.do(actions.run_again(lecturer.screen()["game"], same=True))
        if is_removed:
            lecturer.choose("Players", "Rude")
        for student, prices in ((rude, [3, 1]), (ann, [2])):
            student.ask()
            student.submit(*prices)
    lecturer.close()
    lecturer.restart()
    assert (nicknames(lecturer), ann.ask()) == (["Ann"] * 3, "Place 1 of 1.")
    assert [share for _, share in lecturer.tally("Did the class improve?")] == ["80%"] * 3
    for game in ("Game 1", "Game 2", "Game 3"):
        lecturer.choose("Games", game)
        assert lecturer.tally("The leaders") == [("1. Ann", "4")]
    rude.ask(new_nickname="Polite")
    assert "Polite" not in nicknames(lecturer)
    lecturer.choose("Players", "Polite")
    assert nicknames(lecturer) == ["Polite", "Ann"] * 3


def test_hidden_names_outlast_a_restart():
    lecturer, *_ = played(Rude=[3, 1], Ann=[2])
    lecturer.do(actions.hide_names(True))
    lecturer.restart()
    lecturer.close()
    assert lecturer.tally("The leaders") == [("1. Player 1", "5"), ("2. Player 2", "4")]
    assert "Rude" not in json.dumps(lecturer.screen())
    assert nicknames(lecturer) == ["Rude", "Ann"]


def test_a_nickname_can_be_changed_but_not_during_the_reveal():
    lecturer, _, bob = played(Ann=[3, 1], Bob=[2])
    for _ in range(2):  # a request may arrive twice
        bob.ask(new_nickname="Ann")
    assert bob.ask(new_nickname="") == "Type a nickname."
    lecturer.close()
    assert "when the next game begins" in bob.ask(new_nickname="Rude")
    assert nicknames(lecturer) == ["Ann", "Ann (2)"]


def test_nicknames_are_tidied_and_told_apart():
    lecturer = Lecturer()
    for name in ("=1+1", " Zoë\u202e\n B ", "Zoe\u0308 B\u3164", "王芳", "🙂"):
        Student(lecturer, name).submit(2)
    assert nicknames(lecturer) == ["'=1+1", "Zoë B", "Zoë B (2)", "王芳", "🙂"]
    assert "at most" in Student(lecturer, "x" * (limits.NICKNAME_CHARACTERS + 1)).ask()


@pytest.mark.parametrize(
    "blank", "\u200b\xa0\u3164\u115f\u1160\uffa0\u2800\ufe0f\u034f\u0301\U000e0100", ids=ascii
)
def test_an_invisible_nickname_is_refused(blank):
    assert Student(Lecturer(), f"{blank} {blank}").ask() == "Type a nickname."


def test_under_hidden_names_each_phone_is_told_its_number():
    lecturer, ann, bob = played(Ann=[1], Bob=[2])
    assert bob.screen["seat"]["shown_as"] == "Bob"
    lecturer.press("Hide names")
    for student in (ann, bob):
        student.ask()
    told = [each.screen["seat"]["shown_as"] for each in (ann, bob)]
    assert told == list(lecturer.menu("Players")) == ["Player 1", "Player 2"]
