import json
import re
import shlex
from pathlib import Path

import pytest

from pnc.cli import main
from pnc.homework.file import write_homework
from pnc.homework.homework import Homework, Variant
from pnc.networks import example
from tests.spreadsheets import sheets

MARK = ["mark", "homework.json", "answers.csv"]


@pytest.fixture(autouse=True)
def files(in_an_empty_folder):
    scenario = example("clique-and-triangle")
    variants = tuple(Variant(name, scenario) for name in ("Ann", "Bo O'Neil", "Cy", "Di"))
    Path("homework.json").write_bytes(write_homework(Homework("Week 1", variants)))
    Path("answers.csv").write_text(
        "student,greedy,single,optimal,prices\n"
        "Cy,13,12,13,5 2 1\nCy,13,12,14,3 1\nBo ONeil,13,,,\nAnn,18,12,14,1-Mar\n"
    )


def test_json_has_everyone_in_the_rosters_order(capsys):
    assert main([*MARK, "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert [(each["student"], each["score"], each["out_of"]) for each in result["marks"]] == [
        ("Ann", 2, 4),
        ("Bo O'Neil", 0, 4),
        ("Cy", 0, 4),
        ("Di", 0, 4),
    ]
    assert result["missing"] == ["Bo O'Neil", "Di"]
    assert [result[kind][0]["rows"] for kind in ("unknown", "repeated", "unread")] == [
        [4],
        [2, 3],
        [5],
    ]


def test_the_options_that_it_prints_settle_the_doubts(capsys):
    assert main(MARK) == 0
    firsts = re.findall(r"^\S.*\n  (--.*?)  ", capsys.readouterr().out, re.M)
    assert main([*MARK, *shlex.split(" ".join(firsts)), "-o", "marks.xlsx"]) == 0
    assert "To settle" not in capsys.readouterr().out
    (rows,) = sheets(Path("marks.xlsx").read_bytes()).values()
    assert [row[1] for row in rows] == ["score", 3, 1, 4, None]


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["mark", "answers.csv", "homework.json"], "pnc mark homework.json answers.csv"),
        ([*MARK, "-o", "answers.csv", "--force"], "will not write over it"),
        ([*MARK, "-o", "marks.pdf"], ".xlsx or .csv"),
        ([*MARK, "--row", "4"], "--row"),
    ],
)
def test_a_slip_in_the_command_is_named(capsys, words, said):
    assert main(words) == 2
    assert said in capsys.readouterr().err
