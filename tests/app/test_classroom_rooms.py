"""A room's life: who controls it, its limits, and what outlasts a restart."""

import copy
import json
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import msgspec
import pytest

from pnc.app import pages
from pnc.app.classroom import actions
from pnc.app.classroom.records import GRACE_SECONDS, RECORDS
from pnc.model import limits
from pnc.server.hosting import Hosting
from tests.app.browser import Tab, new_server
from tests.app.classroom import Lecturer, Student, played, teach_with

FROZEN = Path(__file__).parents[1] / "data" / "frozen" / "contest-1.json"
WELCOME = "Earn as much as you can."


def sections(tab):
    return [each["class"][1] for each in tab.html.select(".pnc-talk, .pnc-contest")]


def kept(tab):
    return sorted(name.removeprefix(RECORDS) for name in tab.storage if name.startswith(RECORDS))


def test_the_contest_shares_teach_with_the_talk():
    tab = Tab()
    tab.press("Add to talk")
    tab.go("teach")
    assert sections(tab) == ["pnc-talk", "pnc-contest"]
    tab.press("Open a room")
    assert (sections(tab), "Scan, or go to" in tab.text) == ([], True)
    tab.do(actions.leave_projector())
    assert sections(tab) == ["pnc-contest", "pnc-talk"]
    tab.press("Present")
    assert (sections(tab), [part.kind for part in tab.reply.view.parts]) == ([], ["presenter"])


def test_the_projector_polls_and_its_address_leads_only_to_the_room():
    lecturer = Lecturer()
    assert (lecturer.address, lecturer.reply.poll) == (f"/teach?room={lecturer.code}", 1)
    lecturer.do(actions.leave_projector())
    assert ("s" in lecturer.reply.address, lecturer.reply.poll) == (True, 0)


def test_a_reload_of_teach_knows_the_running_room():
    lecturer = Lecturer()
    lecturer.close()
    lecturer.do(actions.leave_projector())
    lecturer.restart()
    lecturer.reload()
    assert f"In room {lecturer.code}, game 1 is closed." in lecturer.text
    lecturer.press("Show the room")
    assert lecturer.screen()["code"] == lecturer.code


def test_a_request_that_is_sent_twice_opens_one_room():
    lecturer = Lecturer()
    again = pages.answer(lecturer.server, lecturer.request)
    assert again["params"] == {"room": lecturer.code}


def test_a_host_without_the_post_says_so():
    tab = Tab("/teach", is_direct=False)
    assert (actions.UNREACHABLE in tab.text, "Open a room" in tab.text) == (True, False)
    assert tab.do(actions.open_room()).refusal == actions.UNREACHABLE


def test_a_restart_keeps_what_was_seen_and_takes_the_rest_again():
    lecturer, ann = played(Ann=[2])
    lecturer.do(actions.set_timer(lecturer.screen()["game"], 5))
    bob = Student(lecturer, "Bob")
    bob.submit(3, 1)
    lecturer.restart()
    lecturer.clock.time += 30
    assert bob.ask() == "No such room."
    screen = lecturer.screen()
    assert (screen["code"], screen["finished"]) == (lecturer.code, 1)
    assert screen["seconds"] == GRACE_SECONDS
    assert bob.ask() == "Submitted. You earned 5."
    lecturer.close()
    lecturer.restart()
    assert lecturer.poll().poll
    assert ann.ask() == "Place 2 of 2."


def test_only_the_secret_controls_a_room():
    lecturer, ann = played(Ann=[2])
    screen = lecturer.screen()
    secret = json.loads(lecturer.storage[RECORDS + lecturer.code])["secret"]
    assert secret not in json.dumps([screen, lecturer.address, ann.screen])
    assert ann.ticket["token"] not in json.dumps([screen, lecturer.storage])
    other = Tab(lecturer.address, server=lecturer.server)
    assert "Only the browser that opened" in other.reply.notice
    for action in (
        actions.close_game(screen["game"]),
        actions.end_contest(),
        actions.download_results(),
    ):
        other.held["params"]["room"] = other.held["state"]["Lecturer"]["code"] = lecturer.code
        assert not other.do(action).view.file
    assert lecturer.screen()["open"]


def test_the_error_about_another_room_lapses():
    tab = Tab("/teach?room=BCDFGH")
    assert tab.reply.notice
    assert not tab.press("Open a room").notice
    assert not tab.do(actions.leave_projector()).notice


def test_two_rooms_never_see_each_other():
    first, ann = played(Ann=[2])
    second = Lecturer(first.server)
    second.do(actions.close_game(first.screen()["game"]))
    ann.code = second.code
    assert ann.ask() == WELCOME
    assert (first.screen()["open"], second.screen()["finished"]) == (True, 0)


def test_the_link_says_when_it_is_local():
    lecturer = Lecturer(base="http://localhost:8501")
    assert "only on this computer" in lecturer.text
    wide = Hosting(listens_widely=True, find_address=lambda: "192.0.2.7")
    lecturer.server = replace(lecturer.server, hosting=wide)
    invitation = lecturer.screen()
    assert invitation["link"].startswith(f"http://192.0.2.7:8501/join?room={lecturer.code}&key=")
    assert "only on this computer" not in lecturer.text


def test_a_room_expires_and_its_lecturer_can_reopen_it():
    lecturer, ann = played(Ann=[2])
    lecturer.screen()
    lecturer.clock.time += limits.ROOM_IDLE_SECONDS
    assert ann.ask() == "No such room."
    later = Tab("/teach", lecturer.storage, lecturer.server)
    later.choose("Reopen a room", f"Room {lecturer.code}")
    assert ann.ask() == "Submitted. You earned 4."


