"""The commands, on a scenario that has a story."""

import csv
import io
from dataclasses import astuple
from pathlib import Path
from xml.etree import ElementTree

import pytest
from bs4 import BeautifulSoup
from markdown_it import MarkdownIt

from pnc.cli import main
from pnc.formats import link
from pnc.formats.scenario_file import read_scenario, write_scenario
from pnc.story import NO_STORY
from tests.spreadsheets import sheets
from tests.stories import LICENCE, MARKUP, told

SAID = {
    "info": "firms (one firm)",
    "simulate --prices 5,0": "the rest get the licence free",
    "solve --strategy greedy": "Revenue £13 (surplus £0, lost £5, unsold £0)\nUpper bound £",
    "compare": "Revenue (£)",
    "explain --after 5": "After 5 the revenue is £5.",
    "what-if --link E F --try 0,2": "Optimal (£)",
    "what-if --without consumers": "Change (£)",
    "table": "Each row shows what one firm would pay for the licence, in £.",
}


@pytest.fixture
def run(capsys):
    def printed(command, story):
        Path("told.json").write_bytes(write_scenario(told(story)))
        name, *options = command.split()
        assert main([name, "told.json", *options]) == 0
        return capsys.readouterr().out

    return printed


@pytest.mark.parametrize("command", SAID)
def test_readable_output_has_the_words(run, command):
    assert SAID[command] in run(command, LICENCE)
    assert MARKUP.currency in run(command, MARKUP)


@pytest.mark.parametrize(
    "command", ["info", "simulate --prices 5,0", "explain", "what-if --without links"]
)
def test_json_is_the_same_with_any_story(run, command):
    assert run(f"{command} --json", LICENCE) == run(f"{command} --json", NO_STORY)


def test_a_spreadsheet_has_the_currency_in_headings_and_no_formula(run):
    rows = list(csv.reader(io.StringIO(run("table --format csv", MARKUP).lstrip("\ufeff"))))
    assert rows[0][0] == "'=1+1 (values in <u>#%)"
    assert ["total (<u>#%)", "5", "11", "13"] in rows
    run("table -o table.xlsx", MARKUP)
    cells = sheets(Path("table.xlsx").read_bytes())["Values"]
    assert (cells[0][0], *cells[-2]) == ("=1+1 (values in <u>#%)", "total (<u>#%)", 5, 11, 13)


def test_markdown_shows_the_words_as_typed(run):
    html = MarkdownIt().enable("table").render(run("table --format markdown", MARKUP))
    shown = BeautifulSoup(html, "html.parser").text
    assert "Total (<u>#%)" in shown and f"one =1+1 would pay for the {MARKUP.product}" in shown


def test_a_link_and_a_scenario_file_keep_it(run):
    run("export -o copy.json", MARKUP)
    code = run("link --base https://pnc.example", MARKUP).strip().partition("s=")[2]
    assert read_scenario(Path("copy.json").read_bytes()).story == link.decode(code).story == MARKUP


@pytest.mark.parametrize("command", ["export", "export --blank-figure", "explain"])
def test_a_figure_has_no_markup_of_the_storys(run, command):
    run(f"{command} -o figure.svg", MARKUP)
    figure = ElementTree.parse("figure.svg").getroot()
    assert not [each for each in figure.iter() if each.tag.endswith(("}u", "}b", "}i"))]
    assert any(word in "".join(figure.itertext()) for word in astuple(MARKUP) if word)
