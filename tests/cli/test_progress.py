"""A long command says how far it has got, even into a log, and Ctrl-C keeps what it has."""

import json
import re
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from tests.spreadsheets import records, sheets

ROOT = Path(__file__).parents[2]

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="sends Ctrl-C as a POSIX signal")


def stopped(*words):
    """The output of a command that gets Ctrl-C once it reports that something is done."""
    start = "import pnc.cli; pnc.cli.progress._IN_A_LOG = (0.1, 0.1); exit(pnc.cli.main())"
    with subprocess.Popen(
        [sys.executable, "-c", start, *words],
        cwd=ROOT,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        # A test run in the background may have inherited "ignore Ctrl-C".
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as child:
        try:
            assert any(re.match(rb"[1-9][\d,]* of [\d,]+ .*done", line) for line in child.stderr)
            child.send_signal(signal.SIGINT)
            out, errors = (each.decode() for each in child.communicate(timeout=120))
        finally:
            child.kill()
    assert (child.returncode, "Traceback" in errors) == (130, False)
    return out, errors


def test_what_if_shows_the_results_so_far():
    network = "benchmarks/markets/ba-1000.csv"
    out, errors = stopped("what-if", network, "--without", "links", "--seconds", "0", "--json")
    points = json.loads(out)["points"]
    assert 0 < len(points) < 2991
    assert f"Stopped after {len(points):,} of 2,991." in errors


def test_a_stopped_sweep_leaves_a_whole_workbook():
    path = Path("out.xlsx").absolute()
    stopped("sweep", "path", "--vary", "n=5", "--trials", "10000000", "--workers", "1", "-o", path)
    rows = records(sheets(path.read_bytes())["Sweep"])
    assert (rows[0]["n"], rows[0]["trial"]) == (5, 1)
