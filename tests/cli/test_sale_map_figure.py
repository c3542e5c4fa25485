"""pnc explain -o."""

import json
from pathlib import Path

import pytest

from pnc.cli import main

SIX = "A B\nA C\nA D\nB C\nB D\nC D\nA E\nA F\nE F\n"


@pytest.fixture(autouse=True)
def six(in_an_empty_folder):
    Path("six.txt").write_text(SIX)


def test_the_figure_comes_with_the_usual_answer(capsys):
    assert main(["explain", "six.txt", "--after", "5", "-o", "map.svg", "--json"]) == 0
    told = json.loads(capsys.readouterr().out)
    assert (told["files"], told["earned"]) == (["map.svg"], "5")
    assert "the best total is 13" in Path("map.svg").read_text("utf-8")
    assert main(["explain", "six.txt", "-o", "map.tex"]) == 0
    assert capsys.readouterr().out.endswith("Wrote map.tex\n")
    assert "tikzpicture" in Path("map.tex").read_text("utf-8")


@pytest.mark.parametrize(
    ("options", "why"), [("-o map.png", "OUT.svg"), ("--after 2 -o map.svg", "Nobody who is left")]
)
def test_a_refusal_writes_nothing(capsys, options, why):
    assert main(["explain", "six.txt", *options.split()]) == 2
    assert why in capsys.readouterr().err
    assert not list(Path().glob("map.*"))


def test_only_force_replaces_a_users_file_and_nothing_replaces_an_input():
    Path("mine.tex").write_text(SIX)
    assert main(["explain", "six.txt", "-o", "mine.tex"]) == 2
    assert main(["explain", "mine.tex", "-o", "mine.tex", "--force"]) == 2
    assert Path("mine.tex").read_text() == SIX
    assert main(["explain", "six.txt", "-o", "mine.tex", "--force"]) == 0
