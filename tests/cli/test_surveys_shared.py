"""What a command makes of a survey for other people has pseudonyms, unless --real-names."""

import ast
from dataclasses import replace
from pathlib import Path

import pytest

import pnc
from pnc.cli import main
from pnc.deck import Deck, Scene
from pnc.formats.scenario_file import write_scenario
from pnc.formats.talk_file import write_talk
from pnc.networks import example
from tests.survey import EVERYBODY, FILE, SURVEY, real_names_in


@pytest.fixture(autouse=True)
def files(in_an_empty_folder):
    Path("out").mkdir()
    Path("okafor.csv").write_bytes(FILE)
    Path("values.csv").write_text("id,value\nPerpetua,3\nIgnatius,1\n")
    Path("survey.json").write_bytes(write_scenario(SURVEY))
    scenes = {
        "talk": Scene("Maximilián", "", SURVEY),
        "other": Scene("Perpetua", "", example("spider")),
    }
    for name, scene in scenes.items():
        Path(f"{name}.json").write_bytes(write_talk(Deck("Ask Ignatius", (scene,))))


def run(command, capsys):
    """The real names in what it wrote and printed, and its notes."""
    assert main(command.split()) == 0
    printed, notes = capsys.readouterr()
    paths = [path for path in Path("out").rglob("*") if path.is_file()]
    parts = [printed, *map(str, paths), *map(Path.read_bytes, paths)]
    return set().union(*map(real_names_in, parts)), notes


@pytest.mark.parametrize(
    "command",
    [
        "link okafor.csv --base https://pnc.example",
        "link survey.json --base https://pnc.example",
        "link survey.json --values values.csv --base https://pnc.example",
        "export okafor.csv -o out/player.html",
        "export talk.json -o out/talk.html",
        "export talk.json --handout -o out/talk.html",
        "export talk.json -o out/talk.json",
        "site -o out other.json okafor.csv talk.json",
    ],
)
def test_real_names_are_given_only_when_asked_for(command, capsys, small_sites):
    names, notes = run(f"{command} --real-names", capsys)
    assert (names, "pseudonyms" in notes) == (EVERYBODY, False)
    names, notes = run(command, capsys)
    assert (names, notes.count("--real-names")) == (set(), 1)


@pytest.mark.parametrize("extension", ["json", "csv", "xlsx", "graphml", "svg", "tex"])
def test_data_and_figures_keep_real_names_and_say_so(extension, capsys):
    names, notes = run(f"export survey.json -o out/x.{extension}", capsys)
    assert names >= EVERYBODY - {"okafor"}
    assert "--pseudonyms" in notes


def test_another_network_keeps_its_names_with_no_note(capsys):
    Path("plain.json").write_bytes(write_scenario(replace(SURVEY, is_survey=False)))
    assert run("link plain.json --base https://pnc.example", capsys) == (EVERYBODY, "")


def test_real_names_and_pseudonyms_exclude_each_other(capsys):
    with pytest.raises(SystemExit, match="2"):
        main(["export", "talk.json", "-o", "x.html", "--real-names", "--pseudonyms"])
    assert "not allowed with" in capsys.readouterr().err


def test_whatever_makes_a_link_a_player_a_talk_or_a_site_applies_the_rule():
    makers = {"share_link", "player_html", "deck_html", "handout_html", "site_files", "site_zip"}
    package = Path(pnc.__file__).parent
    for path in [*package.glob("app/**/*.py"), *package.glob("cli/*.py"), *package.glob("*.py")]:
        nodes = ast.walk(ast.parse(path.read_bytes()))
        imported = {each.name for each in nodes if isinstance(each, ast.alias)}
        assert imported.isdisjoint(makers) or imported & {"for_audience", "talk_for_audience"}, path
