"""How a round at price 0 and an unproved optimum read, to people and to programs."""

import json

import pytest

from pnc.cli import main
from pnc.formats.scenario_file import write_scenario
from pnc.networks import example
from pnc.scenario import Scenario
from tests.app import hard


@pytest.fixture
def output(tmp_path, capsys):
    def run(scenario, command, *options):
        (path := tmp_path / "network.json").write_bytes(write_scenario(scenario))
        main([command, str(path), *options])
        return capsys.readouterr().out

    return run


def test_greedys_last_round_is_a_gift_in_text_and_a_price_of_0_in_json(output):
    greedy = (example("karate"), "solve", "--strategy", "greedy")
    assert output(*greedy).count("the rest get it free") == 1
    last = json.loads(output(*greedy, "--json"))["rounds"][-1]
    assert (last["price"], last["sold"]) == ("0", 18)


def test_an_unproved_row_is_best_found_but_keeps_its_json_key(output):
    compare = (Scenario(hard.market()), "compare", "--seconds", "0")
    rows = output(*compare).splitlines()
    assert any(row.startswith("best found") for row in rows)
    assert not any(row.startswith("optimal") for row in rows)
    assert json.loads(output(*compare, "--json"))["optimal"]["proved_optimal"] is False
