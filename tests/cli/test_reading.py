"""How commands and pnc.read take reading options, and put a file's questions."""

import argparse
import shlex
from pathlib import Path

import pytest

import pnc
from pnc.cli import main
from pnc.cli.network import add_reading, with_choices
from pnc.deck import Deck, Scene
from pnc.files import values_beside
from pnc.formats import Question
from pnc.formats.scenario_file import write_scenario
from pnc.formats.talk_file import write_talk
from pnc.scenario import Scenario

REPEATED = "from,to,weight\nAnn,Bob,1\nBob,Ann,2\n"
GREEK = Scenario(pnc.Market.from_links([("Νίκος", "Ελένη")]))


@pytest.mark.parametrize("command", ["info in.csv", "site -o out in.csv"])
def test_a_question_gives_each_answer_a_line_with_its_meaning(command, capsys):
    Path("in.csv").write_text(REPEATED)
    assert main(command.split()) == 2
    _, *lines = capsys.readouterr().err.splitlines()
    answers = [line.split(maxsplit=2) for line in lines]
    assert [value for _, value, _meaning in answers] == ["sum", "max", "min", "mean"]
    assert main(["info", "in.csv", *answers[0][:2]]) == 0


def test_no_answer_is_listed_under_pseudonyms(capsys):
    Path("in.csv").write_text(REPEATED)
    assert main(["info", "in.csv", "--pseudonyms"]) == 2
    assert len(capsys.readouterr().err.splitlines()) == 1


@pytest.mark.parametrize("value", ["How close?", "it's $5; `more`", "-", "--x", "没有"])
def test_an_answer_can_be_pasted_into_a_shell(value):
    _, line = with_choices(Question("blank", "Which?", [(value, "Two\nlines")])).splitlines()
    parser = argparse.ArgumentParser()
    add_reading(parser)
    assert parser.parse_args(shlex.split(line.removesuffix("Two lines"))).blank == value


@pytest.mark.parametrize(
    "content", [write_scenario(GREEK), write_talk(Deck("", (Scene("", "", GREEK),)))]
)
def test_the_encoding_applies_to_scenario_and_talk_files(content):
    Path("in.json").write_bytes(content.decode().encode("cp1253"))
    assert main(["export", "in.json", "-o", "out.json", "--encoding", "cp1253"]) == 0
    assert Path("out.json").read_bytes() == content


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig"])
def test_the_values_beside_are_found_with_or_without_a_byte_order_mark(encoding):
    assert main(["generate", "spider", "-o", "x.csv"]) == 0
    Path("x.csv").write_text(Path("x.csv").read_text("utf-8-sig"), encoding)
    assert values_beside("x.csv") == Path("x.values.csv")


def test_an_unknown_keyword_is_refused_with_the_known_ones():
    with pytest.raises(pnc.PncError, match=r'no option "weights".* values, weight_column, .*blank'):
        pnc.read("in.csv", weights="w")
