"""Every sample file gives its recorded reading, question or refusal."""

import json
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest

from pnc import PncError, solve
from pnc.formats import Question, ReadOptions, read_network

ROOT = Path(__file__).parents[2]
OWN = ("small", "classroom", "international", "doubtful", "more")
REAL = ROOT.parent / "shared" / "files" / "real"


def runs(folder):
    if not folder.is_dir():
        skip = pytest.mark.skip(reason=f"other people's files are not at {folder}")
        return [pytest.param(None, None, marks=skip)]
    return [
        pytest.param(folder / case["file"], run, id=" ".join([case["file"], *run["args"]]))
        for case in json.loads(folder.with_suffix(".json").read_text(encoding="utf-8"))
        for run in case["runs"]
    ]


SAMPLES = [
    run for folder in (*(ROOT / "tests/data" / n for n in OWN), REAL) for run in runs(folder)
]


def answered(data, options, questions=3):
    """Every reading that the answers to a file's questions lead to."""
    try:
        yield read_network(data, options)
    except Question as question:
        for choice, _ in question.choices * bool(questions):
            with suppress(PncError):
                yield from answered(
                    data, replace(options, **{question.option: choice}), questions - 1
                )


def figures(market):
    return market.consumers, market.links, market.total_weight, market.total_intrinsic


@pytest.mark.parametrize(("path", "run"), SAMPLES)
def test_sample(path, run):
    flags = [flag[2:].replace("-", "_") for flag in run["args"][::2]]
    options = ReadOptions(**dict(zip(flags, run["args"][1::2], strict=True)))
    if "message_names" in run:
        with pytest.raises(PncError) as refusal:
            read_network(path.read_bytes(), options)
        for word in run["message_names"]:
            assert word.lower() in str(refusal.value).lower()
        return
    amounts = map(Fraction, (run["total_weight"], run.get("total_intrinsic", 0)))
    expected = run["consumers"], run["links"], *amounts
    try:
        reading = read_network(path.read_bytes(), options)
    except Question as question:
        assert "or_message_names" in run, question
        assert all(word.lower() in str(question).lower() for word in run["or_message_names"])
        readings = {figures(each.market): each for each in answered(path.read_bytes(), options)}
        assert expected in readings, question
        reading = readings[expected]
    market = reading.market
    assert all(word in " ".join(reading.notices) for word in run.get("notice_names", ()))
    assert figures(market) == expected
    assert set(run.get("names", ())) <= set(market.names)
    for strategy in {"greedy", "single"} & run.keys():
        assert solve(market, strategy).revenue == Fraction(run[strategy])


def test_templates_agree():
    links, consumers, matrix = (
        (ROOT / "assets" / "templates" / f"{name}.csv").read_bytes()
        for name in ("links", "consumers", "matrix")
    )
    market = read_network(links, values=consumers).market
    assert market == read_network(matrix, values=consumers).market
    assert (market.consumers, market.total_weight, market.total_intrinsic) == (5, 4.5, 6.5)