def test_a_second_tab_writes_only_what_has_changed():
    lecturer, _ = played(Ann=[2])
    assert lecturer.poll().writes
    twin = Tab(lecturer.address, lecturer.storage, lecturer.server)
    assert (twin.reply.writes, "1 finished" in twin.text) == ({}, True)
    assert list(twin.do(actions.hide_names(True)).writes) == [RECORDS + lecturer.code]
    assert (lecturer.screen()["hidden"], lecturer.reply.writes) == (True, {})


def test_ending_erases_the_room_in_every_tab():
    lecturer, ann = played(Ann=[2])
    twin = Tab(lecturer.address, lecturer.storage, lecturer.server)
    on_its_way = copy.deepcopy(twin.request)
    lecturer.do(actions.leave_projector())
    assert kept(lecturer) == [lecturer.code, f"{lecturer.code} 1"]
    lecturer.choose("End the contest", "End it")
    pages.answer(twin.server, on_its_way)
    assert not twin.poll().notice
    assert (ann.ask(), kept(lecturer), "Open a room" in twin.text) == ("No such room.", [], True)
    assert twin.do(actions.hide_names(True)).refusal == "This contest has ended."
    lecturer.press("Open a room")
    assert lecturer.screen()["code"] != lecturer.code


def test_wrong_codes_are_bounded_without_locking_a_class_out():
    lecturer, ann = played(Ann=[2])
    key = lecturer.screen()["link"].partition("&key=")[2]
    guesses = [Student(lecturer, "Guess", str(number)) for number in range(limits.WRONG_CODES)]
    assert {each.screen["error"] for each in guesses} == {"No such room."}
    typist = Student(lecturer, "Cy", lecturer.code.lower())
    assert "Too many" in typist.ask()
    assert Student(lecturer, "Di", key="é" * 16).ask() == guesses[0].ask() == typist.ask()
    assert Student(lecturer, "Bob", key=key).ask() == WELCOME
    assert ann.ask() == "Submitted. You earned 4."
    lecturer.clock.time += 60
    assert typist.ask() == WELCOME


def test_a_class_that_asks_for_a_lost_room_counts_as_one_guess():
    lecturer, ann = played(Ann=[2])
    lecturer.restart()
    assert {ann.ask() for _ in range(limits.WRONG_CODES + 1)} == {"No such room."}


def test_a_phone_without_a_ticket_learns_only_whether_there_is_a_room():
    lecturer = Lecturer()
    for code, error in ((lecturer.code, ""), ("A", "No such room.")):
        view = pages.answer(lecturer.server, {"page": "join", "code": code})["view"]
        assert view == {"error": error, "seat": None, "graph": "", "game": ""}
    with pytest.raises(msgspec.ValidationError):  # which the channel turns into a refusal
        pages.answer(lecturer.server, {"page": "join", "code": "A", "ticket": {"token": 1}})


def test_rooms_and_games_are_bounded():
    server = new_server()
    first, *_, last = (Lecturer(server) for _ in range(limits.ROOMS + 1))
    assert ("already holds" in last.reply.refusal, kept(last)) == (True, [])
    for _ in range(limits.ROOM_GAMES):
        reply = first.do(actions.run_again(first.screen()["game"], same=True))
    assert first.screen()["number"] == limits.ROOM_GAMES
    assert "End this contest" in reply.refusal


def test_a_full_class_at_once_loses_nobody():
    lecturer = Lecturer()
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(lambda _: Student(lecturer, "Sam").submit(2), range(limits.ROOM_PLAYERS)))
    assert "full" in Student(lecturer, "Late").ask()
    lecturer.poll()
    lecturer.restart()
    assert len({row["nickname"] for row in lecturer.results()}) == limits.ROOM_PLAYERS


@pytest.mark.parametrize(
    ("links", "cause"),
    [([("A", "B", 0)], "Nobody"), ([(f"a{n}", f"b{n}", n) for n in range(1, 400)], "too large")],
    ids=["worthless", "large"],
)
def test_a_network_that_cannot_be_played_is_refused(links, cause):
    assert cause in Tab(teach_with(links)).press("Open a room").refusal


def frozen_tab(change=lambda text: text):
    frozen = json.loads(FROZEN.read_text(encoding="utf-8"))
    storage = {f"pnc-progress:{name}": change(json.dumps(each)) for name, each in frozen.items()}
    ticket = next(each for name, each in frozen.items() if name.startswith("ticket:"))
    return Tab(f"/teach?room={ticket['code']}", storage), ticket


def test_the_first_version_of_the_records_opens():
    lecturer, ticket = frozen_tab()
    student = Student(lecturer, "", ticket["code"])
    student.ticket = ticket
    assert (student.ask(), student.screen["seat"]["nickname"]) == ("Place 2 of 2.", "Ann")
    assert not lecturer.reply.writes


@pytest.mark.parametrize(
    ("part", "damage"),
    [
        ('"network"', '"lost"'),
        ('"secret"', '"lost"'),
        ('"entries"', '"lost"'),
        ('"secret": "e', '"secret": "f'),
        ('"network": "1.b', '"network": "1.'),
        ('"3 1"', '"x"'),
    ],
)
def test_a_damaged_record_is_reported_and_left_alone(part, damage):
    lecturer, _ = frozen_tab(lambda text: text.replace(part, damage))
    assert lecturer.reply.notice
    assert ("Open a room" in lecturer.text, lecturer.reply.writes) == (True, {})
