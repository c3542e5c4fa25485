"""pnc find."""

import json
from pathlib import Path

import pytest

import pnc
from pnc.cli import main
from pnc.experiments import FindReport, find
from pnc.formats.lines import parse_lines

RARE = "find --people 7 --order greedy,single,optimal --rounds 3"


def answer(capsys, words, status=0):
    assert main([*words.split(), "--json"]) == status
    return json.loads(capsys.readouterr().out)


def test_seven_people_give_13_14_and_15(capsys):
    found = answer(capsys, f"{RARE} -o rare.csv")
    keys = ("found", "exhaustive", "greedy", "single", "optimal", "prices")
    assert [found[key] for key in keys] == [True, True, "13", "14", "15", ["5", "2", "1"]]
    assert pnc.solve(pnc.read("rare.csv")).revenue == 15


def test_a_seed_that_brings_nothing_new_is_noted(capsys):
    for options, note in (("2 --seed 1", "only one"), ("3 --seed 3", "as --seed 1")):
        assert main(f"find --people {options}".split()) == 0
        assert note in capsys.readouterr().err


def test_the_printed_lines_can_be_pasted(capsys):
    assert main(["find", "--people", "4", "--weights", "2", "--values", "1"]) == 0
    market = parse_lines(capsys.readouterr().out.rpartition("\n\n")[2])
    assert (market.consumers, market.total_weight, market.total_intrinsic) == (4, 6, 4)


def test_finding_nothing_is_a_result_and_writes_nothing(capsys):
    none = answer(capsys, "find --people 5 --order greedy,single,optimal -o none.json")
    assert (none["found"], none["exhaustive"], "greedy" in none) == (False, True, False)
    assert not Path("none.json").exists()


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("find", "--people 7"),
        ("find --people 7 --weights 1.5", "a range such as 1-3"),
        ("find --people 9 --rounds 8 --seconds 600 -o x.doc", "Cannot tell how to write"),
        ("find --people 3 -o mine.csv", "--force"),
    ],
)
def test_refusals(capsys, words, cause):
    Path("mine.csv").write_text("mine")
    assert main(words.split()) == 2
    assert cause in capsys.readouterr().err
    assert Path("mine.csv").read_text() == "mine"


def test_ctrl_c_keeps_what_was_found(capsys, monkeypatch):
    *_, last = find(3)

    def interrupted(*_):
        yield FindReport(last.example, 1, 5)
        raise KeyboardInterrupt

    monkeypatch.setattr("pnc.experiments.finding.search", interrupted)
    assert answer(capsys, "find --people 3 -o kept.json", status=130)["found"]
    assert pnc.read("kept.json").consumers == 3
