"""Setting and marking homework on Teach."""

import base64
import csv
import gzip
import io
import json
import logging
import zipfile
from functools import partial
from pathlib import Path

import pytest

from pnc.app import pages
from pnc.app.homework import making, records
from pnc.app.homework.handing_out import EVERYTHING, download_file
from pnc.app.homework.privacy import is_private
from pnc.homework.file import read_homework
from pnc.server.channel import Channel
from pnc.views.homework import FILES
from tests import oracle
from tests.app.browser import Tab, new_server

FROZEN = Path(__file__).parents[1] / "data/frozen/homework-storage-1.json"
WHO = "How many students? Or paste their names, one to a line."
SEED = "Seed: the same one gives the same set"
NAMES = ["Zoë Lee", "<b>&$_%", "王芳", "Ann Orr"]
HEADER = b"student,greedy,single,optimal,prices\n"
ROSTER = "\n".join(NAMES)


def worked(tab):
    tab.server.jobs.run()
    tab.poll()
    return tab


def type_in(tab, label, text):
    """Without entering it, so no request goes."""
    tab.held["fields"][tab.html.find(attrs={"aria-label": label})["name"]] = text


def planning(students=ROSTER, address="/teach", **more):
    tab = Tab(address, **more)
    tab.press("Set or mark homework")
    type_in(tab, WHO, students)
    tab.press("Show three variants")
    return tab


def saved(tab, label):
    button = next(each for each in tab.html("button") if each.text == label)
    return tab.download(json.loads(button["data-pnc-send"]))[1]


def kept(tab):
    code = json.loads(tab.storage[records.RECORDS + tab.held["params"]["homework"]])["code"]
    return records.unpack(code)


def homework(tab):
    return read_homework(kept(tab).file.encode())


def figures(tab):
    return [each["alt"] for each in tab.html.select(".pnc-homework-variants img")]


def marks(tab):
    return {row.th.text: row.td.text for row in tab.html.select(".pnc-marks tbody tr")}


def frozen_set():
    """Four students, whose answers have one decision and three doubts."""
    tab = Tab("/teach?show=homework", json.loads(FROZEN.read_text("utf-8")))
    tab.press("Week 3 · 4 students")
    return tab


def test_three_are_shown_and_then_all_are_made_across_a_restart():
    tab = worked(planning())
    shown = figures(tab)
    assert [each.text for each in tab.html("figcaption")] == NAMES[:3]
    assert tab.html.table.find_parent("details") and tab.storage == {}
    type_in(tab, "Title", "Week <3>")
    tab.press("Make all 4")
    tab.server.jobs.run(reports=2)
    tab.poll()
    assert "Made 2 of 4." in tab.text
    tab.server = new_server()
    tab.reload()
    made = homework(worked(tab))
    assert (tab.html.h1.text, [each.student for each in made.variants]) == ("Week <3>", NAMES)
    archive = zipfile.ZipFile(io.BytesIO(saved(tab, "Everything as a zip")))
    assert saved(tab, "Sheets") == archive.read("sheets.html")
    assert all(each in archive.read("sheets.html").decode() for each in shown)
    for variant in json.loads(archive.read("homework.json"))["variants"]:
        people = {each["name"]: 0 for each in variant["scenario"]["consumers"]}
        links = [(a["from"], a["to"], int(a["weight"])) for a in variant["scenario"]["links"]]
        assert int(variant["answers"]["optimal"]) == oracle.optimum(people, links)


def test_stop_makes_no_set_and_keeps_the_plan():
    tab = planning("40")
    tab.press("Make all 40")
    tab.press("Stop")
    assert [task.arguments[1] for _, job, task in tab.server.jobs.launched if job.is_active] == [3]
    assert (tab.storage, tab.html.h1.text) == ({}, "Homework for 40 students")


@pytest.mark.parametrize(
    ("label", "text", "cause"),
    [
        ("People in each network", "99", "from 3 to"),
        ("People in each network", "3", "people"),
        ("Weights, such as 1-3", "3-1", "the lowest first"),
        ("Start from", "network", "too large to work by hand"),
    ],
)
def test_what_cannot_be_made_says_why(label, text, cause):
    tab = planning("2", "/teach?example=karate")
    tab.enter(label, text)
    problem = worked(tab).html.find(role="alert").text
    assert cause in problem and "--" not in problem and "Make all" not in tab.text


