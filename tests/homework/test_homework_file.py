import json
from pathlib import Path

import pytest

from pnc.formats.scenario_file import to_document
from pnc.homework.file import read_homework, write_homework
from pnc.homework.homework import QUESTIONS
from pnc.model.errors import PncError
from pnc.model.market import Market
from pnc.scenario import Scenario

FROZEN = (Path(__file__).parents[1] / "data" / "frozen" / "homework-1.json").read_bytes()
LARGE = to_document(Scenario(Market.from_links((0, each) for each in range(1, 40))))


def test_the_frozen_file_opens_whole():
    homework = read_homework(FROZEN)
    ann, fang = homework.variants
    assert (homework.title, homework.seed) == ("Week 3", 1)
    assert homework.questions == ("greedy", "optimal", "prices")
    assert (ann.student, ann.id, ann.email) == ("Ann Lee", "007", "ann@example.edu")
    assert (fang.student, fang.scenario.story.buyers) == ("王芳", "firms")
    assert ann.solutions["optimal"].revenue == 17
    assert read_homework(write_homework(homework)) == homework
    assert read_homework(FROZEN.decode().encode("utf-16")) == homework


def test_another_program_may_write_only_the_documented_keys():
    saved = json.loads(FROZEN)
    del saved["questions"], saved["seed"], saved["variants"][0]["id"]
    homework = read_homework(json.dumps(saved).encode())
    assert (homework.questions, homework.seed, homework.variants[0].id) == (QUESTIONS, None, "")


@pytest.mark.parametrize(
    ("top", "second", "words"),
    [
        ({}, {"answers": {"single": "1"}}, '"王芳".*single is stored as "1"'),
        ({}, {"answers": {"greedy": "many"}}, '"王芳".*many'),
        ({}, {"scenario": LARGE}, '"王芳".*40 people'),
        ({}, {"scenario": {"version": 1}}, '"王芳".*missing'),
        ({}, {"scenario": 3}, "scenario of variant 2"),
        ({}, {"student": "Ann Lee"}, '2 students called "Ann Lee"'),
        ({"version": 2}, {}, "newer PNC"),
        ({"format": "pnc-talk"}, {}, "not a set of homework"),
        ({"variants": []}, {}, "no students"),
        ({"questions": ["surplus"]}, {}, "surplus"),
    ],
)
def test_a_faulty_file_is_refused_by_name(top, second, words):
    saved = json.loads(FROZEN)
    saved["variants"][1] |= second
    with pytest.raises(PncError, match=words):
        read_homework(json.dumps(saved | top).encode())


def test_a_file_that_was_cut_short_is_refused():
    with pytest.raises(PncError, match="cut short"):
        read_homework(FROZEN[:500])
