import json
from pathlib import Path

import pytest

from pnc.cli import main
from tests.spreadsheets import sheets

SIX = "A B\nA C\nA D\nB C\nB D\nC D\nA E\nA F\nE F\n"


@pytest.fixture
def run(capsys):
    Path("six.txt").write_text(SIX)

    def printed(command, status=0):
        assert main(command.split()) == status
        return capsys.readouterr()

    return printed


def test_table(run):
    rows = run("table six.txt --format csv").out.splitlines()
    assert rows[1:3] == ["A,5,,", "B,3,2,"] and "total,5,11,13" in rows
    best = run("table six.txt --strategy optimal").out
    assert best == run("table six.txt --prices 3,1").out
    assert best == json.loads(run("table six.txt --prices 3,1 --json").out)["table"]
    assert best.splitlines()[-1].split() == ["Total", "12", "14"]


@pytest.mark.parametrize(
    ("options", "format"),
    [
        ("-o t.tex", "latex"),
        ("-o t.CSV", "csv"),
        ("-o t.md", "markdown"),
        ("-o t.txt", "text"),
        ("-o t", "text"),
        ("-o t.txt --format latex", "latex"),
    ],
)
def test_a_table_is_written_in_utf_8_as_its_extension_says(run, options, format):
    Path("two.txt").write_text("Zoë 李雷\n", encoding="utf-8")
    (name,) = json.loads(run(f"table two.txt {options} --json").out)["files"]
    written = Path(name).read_bytes().decode("utf-8")
    assert written == json.loads(run(f"table two.txt --format {format} --json").out)["table"]
    assert "李" in written


def test_a_table_for_excel_has_numbers(run):
    run("table six.txt --prices 7/3 -o t.xlsx")
    book = sheets(Path("t.xlsx").read_bytes())
    assert ("price", pytest.approx(7 / 3)) in book["Values"]
    assert ("price", "7/3") in book["Values (exact)"]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("-o t.pdf", "--format"),
        ("--format xlsx", "-o table.xlsx"),
        ("--format csv -o t.xlsx", "wrong name"),
        ("-o six.txt", "reads six.txt"),
    ],
)
def test_a_table_that_cannot_be_written_is_refused(run, options, cause):
    assert cause in run(f"table six.txt {options}", status=2).err


def test_a_figure_of_a_file_or_of_its_scene(run):
    run("export six.txt -o a.svg --strategy optimal --step 2")
    assert "Round 1 of 2 · Price 3 · Revenue so far 12" in Path("a.svg").read_text("utf-8")
    run("export six.txt -o scene.json --prices 5,2 --step 5")
    run("export scene.json -o a.tex")
    assert "Revenue so far 11" in Path("a.tex").read_text("utf-8")
    run("export scene.json -o a.tex --beamer")
    assert r"\only<7>" in Path("a.tex").read_text("utf-8")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("-o a.svg --step 10", "steps 0 to 9"),
        ("-o a.svg --step -1", "0 or more"),
        ("-o a.svg --strategy forest", "forest does not apply"),
        ("-o a.svg --prices ,", "--prices is empty"),
        ("-o a.svg --beamer", "OUT.tex"),
        ("-o a.tex --beamer --step 1", "no --step"),
        ("-o a.csv --step 1", "only the network"),
    ],
)
def test_a_bad_request_names_its_cause(run, options, cause):
    assert cause in run(f"export six.txt {options}", status=2).err
    assert not list(Path().glob("a.*"))


@pytest.mark.parametrize(
    "command",
    ["export big.txt", "export big.txt --beamer", "generate barabasi-albert --set n=3500"],
)
def test_a_network_too_large_for_latex_is_refused_unpriced(run, monkeypatch, command):
    Path("big.txt").write_text("".join(f"hub fan{each}\n" for each in range(3500)))
    monkeypatch.delattr("pnc.playing.Pricer.play")
    assert "Use SVG" in run(f"{command} -o big.tex", 2).err