@pytest.mark.parametrize("count", ["", "0", "-3", "2.5", "1000000"])
def test_a_bad_count_is_refused(count):
    assert "students" in planning(count).reply.refusal


def test_another_set_leaves_the_first_as_it_was():
    tab = frozen_set()
    before = dict(tab.storage)
    tab.press("Set another for these students")
    seed = tab.html.find(attrs={"aria-label": SEED})["value"]
    tab.press("Show three others")
    assert tab.html.find(attrs={"aria-label": SEED})["value"] != seed
    tab.press("Make all 4")
    made = homework(worked(tab))
    assert (made.title, [each.student for each in made.variants]) == ("Week 3, set 2", NAMES)
    assert before.items() < tab.storage.items()
    other = Tab(tab.address, tab.storage)
    tab.choose("Delete this set?", "Delete it for good")
    other.refresh()
    assert tab.storage == before and "does not hold that homework" in other.text


def test_doubts_are_settled_kept_and_taken_back():
    tab = frozen_set()
    tab.press("Mark it")
    assert list(marks(tab).values()) == ["4 of 4", "3 of 4 so far", "Not marked yet", "No answers"]
    type_in(tab, "Or say whose row 6 is", "Ann Orr")
    tab.press("OK")
    type_in(tab, "Or type what it means", "nonsense")
    assert "cannot be read" in tab.press("OK").refusal
    tab.press("Mark it right")
    tab.press("Mark row 4")
    tab = Tab(tab.address, tab.storage)  # a new tab, on a new server
    assert list(marks(tab).values()) == ["4 of 4", "4 of 4", "4 of 4", "0 of 4"]
    table = csv.DictReader(io.StringIO(saved(tab, "Marks as CSV").decode("utf-8-sig")))
    assert [each["score"] for each in table] == ["4", "4", "4", "0"]
    tab.press("Take it back")
    assert marks(tab)["王芳"] == "Not marked yet"


def test_a_further_table_adds_to_the_first_and_can_be_removed():
    tab = frozen_set()
    tab.press("Mark it")
    before, first = dict(tab.storage), marks(tab)
    refusal = tab.upload("The students' answers", "x.csv", HEADER + b"No,1,1,1,1").refusal
    assert "Nobody" in refusal and "--" not in refusal and tab.storage == before
    tab.upload("The students' answers", "late.csv", HEADER + b"Ann Orr,1,1,1,1")
    assert marks(tab) == first | {"Ann Orr": "0 of 4"} and "3 things to settle" in tab.text
    tab.choose("Remove “late.csv”?", "Stop marking this table")
    assert tab.storage == before
    type_in(tab, "Pasted cells", "student\tgreedy\tsingle\toptimal\tx\nAnn Orr\t1\t1\t1\t1")
    tab.press("Mark these")
    tab.press("None: leave this question out of the marks")
    assert marks(tab)["Ann Orr"] == "0 of 3" and "“answers.csv” is not marked" in tab.text


def test_decisions_follow_their_rows_into_a_sorted_and_corrected_table():
    tab = frozen_set()
    tab.press("Mark it")
    stale = Tab(tab.address, tab.storage)
    tab.press("Mark row 4")
    tab.press("Leave this row out")
    rows = kept(tab).answers[0].content.replace(b"sheet,21", b"sheet,20").splitlines()[:0:-1]
    tab.upload("The students' answers", "answers.csv", HEADER + b"\n".join(rows))
    stale.press("Mark it right")
    tab.refresh()
    assert list(marks(tab).values()) == ["4 of 4", "3 of 4", "4 of 4", "No answers"]
    assert "to settle" not in tab.text and 'in “answers.csv”: "<b>&$_%".' in tab.text
    assert "commonest" not in tab.text


