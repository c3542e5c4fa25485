"""A strategy that is not the paper's says so wherever it is shown, and is not shown unasked."""

from dataclasses import replace

import pytest

from pnc.cli import main
from pnc.deck import Deck, Scene
from pnc.networks import example
from pnc.playing import Pricer
from pnc.story import NO_STORY
from pnc.strategies import LEADING, compare, solve
from pnc.views.explain.value import value_view
from pnc.views.figures import figure_file, picture_file
from pnc.views.figures.scenes import SceneDrawing
from pnc.views.handout import handout
from tests.app.browser import Tab
from tests.app.test_compare import promises
from tests.app.test_experiments_hunts import hunt

CAVEAT = "not in the paper, not peer-reviewed"


def test_compare_shows_it_only_among_every_strategy():
    assert "Geometric" not in Tab("/compare").text
    tab = Tab("/compare?all=1")
    assert CAVEAT in tab.html.find(attrs={"data-strategy": "geometric"}).text
    theorem, promised, here = promises(tab)["Geometric"]
    assert CAVEAT in theorem and (promised, here) == ("at most 1.922", "1")


def test_explain_says_it_under_the_strategys_own_bar():
    market = example("clique-and-triangle").market
    rows = value_view(compare(market), NO_STORY)["rows"]
    assert [row["title"] for row in rows if CAVEAT in row["afterwards"]] == ["Geometric"]


def test_the_stage_is_told_it_with_the_run():
    assert Tab("/?strategy=geometric").part("play")["run"]["caveat"] == CAVEAT
    assert "caveat" not in Tab("/").part("play")["run"]


def test_the_stage_gives_the_rule_and_says_when_greedys_prices_are_played_instead():
    own = Tab("/?strategy=geometric").part("play")["about"]
    borrowed = Tab("/?example=karate&strategy=geometric").part("play")["about"]
    assert "by about 3" in own and "greedy" not in own
    assert all(each in borrowed for each in ("by about 3", "plays greedy’s"))


@pytest.mark.parametrize("people", [2, 5], ids=["no bad case", "a bad case"])
def test_the_hunt_says_it_once(people):
    assert hunt(Tab("/experiments"), people, "geometric").count(CAVEAT) == 1


def test_an_offline_player_holds_it_only_if_it_is_played():
    scenario = example("clique-and-triangle")
    assert "geometric" not in Pricer(1).compare(scenario)
    assert Pricer(1).compare(replace(scenario, versus="geometric"))["geometric"].revenue == 14


@pytest.mark.parametrize("kind", ["svg", "tikz", "beamer"])
@pytest.mark.parametrize("strategy", ["geometric", "greedy"])
def test_an_exported_figure_says_it(kind, strategy):
    scenario = example("clique-and-triangle")
    figure = figure_file(kind, scenario, solve(scenario.market, strategy)).decode()
    assert ("not in the paper, not peer" in figure) == (strategy == "geometric")


@pytest.mark.parametrize(
    ("playing", "times"), [({"strategy": "geometric"}, 1), ({"versus": "geometric"}, 1), ({}, 0)]
)
def test_a_scenes_picture_and_its_handout_say_it_once(playing, times):
    scene = Scene("A sale", "", replace(example("clique-and-triangle"), **playing))
    assert picture_file("svg", SceneDrawing(scene, Pricer(1)).at(4)).decode().count(CAVEAT) == times
    assert handout(Deck("A talk", (scene,)), Pricer(1)).count(CAVEAT) == times


def test_a_notebooks_table_says_it_under_any_label():
    market = example("clique-and-triangle").market
    for strategies, times in (None, 1), ({"mine": "geometric"}, 1), (LEADING, 0):
        shown = compare(market, strategies=strategies)._repr_mimebundle_()
        assert shown["text/html"].count(CAVEAT) == times


@pytest.mark.parametrize(
    ("command", "times"),
    [
        ("solve path.txt --strategy geometric", 1),
        ("solve path.txt --strategy greedy", 0),
        ("compare path.txt", 1),
        ("table path.txt --strategy geometric", 1),
        ("sweep path --vary n=3 --strategy geometric --workers 1 -o out.csv", 1),
    ],
)
def test_commands_say_it_once(command, times, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "path.txt").write_text("A B\nB C\n")
    assert main(command.split()) == 0
    assert capsys.readouterr().err.count(CAVEAT) == times
