import json
from pathlib import Path

import pytest

import pnc
from pnc.cli import main
from pnc.formats.link import decode
from pnc.networks import example
from tests.markets import plain

SIX = "A B\nA C\nA D\nB C\nB D\nC D\nA E\nA F\nE F\n"
RUN_KEYS = {"prices", "revenue", "rounds", "surplus", "lost", "unsold"}
SOLUTION_KEYS = RUN_KEYS | {"strategy", "upper_bound", "proved_optimal", "seconds"}


@pytest.fixture
def run(capsys):
    Path("six.txt").write_text(SIX)
    Path("values.csv").write_text("id,value\nA,2/3\nLoner,0.1\n")

    def as_json(command):
        assert main([*command.split(), "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    return as_json


def test_info(run):
    told = run("info six.txt --values values.csv")
    figures = [told[key] for key in ("consumers", "links", "total_weight", "total_intrinsic")]
    assert figures == [7, 9, "9", "23/30"]
    assert any("Loner" in notice for notice in told["notices"])


@pytest.mark.parametrize("command", ["info", "info --json", "solve", "export -o out.json"])
def test_pseudonyms_leave_no_real_name_in_what_is_printed_or_written(capsys, command):
    Path("Okafor.csv").write_text("Name,Friend 1,Friend 2\nAnnabel,Cyrus,Zach\nCyrus,Anabel,\n")

    def names_shown(*flags):
        assert main([*command.split(), "Okafor.csv", "--merge", "none", *flags]) == 0
        shown = "".join([*capsys.readouterr(), *map(Path.read_text, Path().glob("out.*"))])
        return [name for name in ("Okafor", "Annabel", "Anabel", "Cyrus", "Zach") if name in shown]

    assert names_shown()
    assert names_shown("--pseudonyms") == []


def test_simulate(run):
    assert run("simulate six.txt --prices 9,3,1/3") == {
        "prices": ["9", "3", "1/3"],
        "revenue": "38/3",
        "rounds": [
            {"price": "9", "buyers": [], "sold": 0, "revenue": "0"},
            {"price": "3", "buyers": ["A", "B", "C", "D"], "sold": 4, "revenue": "12"},
            {"price": "1/3", "buyers": ["E", "F"], "sold": 2, "revenue": "2/3"},
        ],
        "surplus": "10/3",
        "lost": "2",
        "unsold": "0",
    }


def test_solve_and_compare(run):
    best = run("solve six.txt --strategy optimal")
    assert set(best) == SOLUTION_KEYS
    assert (best["prices"], best["upper_bound"], best["proved_optimal"]) == (["3", "1"], "14", True)
    compared = run("compare six.txt")
    assert all(set(each) == SOLUTION_KEYS for each in compared.values())
    assert [compared[name]["revenue"] for name in ("single", "greedy")] == ["12", "13"]
    assert "forest" not in compared


def test_running_out_of_time_is_a_result(run):
    hard = Path(__file__).parents[2] / "benchmarks" / "markets" / "weighted-er-500.csv"
    Path("hard.csv").write_bytes(hard.read_bytes())
    found = run("solve hard.csv --seconds 0")
    assert not found["proved_optimal"]
    assert int(found["revenue"]) < int(found["upper_bound"])


@pytest.mark.parametrize(
    ("command", "shown"),
    [
        ("info six.txt", "Total weight"),
        ("simulate six.txt --prices 3", "A, B, C, D"),
        ("solve six.txt", "Proved optimal"),
        ("compare six.txt", "5, 2, 1"),
    ],
)
def test_readable_output(run, capsys, command, shown):
    assert main(command.split()) == 0
    assert shown in capsys.readouterr().out


@pytest.mark.parametrize("extension", ["json", "graphml", "gexf", "csv", "xlsx"])
@pytest.mark.filterwarnings("ignore::UserWarning")
def test_export_reads_back(run, extension):
    files = run(f"export six.txt --values values.csv -o out.{extension}")["files"]
    assert plain(pnc.read(*files)) == plain(pnc.read("six.txt", "values.csv"))
    assert (
        run(f"solve out.{extension}")["revenue"]
        == run("solve six.txt --values values.csv")["revenue"]
    )


def test_the_two_tables_of_an_export_are_read_together_or_alone(run, capsys):
    run("export six.txt --values values.csv -o out.csv")
    beside = Path("out.values.csv")
    beside.write_text(beside.read_text().replace("2/3", "5"))
    assert main(["info", "out.csv"]) == 2
    assert "different intrinsic values" in capsys.readouterr().err
    assert run("info out.csv --values out.values.csv")["total_intrinsic"] == "5.1"
    assert run("info out.csv --value-column none")["total_intrinsic"] == "0"
    beside.unlink()
    assert run("info out.csv")["total_intrinsic"] == "23/30"


@pytest.mark.parametrize("values", ["", "--values values.csv"])
def test_somebody_renamed_in_an_export_does_not_come_back_from_beside_it(run, capsys, values):
    run(f"export six.txt {values} -o out.csv")
    Path("out.csv").write_text(Path("out.csv").read_text().replace("F", "Fay"))
    assert main(["info", "out.csv"]) == 2
    assert 'out.values.csv lists "F", but out.csv does not' in capsys.readouterr().err


def test_links_without_values_take_those_beside_them(run):
    Path("old.csv").write_text("source,target,weight\nA,B,1\nLoner,Loner,0\n")
    Path("values.csv").rename("old.values.csv")
    told = run("info old.csv")
    assert (told["total_intrinsic"], told["consumers"]) == ("23/30", 3)
    assert "old.values.csv" in told["notices"][0]
    Path("old.csv").write_text("A,B\n")  # not one of PNC's tables
    assert run("info old.csv")["total_intrinsic"] == "0"


def test_export_of_the_offline_player(run):
    run("export six.txt -o out.html")
    assert "Greedy earns 1 less" in Path("out.html").read_text(encoding="utf-8")


def test_link(run):
    base, code = run("link six.txt --base https://example.org/pnc/")["link"].split("?s=")
    assert base == "https://example.org/pnc/"
    assert (
        pnc.solve(decode(code).market).run.rounds
        == pnc.solve(example("clique-and-triangle").market).rounds
    )


@pytest.mark.parametrize(
    ("command", "said"),
    [
        ("info missing.csv", "Cannot read missing.csv"),
        ("info .", "Cannot read ."),
        ("simulate six.txt --prices 3,x", "Price 2"),
        ("simulate six.txt --prices ,", "--prices"),
        ("solve six.txt --strategy forest", "does not apply"),
        ("export six.txt -o out.pdf", ".json"),
        ("export six.txt -o nowhere/out.json", "Cannot write"),
        ("link six.txt --base here", "http"),
        ("app --port 99999", "--port"),
    ],
)
def test_bad_input_exits_with_2_and_names_the_cause(run, capsys, command, said):
    assert main(command.split()) == 2
    printed = capsys.readouterr()
    assert said in printed.err
    assert not printed.out
