"""A room's life: who controls it, its limits, and what outlasts a restart."""

import copy
import json
from dataclasses import replace
from pathlib import Path

import msgspec
import pytest

from pnc.app import pages
from pnc.app.classroom import actions
from pnc.app.classroom.contest.actions import close_game, set_timer
from pnc.app.classroom.contest.records import GRACE_SECONDS, RECORDS
from pnc.app.classroom.room.rooms import CODE_LENGTH
from pnc.model import limits
from pnc.server.hosting import Hosting
from tests.app.browser import Tab
from tests.app.classroom import WELCOME, Lecturer, Projector, Student, played, teach_with

FROZEN = Path(__file__).parents[1] / "data" / "frozen"


def sections(tab):
    return [each["class"][1] for each in tab.html.select(".pnc-talk, .pnc-running-room")]


def kept(tab):
    return sorted(name.removeprefix(RECORDS) for name in tab.storage if name.startswith(RECORDS))


def test_the_contest_shares_teach_with_the_talk():
    tab = Tab()
    tab.add_to_talk()
    tab.go("teach")
    assert sections(tab) == ["pnc-talk"]
    tab.choose("Open a room", "Students are the sellers")
    assert (sections(tab), "Scan, or go to" in tab.text) == ([], True)
    tab.do(actions.leave_projector())
    assert sections(tab) == ["pnc-running-room", "pnc-talk"]
    tab.press("Present")
    assert (sections(tab), [part.kind for part in tab.reply.view.parts]) == ([], ["presenter"])


def test_the_projector_polls_and_its_address_leads_only_to_the_room():
    lecturer = Lecturer()
    assert (lecturer.address, lecturer.reply.poll) == (f"/teach?room={lecturer.code}", 1)
    lecturer.do(actions.leave_projector())
    assert "s" in lecturer.reply.address
    assert not lecturer.choose("Erase the room", "Erase it").poll


def test_a_reload_of_teach_knows_the_running_room():
    lecturer = Lecturer()
    lecturer.close()
    lecturer.do(actions.leave_projector())
    lecturer.restart()
    lecturer.reload()
    assert f"In room {lecturer.code}, game 1 is closed." in lecturer.text
    lecturer.press("Show the room")
    assert lecturer.screen()["code"] == lecturer.code


def test_a_new_tab_or_a_wrong_address_leads_to_the_running_room():
    lecturer = Lecturer()
    for address in ("/teach", "/teach?room=BCDFGH"):
        tab = Tab(address, lecturer.storage, lecturer.server)
        assert f"In room {lecturer.code}, game 1 is open." in tab.text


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
    lecturer.do(set_timer(lecturer.screen()["game"], 35))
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
        close_game(screen["game"]),
        actions.end_room(),
        actions.download_results(),
    ):
        other.held["params"]["room"] = other.held["state"]["Lecturer"]["code"] = lecturer.code
        assert not other.do(action).view.file
    assert lecturer.screen()["open"]


def test_the_error_about_another_room_lapses():
    tab = Tab("/teach?room=BCDFGH")
    assert tab.reply.notice
    assert not tab.choose("Open a room", "Students are the sellers").notice
    assert not tab.do(actions.leave_projector()).notice


def test_two_rooms_never_see_each_other():
    first, ann = played(Ann=[2])
    second = Lecturer(first.server)
    second.do(close_game(first.screen()["game"]))
    ann.code = second.code
    assert ann.ask() == WELCOME
    assert (first.screen()["open"], second.screen()["finished"]) == (True, 0)


def test_the_link_says_when_it_is_local():
    lecturer = Lecturer(base="http://localhost:8501")
    assert "only on this computer" in lecturer.text
    wide = Hosting(listens_widely=True, find_address=lambda: "192.0.2.7")
    lecturer.server = replace(lecturer.server, hosting=wide)
    invitation = lecturer.screen()
    assert invitation["link"] == f"http://192.0.2.7:8501/join?room={lecturer.code}"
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
    lecturer.choose("Erase the room", "Erase it")
    pages.answer(twin.server, on_its_way)
    assert not twin.poll().notice
    assert (kept(lecturer), "Open a room" in twin.text) == ([], True)
    assert (ann.ask(), ann.screen["room"]) == ("This room has ended.", "ended")
    assert twin.do(actions.hide_names(True)).refusal == "This room has ended."
    lecturer.choose("Open a room", "Students are the sellers")
    assert lecturer.screen()["code"] != lecturer.code


