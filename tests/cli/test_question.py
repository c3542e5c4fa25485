"""--question, of pnc link and pnc export."""

from dataclasses import replace
from pathlib import Path

import pytest

from pnc.cli import main
from pnc.formats import link
from pnc.formats.scenario_file import write_scenario
from pnc.networks import example
from tests.survey import FILE, real_names_in

BASE = ["--base", "https://example.org/pnc"]


@pytest.fixture(autouse=True)
def files(in_an_empty_folder):
    Path("own.json").write_bytes(write_scenario(replace(example("spider"), question="Mine?")))
    Path("large.json").write_bytes(write_scenario(example("les-miserables")))
    Path("survey.csv").write_bytes(FILE)


def linked(capsys, *arguments):
    assert main(["link", *BASE, *arguments]) == 0
    return link.decode(capsys.readouterr().out.strip().removeprefix(f"{BASE[1]}/?q="))


def test_the_link_has_the_given_question_or_else_the_files(capsys):
    assert linked(capsys, "own.json", "--question", "Why?").question == "Why?"
    assert linked(capsys, "own.json", "--question").question == "Mine?"


@pytest.mark.parametrize("more", [[], ["--pseudonyms"]])
def test_a_surveys_names_leave_the_question(capsys, more):
    asking = ["survey.csv", "--question", "What does Perpetua pay?", *more]
    assert not real_names_in(linked(capsys, *asking).question)
    assert main(["export", *asking, "-o", "q.html"]) == 0
    assert b"What does" in Path("q.html").read_bytes()
    assert not real_names_in(Path("q.html").read_bytes())


@pytest.mark.parametrize(
    ("arguments", "says"),
    [
        (["export", "own.json", "-o", "q.svg"], "OUT.html"),
        (["export", "own.json", "-o", "q.html", "--prices", "3"], "student is the seller"),
        (["export", "own.json", "-o", "q.html", "--blank-figure"], "--blank-figure"),
        (["link", "large.json", *BASE], "too large for a question"),
    ],
)
def test_a_question_that_cannot_be_made_says_why(capsys, arguments, says):
    assert main([*arguments, "--question", "Why?"]) == 2
    assert says in capsys.readouterr().err
