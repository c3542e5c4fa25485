import csv
import json
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

import pnc
from pnc.cli import main
from pnc.files import read
from pnc.networks import generate
from tests.paper.cases import EIGHT_CLAUSES
from tests.spreadsheets import records, sheets

SWEEP = "sweep erdos-renyi --vary n=6,9 --set p=0.3 --trials 2 --seed 1 -o out.csv"


def write_cnf(clauses):
    lines = [f"p cnf 3 {len(clauses)}", *(f"{a} {b} {c} 0" for a, b, c in clauses)]
    Path("f.cnf").write_text("\n".join(lines))


def rows():
    return list(csv.DictReader(Path("out.csv").read_text().splitlines()))


@pytest.mark.parametrize("extension", ["json", "graphml", "gexf", "csv"])
def test_generate_writes_the_network_of_that_seed(extension):
    assert main(f"generate barabasi-albert --set n=12 --seed 4 -o a.{extension}".split()) == 0
    expected = generate("barabasi-albert", {"n": 12}, 4).market
    assert pnc.to_networkx(read(f"a.{extension}")).edges == pnc.to_networkx(expected).edges


def test_generate_keeps_groups_in_a_scenario():
    assert main(["generate", "cliques", "--set", "k=20", "-o", "a.json"]) == 0
    assert read("a.json") == generate("cliques", {"k": 20}).market


@pytest.mark.parametrize("reduction", ["weighted", "tree"])
@pytest.mark.parametrize(("clauses", "answer"), [(7, (True, [1, 2, 3])), (8, (False, None))])
def test_sat(reduction, clauses, answer, capsys):
    write_cnf(EIGHT_CLAUSES[:clauses])
    assert main(["sat", "f.cnf", "--reduction", reduction, "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert (result["satisfiable"], result["assignment"]) == answer
    assert (int(result["revenue"]) >= int(result["target"])) == answer[0]


def test_sat_out_of_time_is_a_result(capsys):
    write_cnf(EIGHT_CLAUSES)
    assert main(["sat", "f.cnf", "--seconds", "0"]) == 0
    printed = capsys.readouterr()
    assert "undecided" in printed.out
    assert "at most three times" in printed.err


def test_sweep_writes_the_same_file_with_any_number_of_workers():
    assert main(SWEEP.split()) == 0
    written = rows()
    assert main([*SWEEP.split(), "--workers", "1"]) == 0
    assert rows() == written
    assert len(written) == 2 * 2 * 3
    for row in written:
        market = generate("erdos-renyi", {"n": row["n"], "p": row["p"]}, int(row["seed"])).market
        assert str(pnc.solve(market, row["strategy"]).revenue) == row["revenue"]


def test_a_sweep_for_excel_has_the_csvs_rows_as_numbers():
    for name in ("out.csv", "out.xlsx"):
        words = f"sweep erdos-renyi --vary p=1/3,0.5 --set n=6 --trials 1 --workers 1 -o {name}"
        assert main(words.split()) == 0
    book = sheets(Path("out.xlsx").read_bytes())
    assert records(book["Sweep"])[0]["p"] == pytest.approx(1 / 3)
    for exact, written in zip(records(book["Sweep (exact)"]), rows(), strict=True):
        assert list(exact) == list(written)
        assert all(str(exact[key]) == written[key] for key in ("p", "seed", "strategy", "revenue"))


def test_a_sweep_echoes_its_values(capsys):
    words = "sweep path --vary n=2,100 --trials 1 --seconds 0 --workers 1 -o out.csv"
    assert main(words.split()) == 0
    assert "for n = 2, 100" in capsys.readouterr().out


@pytest.mark.parametrize(
    "command",
    [
        "sweep path --vary n=2,000 -o out.csv",
        "simulate a.txt --prices 2,000",
        "table a.txt --prices 2,000",
        "export a.txt --prices 2,000 -o a.svg",
        "explain a.txt --after 2,000",
        "what-if a.txt --consumer A --try 2,000",
    ],
)
def test_a_list_that_looks_like_one_number_is_pointed_out(command, capsys):
    Path("a.txt").write_text("A B\n")
    main(command.split())
    assert "2,000 is read as two numbers. Write thousands as 1250." in capsys.readouterr().err


def test_sweep_says_when_a_strategy_is_missing(capsys):
    assert main([*SWEEP.split(), "--strategy", "greedy,erdos-renyi", "--workers", "1"]) == 0
    assert "erdos-renyi has rows only for the 0 networks" in capsys.readouterr().err


@pytest.mark.skipif(sys.platform == "win32", reason="sends Ctrl-C as a POSIX signal")
def test_ctrl_c_keeps_the_rows_so_far():
    output = Path("out.csv").absolute()
    words = ["sweep", "erdos-renyi", "--vary", "n=5,400", "--seconds", "600", "-o", output]
    with subprocess.Popen(
        [sys.executable, "-m", "pnc", *words],
        cwd=Path(pnc.__file__).parents[1],
        stderr=subprocess.PIPE,
        # A test run in the background may have inherited "ignore Ctrl-C".
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as child:
        try:
            while child.poll() is None and not (output.exists() and len(rows()) == 3):
                time.sleep(0.05)
            child.send_signal(signal.SIGINT)
            errors = child.communicate(timeout=60)[1].decode()
        finally:
            child.kill()
    assert (child.returncode, len(rows())) == (130, 3)
    assert "Traceback" not in errors


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("generate web -o a.json", "spider"),
        ("generate spider --set k -o a.json", "name=value"),
        ("generate spider --seed -1 -o a.json", "seed"),
        ("generate cliques --set k=20 -o a.csv", "groups"),
        ("sat missing.cnf", "Cannot read"),
        ("sweep spider --vary k=3,x -o out.csv", "not a number"),
        ("sweep spider --vary k=3 --trials 0 -o out.csv", "trials"),
        ("sweep spider --vary k=3 -o missing/out.csv", "Cannot write"),
    ],
)
def test_bad_input_exits_with_2_and_writes_nothing(command, words, capsys):
    assert main(command.split()) == 2
    assert words in capsys.readouterr().err
    assert not list(Path().iterdir())
