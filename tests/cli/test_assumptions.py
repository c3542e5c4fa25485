import json
from fractions import Fraction
from pathlib import Path

import pytest

from pnc.cli import main
from pnc.cli.common import exact_money
from pnc.formats.scenario_file import write_scenario
from pnc.model.market import Market
from pnc.scenario import Scenario
from pnc.story import Story


@pytest.fixture(autouse=True)
def six(in_an_empty_folder):
    Path("six.txt").write_text("A B\nA C\nA D\nB C\nB D\nC D\nA E\nA F\nE F\n")


@pytest.fixture
def run(capsys):
    def output(command):
        assert main(command.split()) == 0
        text = capsys.readouterr().out
        return json.loads(text) if "--json" in command else text

    return output


def test_regret(run):
    told = run("regret six.txt --prices 3 --json")
    assert (told["revenue"], told["worth"], told["regretful"]) == ("12", "2", 4)
    assert told["owners"][0] == {"name": "A", "people": 1, "paid": "3", "worth": "2"}
    assert "6 of 6 paid more" in run("regret six.txt --strategy optimal")
    assert "Nobody buys." in run("regret six.txt --prices 9")


def test_patience_is_against_greedy_unless_told(run):
    told = run("patience six.txt --json")
    assert (told["gains"], told["if_all_wait"]) == (dict.fromkeys("BCDEF", "0") | {"A": "3"}, "6")
    assert ["A", "4", "1", "3", "2", "1"] in [
        line.split() for line in run("patience six.txt --prices 4,3").splitlines()
    ]
    assert "Nobody gains" in run("patience six.txt --prices 3,1")


@pytest.mark.parametrize("command", ["regret", "patience"])
def test_a_groups_row_is_for_each_member(run, command):
    groups = Market.from_groups({"big": (2, 5), "small": (3, 1)}, [])
    Path("groups.json").write_bytes(write_scenario(Scenario(groups)))
    assert "big (each of 2 people)" in run(f"{command} groups.json --prices 5,1")


def test_misjudge(run):
    told = run("misjudge six.txt --prices 3,1 --json")
    assert (told["revenue"], told["actual"]["revenue"]) == ("14", "6")
    assert told["shaded"] == {"prices": ["2.97", "0.99"], "revenue": "13.86"}
    assert run("misjudge six.txt --prices 3,1 --lower 50% --json")["shaded"]["revenue"] == "7"
    assert "does not help" not in run("misjudge six.txt")
    assert "does not help" in run("misjudge six.txt --lower 100")
    assert run("misjudge six.txt").startswith("Greedy: 5, 2, 1.")


def test_with_a_cost_or_a_stock_totals_are_profits(run):
    told = run("explain six.txt --cost 3 --json")
    assert (told["optimum"], told["optimal_sequences"]) == ("2", [["5"]])
    assert [each["best_total"] for each in told["next_prices"]] == ["2", "0", "-6"]
    told = run("explain six.txt --cost 1/2 --stock 3 --after 2 --json")
    assert (told["earned"], told["next_prices"], told["optimum"]) == ("4.5", [], "7.5")
    assert "The stock has run out." in run("explain six.txt --stock 2 --after 3")
    assert "Best profit 9" in run("explain six.txt --stock 3")


@pytest.mark.parametrize("command", ["regret", "patience", "misjudge", "explain --cost 1"])
def test_each_says_that_it_is_not_in_the_paper(run, command):
    assert "not in the paper" in run(f"{command} six.txt")


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("explain --cost=-1", "cost of a unit is negative"),
        ("explain --stock 1.5", "whole number"),
        ("explain --stock 2 -o map.svg", "Leave out --cost and --stock"),
        ("misjudge --lower 101", "100% is the most"),
        ("misjudge --lower some", "not a number"),
        ("patience --prices=", "--prices is empty"),
    ],
)
def test_bad_options_are_refused(capsys, command, cause):
    assert main([*command.split(), "six.txt"]) == 2
    assert cause in capsys.readouterr().err


def test_a_loss_has_its_sign_before_the_currency():
    assert exact_money(Fraction(-5, 2), Story(currency="£")) == "-£2.50"
