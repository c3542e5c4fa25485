import io
import json
import zipfile
from pathlib import Path

import pytest

from pnc.cli import main
from pnc.homework.file import read_homework
from pnc.views import homework as views

SET, ANSWERS = Path("hw/homework.json"), Path("hw/answers.csv")


@pytest.fixture
def few_files(monkeypatch):
    monkeypatch.setattr(views, "FILES", {n: views.FILES[n] for n in (SET.name, ANSWERS.name)})


def make(students, *options, folder="hw"):
    if not students.isdecimal():
        Path("class.csv").write_text(students, "utf-8")
        students = "class.csv"
    return main(["homework", "--students", students, "-o", folder, *options])


def dealt(path=SET):
    return {
        each.student: each.scenario.market for each in read_homework(path.read_bytes()).variants
    }


def test_it_writes_every_file_and_no_email_is_on_a_sheet(capsys):
    roster = "name,email\nAnn Lee,ann@example.edu\nBob Ray,bob@example.edu"
    assert make(roster, "--title", "Week 3", "--ask", "prices,greedy", "--json") == 0
    written = {Path(each).name for each in json.loads(capsys.readouterr().out)["files"]}
    pages = {f"{name}.{kind}" for name in ("sheets", "key") for kind in ("html", "tex")}
    assert written == {*pages, "moodle.xml", "canvas.zip", ANSWERS.name, SET.name}
    homework = read_homework(SET.read_bytes())
    assert (homework.title, homework.questions) == ("Week 3", ("greedy", "prices"))
    assert homework.variants[1].email == "bob@example.edu"
    for name in ("sheets.html", "sheets.tex"):
        sheets = Path("hw", name).read_text("utf-8")
        assert "Bob Ray" in sheets and "example.edu" not in sheets
        assert str(homework.seed) not in sheets
    assert set(zipfile.ZipFile(io.BytesIO(views.homework_zip(homework))).namelist()) == written


def test_the_preview_and_its_seed_come_true(capsys, few_files):
    assert main(["homework", "--preview", "--json"]) == 0
    preview = json.loads(capsys.readouterr().out)
    assert not list(Path().iterdir())
    assert make("4", "--seed", str(preview["seed"])) == make("1", folder="other") == 0
    for shown, made in zip(
        preview["variants"], json.loads(SET.read_text())["variants"], strict=False
    ):
        assert shown.items() < made.items()
    assert dealt(Path("other/homework.json"))["Student 1"] != dealt()["Student 1"]


def test_late_students_change_nobody_else_and_answers_stay(few_files):
    assert make("name,id\nBob,007\nCy,012", "--title", "Week 3") == 0
    before = dealt()
    ANSWERS.write_text("student,greedy\nBob,13\n")
    assert make("name,id\nAnn,001\nBob,002\nBob,007\nCy,012") == 0
    after = dealt()
    assert list(after) == ["Bob (007)", "Cy", "Ann", "Bob (002)"]
    assert (after["Bob (007)"], after["Cy"]) == (before["Bob"], before["Cy"])
    assert len(set(after.values())) == 4
    assert "Bob,13" in ANSWERS.read_text()
    assert read_homework(SET.read_bytes()).title == "Week 3"


def test_force_never_loses_answers(capsys, few_files):
    assert make("2", "--seed", "1") == 0
    for turn in (1, 2):
        ANSWERS.write_text(answers := f"student,greedy\nStudent 1,{turn}\n")
        before = SET.read_bytes()
        assert make("2", "--force") == 0
        assert ANSWERS.read_text() == answers
        assert make("2", "--force", "--seed", str(turn + 1)) == 0
        assert f"answers-old-{turn}.csv" in capsys.readouterr().err
        assert Path(f"hw/answers-old-{turn}.csv").read_text() == answers != ANSWERS.read_text()
        assert Path(f"hw/homework-old-{turn}.json").read_bytes() == before


def test_ctrl_c_says_that_nothing_was_written(capsys, monkeypatch):
    def interrupted(recipe):
        raise KeyboardInterrupt

    monkeypatch.setattr("pnc.cli.homework.networks", interrupted)
    assert make("2") == 130
    assert "Nothing was written" in capsys.readouterr().err
    assert not Path("hw").exists()


def test_another_set_needs_force(capsys, few_files):
    assert make("2", "--seed", "1") == 0
    before = SET.read_bytes()
    for change in (["1"], ["2", "--seed", "2"], ["2", "--people", "6"], ["2", "--ask", "greedy"]):
        assert make(*change) == 2
        assert "--force" in capsys.readouterr().err
    assert SET.read_bytes() == before
    assert make("1", "--force") == 0
    assert list(dealt()) == ["Student 1"] and read_homework(SET.read_bytes()).seed != 1


def test_equal_weights_bring_more_people_and_an_own_network_keeps_its_names(few_files):
    assert make("2", "--weights", "1") == 0
    assert all(each.consumers == 10 and each.is_unweighted for each in dealt().values())
    Path("own.csv").write_text("source,target\nAnn,Bob\nBob,Cy\nCy,Di\nDi,Ed\nEd,Cy\n")
    assert make("2", "--from", "own.csv", "--force") == 0
    assert dealt()["Student 2"].names == ("Ann", "Bob", "Cy", "Di", "Ed")


def test_it_warns_when_many_have_the_same_answer(capsys, few_files):
    for folder, options in (("alike", ["--weights", "1", "--people", "8"]), ("spread", [])):
        assert make("10", "--seed", "1", *options, folder=folder) == 0
        assert ("copying may pay" in capsys.readouterr().err) == (folder == "alike")


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["0"], "from 1 to 1,000"),
        (["2", "--weights", "0-2"], "from 1 to 20"),
        (["2", "--ask", "surplus"], "surplus"),
        (["2", "--seconds", "0"], "--seconds"),
        (["2", "--from", "own.csv", "--people", "5"], "Leave out --people"),
        (["Ann\nAnn"], "--namesakes apart"),
    ],
)
def test_a_refusal_names_the_cause_and_writes_nothing(capsys, words, message):
    assert make(*words) == 2
    assert message in capsys.readouterr().err
    assert not Path("hw").exists()