def test_wrong_codes_shut_nobody_out():
    lecturer = Lecturer()
    guesses = {Student(lecturer, "Guess", str(number)).screen["error"] for number in range(1000)}
    assert (guesses, len(lecturer.code)) == ({"No such room."}, CODE_LENGTH)
    assert Student(lecturer, "Cy", " ".join(lecturer.code.lower())).ask() == WELCOME
    assert Student(lecturer, "Di", lecturer.code[:6]).ask() == "No such room."


def test_a_phone_without_a_ticket_learns_only_whether_there_is_a_room():
    lecturer = Lecturer()
    for code, error, room in ((lecturer.code, "", "found"), ("A", "No such room.", "missing")):
        view = pages.answer(lecturer.server, {"page": "join", "code": code})["view"]
        assert view == {"error": error, "room": room, "seat": None}
    with pytest.raises(msgspec.ValidationError):  # which the channel turns into a refusal
        pages.answer(lecturer.server, {"page": "join", "code": "A", "ticket": {"token": 1}})


def full_server(first, players):
    """The students of the rooms that fill this lecturer's server, theirs among them."""
    others = [Lecturer(first.server) for _ in range(limits.ROOMS - 1)]
    return [Student(each, "Sam") for each in (first, *others) for _ in range(players)]


def test_empty_rooms_give_way_at_once_and_a_class_never_does():
    lecturer, ann = played(Ann=[2])
    for _ in range(2 * limits.ROOMS):
        lecturer.clock.time += 1
        assert Lecturer(lecturer.server).code
    assert ann.ask() == "Submitted. You earned 4."


def test_a_room_is_abandoned_only_when_its_lecturer_and_its_phones_have_all_gone():
    lecturer = Lecturer()
    students = full_server(lecturer, players=1)
    lecturer.clock.time += limits.ABSENT_SECONDS
    *present, gone = students
    present.pop().lecturer.poll()
    assert {each.ask() for each in present} == {WELCOME}
    Student(Lecturer(lecturer.server), "New")
    assert gone.ask() == "No such room."
    refused = Lecturer(lecturer.server)
    assert ("are in use" in refused.reply.refusal, kept(refused)) == (True, [])


def test_a_class_gets_its_room_back_from_smaller_ones_after_a_restart():
    lecturer, ann, _ = played(Ann=[2], Bob=[1])
    lecturer.poll()
    lecturer.restart()
    full_server(Lecturer(lecturer.server), players=1)
    assert (lecturer.screen()["finished"], ann.ask()) == (2, "Submitted. You earned 4.")


def test_games_are_bounded():
    first = Lecturer()
    for _ in range(limits.ROOM_GAMES):
        reply = first.do(actions.run_again(first.screen()["game"], same=True))
    assert first.screen()["number"] == limits.ROOM_GAMES
    assert "Erase this room" in reply.refusal


@pytest.mark.parametrize(
    ("links", "cause"),
    [([("A", "B", 0)], "Nobody"), ([(f"a{n}", f"b{n}", n) for n in range(1, 400)], "too large")],
    ids=["worthless", "large"],
)
def test_a_network_that_cannot_be_played_is_refused(links, cause):
    assert cause in Tab(teach_with(links)).choose("Open a room", "Students are the sellers").refusal


def frozen_tab(change=lambda text: text, version=1):
    frozen = json.loads((FROZEN / f"contest-{version}.json").read_text(encoding="utf-8"))
    storage = {f"pnc-progress:{name}": change(json.dumps(each)) for name, each in frozen.items()}
    ticket = next(each for name, each in frozen.items() if name.startswith("ticket:"))
    return Projector(f"/teach?room={ticket['code']}", storage), ticket


def test_the_first_version_of_the_records_opens():
    lecturer, ticket = frozen_tab()
    student = Student(lecturer, "", ticket["code"])
    student.ticket = ticket
    assert (student.ask(), student.screen["seat"]["nickname"]) == ("Place 2 of 2.", "Ann")
    lecturer.restart()  # from the records as they have been written again
    assert [row["nickname"] for row in lecturer.results()] == ["Bob", "Ann"]


def test_an_entry_that_the_first_version_removed_stays_removed():
    lecturer, _ = frozen_tab(lambda text: text.replace("[]", '["679a03540f85"]'))
    lecturer.restart()
    assert [row["nickname"] for row in lecturer.results()] == ["Ann"]


def test_the_second_version_of_the_records_opens():
    lecturer, ticket = frozen_tab(version=2)
    assert not lecturer.reply.writes
    student = Student(lecturer, "", ticket["code"])
    student.ticket = ticket  # only its receipt has the entry
    assert student.ask() == "Place 2 of 2."
    assert lecturer.tally("The leaders") == [("1. Bob", "5"), ("2. Ann", "4")]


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
