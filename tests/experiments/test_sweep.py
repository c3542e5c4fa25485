import csv
import math
import pickle
import threading
from fractions import Fraction
from itertools import islice

import psutil
import pytest

import pnc
from pnc.experiments import STUDIES, csv_lines, sweep
from pnc.networks import generate
from tests import oracle
from tests.markets import plain

LOCK = threading.Lock()


def small(vary=None, **options):
    return sweep("erdos-renyi", vary or {"n": [5, 8]}, {"p": "0.4"}, **{"trials": 3} | options)


def test_rows_match_the_oracle_on_the_network_that_their_seed_rebuilds():
    rows = list(small())
    assert [row.network for row in rows] == [each for each in range(1, 7) for _ in range(3)]
    assert len({row.seed for row in rows}) == rows[0].networks == 6
    for row in rows:
        market = generate(row.family, row.settings, row.seed).market
        assert row.scenario().market == market
        assert row.revenue == pnc.solve(market, row.strategy).revenue
        assert row.ratio == (oracle.optimum(*plain(market)) / row.revenue,) * 2


def test_networks_depend_on_the_seed_alone():
    rows = list(small())
    assert list(small(workers=2)) == rows == pickle.loads(pickle.dumps(rows))
    seeds = {row.seed for row in rows}
    assert seeds < {row.seed for row in small({"n": "9, 8, 5"}, trials=4)}
    assert not seeds & {row.seed for row in small(seed=1)}


def test_an_unproved_optimum_gives_an_interval_that_holds_it():
    [hurried] = small({"n": [30]}, trials=1, seconds=0, strategies=["greedy"])
    [proved] = small({"n": [30]}, trials=1, seconds=60, strategies=["greedy"])
    assert (hurried.optimum_proved, proved.optimum_proved) == (False, True)
    assert hurried.ratio[0] <= proved.ratio[0] < hurried.ratio[1]


def test_stopping_keeps_rows_and_ends_the_workers():
    others = set(psutil.Process().children())
    rows = small({"n": [5, 300]}, trials=10**9, seconds=600, workers=2)
    assert [row.consumers for row in islice(rows, 3)] == [5, 5, 5]
    workers = set(psutil.Process().children()) - others
    rows.close()
    assert [each.is_running() for each in workers] == [False, False]


def test_own_functions_are_replayed():
    strategies = {"one": lambda market: [1], "=nothing": lambda market: []}
    one, nothing = sweep("cycle", {"n": [6]}, trials=1, strategies=strategies)
    assert (one.revenue, one.ratio, nothing.ratio) == (6, (2, 2), (math.inf, math.inf))
    table = list(csv.DictReader(csv_lines([one, nothing])))
    assert [(each["n"], each["strategy"], each["ratio_low"]) for each in table] == [
        ("6", "one", "2.0"),
        ("6", "'=nothing", "inf"),
    ]
    with pytest.raises(pnc.PncError, match="list of prices"):
        list(small(strategies=[lambda market: 3]))


def test_a_strategy_has_rows_only_where_it_applies():
    rows = sweep("complete", {"n": [1, 2, 3]}, trials=1, strategies=["forest"])
    assert [(row.consumers, row.ratio) for row in rows] == [(1, (1, 1)), (2, (1, 1))]


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"vary": {"n": []}}, "no values"),
        ({"vary": {"p": [1]}}, "both varied and fixed"),
        ({"vary": {"n": [5, 10**6]}}, "limit"),
        ({"trials": 0}, "trials"),
        ({"workers": 0}, "workers"),
        ({"seconds": -1}, "time"),
        ({"strategies": []}, "at least one"),
        ({"strategies": ["best"]}, "no strategy"),
        ({"strategies": [lambda market: [1], lambda market: [2]]}, "Two strategies"),
        ({"strategies": [lambda market, lock=LOCK: [1]], "workers": 2}, "one worker"),
    ],
)
def test_bad_arguments_are_refused_at_the_call(options, words):
    with pytest.raises(pnc.PncError, match=words):
        small(**options)


@pytest.mark.parametrize("name", STUDIES)
def test_each_study_stays_under_its_line(name):
    study = pickle.loads(pickle.dumps(STUDIES[name]))
    rows = (row for row in study.run() if row.strategy == study.strategies[0])
    first_trial = list(islice(rows, len(study.values)))
    assert tuple(row.settings[study.parameter] for row in first_trial) == study.values
    for row in first_trial:
        assert 1 <= row.ratio[0] <= study.line(row.settings[study.parameter]) + Fraction(1, 10**9)