def test_a_removed_tables_decisions_are_not_shown_until_it_is_given_again():
    tab = frozen_set()
    tab.press("Mark it")
    tab.press("Mark row 4")
    first, last = kept(tab).answers[0].content, f"Last decided: {kept(tab).decisions[-1].says}"
    tab.upload("The students' answers", "late.csv", HEADER + b"Ann Orr,1,1,1,1")
    assert last in tab.text
    tab.choose("Remove “answers.csv”?", "Stop marking this table")
    assert "Take it back" not in tab.text
    tab.upload(
        "The students' answers", "x.csv", HEADER.replace(b"prices", b"x") + b"Ann Orr,1,1,1,1"
    )
    assert "One question" in tab.text and "Take it back" not in tab.text
    tab.press("None: leave this question out of the marks")
    assert "Last decided" in tab.text
    tab.choose("Remove “x.csv”?", "Stop marking this table")
    tab.upload("The students' answers", "answers.csv", first)
    assert last in tab.text and "Earlier decisions (1)" in tab.text


@pytest.mark.parametrize("weight", ["1/7", "0.3"])
def test_the_zip_of_a_file_with_fractions_lacks_only_the_banks_and_says_why(weight):
    edited = json.loads(FROZEN.with_name("homework-1.json").read_bytes())
    del edited["variants"][0]["answers"]
    edited["variants"][0]["scenario"]["links"][0]["weight"] = weight
    tab = Tab("/teach?show=homework")
    tab.choose("My homework", "Open a homework.json")
    tab.upload("Its homework.json", "homework.json", json.dumps(edited).encode())
    content = tab.download(download_file(tab.held["params"]["homework"], EVERYTHING))[1]
    archive = zipfile.ZipFile(io.BytesIO(content))
    assert set(archive.namelist()) ^ set(FILES) == {"moodle.xml", "canvas.zip", "left-out.txt"}
    assert b"moodle.xml is left out. Moodle and Canvas can" in archive.read("left-out.txt")
    assert weight in archive.read("sheets.html").decode()


def test_rows_that_say_the_same_are_decided_one_by_one():
    tab = frozen_set()
    tab.press("Mark it")
    tab.choose("Remove “answers.csv”?", "Stop marking this table")
    rows = b"An Orr,1,1,1,1,1/9/2027 10:00\nAnn Orr,2,1,1,1,1/9/2027 9:00\n"
    tab.upload("The students' answers", "a", HEADER.strip() + b",When\n" + rows + rows)
    tab.press("It is Ann Orr")
    assert "Row 4 (" in tab.text and "Row 3, 1/9/2027 9:00" in tab.text


def test_a_late_student_gets_the_next_variant_and_nothing_else_changes():
    tab = worked(planning())
    tab.press("Make all 4")
    first = homework(worked(tab))
    type_in(tab, "Name", "ann orr")
    assert "already has" in tab.press("Add them").refusal
    type_in(tab, "Name", "Lars Late")
    type_in(tab, "Id, if you use them", "007")
    twice = json.loads(tab.html.form["data-pnc-send"])
    tab.do(twice)
    assert not tab.do(twice).refusal and "5 students" in tab.text
    *others, added = homework(tab).variants
    assert (tuple(others), added.student, added.id) == (first.variants, "Lars Late", "007")
    assert added.scenario.market not in [each.scenario.market for each in others]
    sheet = saved(tab, "Sheet for Lars Late").decode()
    assert "Variant 5" in sheet and "Ann Orr" not in sheet
    files = zipfile.ZipFile(io.BytesIO(saved(tab, "One file each")))
    assert files.read("5-lars-late.html").decode() == sheet


def test_a_late_student_is_added_to_a_file_made_from_ones_own_network():
    tab = planning("6", "/teach?example=clique-and-triangle")
    tab.enter("Start from", "network")
    tab.enter("Weights, such as 1-3", "2-4")
    tab.press("Make all 6")
    other = Tab("/teach?show=homework&part=file")
    other.upload("Its homework.json", "a", kept(worked(tab)).file.encode())
    other.press("Hand it out")
    for each in (tab, other):
        assert each.press("Add them").note == "Student 7 has variant 7."
    assert homework(tab) == homework(other)


