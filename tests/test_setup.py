"""What a clone and a wheel need before any of PNC runs."""

import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import psutil
import pytest

from tests.browser.driving import Server

ROOT = Path(__file__).parents[1]
needs_sh = pytest.mark.skipif(sys.platform == "win32", reason="`make` is for POSIX systems")


@pytest.fixture
def make_venv(tmp_path):
    """Runs .ci/venv where the only Pythons are stand-ins, which print what they are asked to do."""

    def run(versions, **environment):
        (tmp_path / "cat").symlink_to(shutil.which("cat"))
        for name, minor in versions.items():
            check = f"import sys; sys.version_info = (3, {minor}); $2"
            path = tmp_path / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(
                f'#!/bin/sh\ncase $1 in\n-c) exec "{sys.executable}" -S -c "{check}";;\n'
                f'--version) echo Python 3.{minor};;\n*) echo {name} "$@";;\nesac\n',
                encoding="utf-8",
            )
            path.chmod(0o755)
        return subprocess.run(
            [ROOT / ".ci" / "venv"],
            cwd=tmp_path,
            env={"PATH": str(tmp_path), **environment},
            capture_output=True,
            encoding="utf-8",
        )

    return run


@needs_sh
@pytest.mark.parametrize(
    ("versions", "chosen"),
    [
        ({"python3": 11, "python3.13": 13}, "python3"),
        ({"python3": 9, "python3.12": 12}, "python3.12"),
        ({"python3": 9, "python3.12": 12, ".venv/bin/python": 9, ".venv/bin/pip": 9}, "python3.12"),
    ],
)
def test_a_python_that_is_new_enough_is_found(make_venv, versions, chosen):
    assert make_venv(versions).stdout == f"{chosen} -m venv --clear .venv\n"


@needs_sh
def test_a_good_environment_is_kept(make_venv):
    done = make_venv({"python3": 12, ".venv/bin/python": 11, ".venv/bin/pip": 11})
    assert (done.returncode, done.stdout) == (0, "")


@needs_sh
@pytest.mark.parametrize(
    ("versions", "environment", "said"),
    [
        ({"python3": 9}, {}, "python3 is Python 3.9"),
        ({}, {}, "python3 is missing"),
        ({"python3": 12, "mine": 10}, {"PYTHON": "mine"}, "mine is Python 3.10"),
    ],
)
def test_without_one_the_message_says_what_to_do(make_venv, versions, environment, said):
    done = make_venv(versions, **environment)
    assert (done.returncode, done.stdout) == (1, "")
    assert said in done.stderr
    assert "make run PYTHON=" in done.stderr


def test_the_wheel_says_that_it_is_typed(tmp_path):
    command = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(command, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        assert "pnc/py.typed" in wheel.namelist()


def test_every_dependency_has_a_lowest_version_to_try():
    lines = (ROOT / "requirements.txt").read_text(encoding="utf-8").splitlines()
    assert [line for line in lines if not re.match(r"#|[\w-]+[>=]=\d", line)] == []


def test_the_readmes_ways_to_start_listen_on_loopback_alone():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    commands = "".join(re.findall(r"```sh\n(.*?)```", readme, re.S))
    starts = re.findall(r"^(make run|python -m pnc|pnc|streamlit .*)", commands, re.M)
    assert set(starts) == {"make run", "python -m pnc"}
    assert "run: .venv/.app\n\t$(BIN)/pnc\n" in (ROOT / "Makefile").read_text(encoding="utf-8")
    with Server() as server:
        started = psutil.Process(server.process.pid)
        family = [started, *started.children()]  # on Windows a venv's Python is a launcher
        sockets = [each for process in family for each in process.net_connections()]
    assert {each.laddr.ip for each in sockets if each.status == "LISTEN"} == {"127.0.0.1"}