def test_the_usual_size_and_the_privacy_note_fit_the_case():
    tab = planning("2")
    tab.enter("Weights, such as 1-3", "1")
    assert tab.html.find(attrs={"aria-label": "People in each network"})["placeholder"] == "10"
    assert "keeps nothing" in Tab("/teach?show=homework").text
    assert "keeps nothing" not in Tab("/teach?show=homework", is_direct=False).text


def test_a_file_from_anywhere_is_marked_and_kept_once():
    file = records.unpack(json.loads(*frozen_set().storage.values())["code"]).file.encode()
    tab = Tab("/teach?show=homework")
    for _ in range(2):
        tab.choose("My homework", "Open a homework.json")
        assert "not a set of homework" in tab.upload("Its homework.json", "a", b"{}").refusal
        tab.upload("Its homework.json", "homework.json", file)
    assert (len(tab.storage), tab.html.h1.text) == (1, "Week 3")


def test_homework_is_within_reach_of_a_talk_and_a_contest_and_is_not_polled():
    tab = Tab("/teach")
    tab.press("Open the example talk")
    tab.choose("Open a room", "Students are the sellers")
    tab.press("Back to Teach")
    tab.press("What else can I make?")
    assert tab.reply.poll and not tab.press("Set or mark homework").poll
    assert tab.html.h1.text == "Who is the homework for?"


def test_the_server_keeps_no_name_or_mark(monkeypatch, caplog):
    """Every request goes through the channel as the browser sends it, with every text long."""
    server, sent = new_server(), []
    channel = Channel(server, partial(pages.answer, server), is_private=is_private)
    monkeypatch.setattr("pnc.server.channel.LONG", 0)
    caplog.set_level(logging.DEBUG)

    def long(item):
        if isinstance(item, dict):
            return {k: each if k == "do" else long(each) for k, each in item.items()}
        if isinstance(item, list):
            return [long(each) for each in item]
        return {"$text": item} if isinstance(item, str) else item

    class Watched(Tab):
        def do(self, action, **facts):
            reply = super().do(action, **facts)
            body = json.dumps({"request": long(self.request)}).encode()
            assert "reply" in json.loads(gzip.decompress(channel.send(body).result()))
            sent.extend([self.address, *map(json.loads, reply.writes.values())])
            return reply

    tab = Watched("/teach?show=homework", server=server)
    tab.upload("Or upload a list of students", "Quixote.csv", b"name\nQuixote One\nQuixote Two")
    tab.press("Change the students")
    type_in(tab, WHO, "Quixote One\nQuixote Two")
    tab.press("Show three variants")
    tab.do(making.make_all())
    worked(tab).press("Mark it")
    answers = b"student,greedy,single,optimal,prices\nQuixote One,Quixote,1,1,1"
    tab.upload("The students' answers", "Quixote.csv", answers)
    tab.press("Mark it wrong")
    assert b"Quixote One" in saved(tab, "Marks as CSV")
    link = tab.do({"do": "share"}).view.answer["link"]
    tab.press("What else can I make?")  # which still sends the records

    jobs = [(key, task.arguments, vars(job.progress)) for key, job, task in server.jobs.launched]
    addresses = [each for each in sent if isinstance(each, str)]
    held = repr([list(server.cache._entries.items()), jobs, addresses, link, caplog.text])
    codes = [each["code"] for each in sent if isinstance(each, dict)]
    assert len(codes) == 3 and "'teach'" in held  # other texts are kept
    for secret in ("Quixote", base64.b64encode(answers).decode(), *codes):
        assert secret not in held


def test_a_later_table_never_replaces_another_person_who_gave_that_variant():
    tab = planning("4")
    tab.press("Make all 4")
    worked(tab)
    right = homework(tab).variants[0].solutions["greedy"].revenue
    tab.press("Mark it")
    for row in (f"Yan,1,{right}", "Vera,1,1", f"vera,1,{right}"):
        type_in(tab, "Pasted cells", f"name,variant,greedy,single,optimal,prices\n{row},,,")
        tab.press("Mark these")
        assert marks(tab)["Student 1 (Yan)"] == "1 of 4"
    assert list(marks(tab).items())[1] == ("Student 1 (vera)", "1 of 4")
    assert list(marks(tab))[2:] == ["Student 2", "Student 3", "Student 4"]
    assert "give the same variant" in tab.html.text
