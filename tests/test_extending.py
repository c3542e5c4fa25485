"""The modules in docs/contributing.md, each added to a copy of PNC by its one line."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
ADDITION = re.compile(r'^Add `("[\w.]+",)` to `(\S+)`.*?```python\n# (\S+)\n(.*?)```', re.M | re.S)


def extend(root):
    guide = (ROOT / "docs" / "contributing.md").read_text(encoding="utf-8")
    for line, table, module, source in ADDITION.findall(guide):
        (root / module).write_text(source, encoding="utf-8")
        text = (root / table).read_text(encoding="utf-8")
        text = re.sub(r"^(_MODULES|PROOF_NAMES) = \(", rf"\g<0>{line}", text, flags=re.M)
        (root / table).write_text(text, encoding="utf-8")


@pytest.fixture(scope="module")
def copy(tmp_path_factory):
    root = tmp_path_factory.mktemp("extended")
    for folder in ("pnc", "assets"):
        shutil.copytree(ROOT / folder, root / folder, ignore=shutil.ignore_patterns("__pycache__"))
    extend(root)
    return root


def python(copy, *words):
    environment = os.environ | {"PYTHONPATH": str(copy)}
    return subprocess.check_output(
        [sys.executable, *words], cwd=copy, env=environment, encoding="utf-8"
    )


def pnc(copy, command):
    return json.loads(python(copy, "-m", "pnc", *command.split(), "--json"))


def test_the_commands_know_the_strategy_and_the_family(copy):
    pnc(copy, "generate wheel --set k=5 -o wheel.json")
    assert pnc(copy, "compare wheel.json")["cheapest"]["revenue"] == "18"  # six people pay 3
    assert "cheapest" in python(copy, "-m", "pnc", "solve", "--help")
    assert "wheel" in python(copy, "-m", "pnc", "generate", "--help")


def test_the_commands_know_the_proof(copy):
    pnc(copy, "generate wheel -o proved.json")
    pnc(copy, "export proved.json --proof loners --step 1 -o proved.svg")
    assert "Greedy has filled them all." in (copy / "proved.svg").read_text(encoding="utf-8")


def test_the_strategy_has_a_colour_of_its_own(copy):
    code = (
        "from pnc.strategies import STRATEGIES; from pnc.views.styles import colour;"
        "print(*map(colour, [*STRATEGIES, 'own']))"
    )
    colours = python(copy, "-c", code).split()
    assert len(set(colours)) == len(colours) >= 10


def test_the_format_is_read(copy):
    (copy / "net.txt").write_bytes(b"%arrows\nAnn <-> Bob : 2/3\nBob <-> Cy\n")
    told = pnc(copy, "info net.txt")
    assert (told["format"], told["consumers"], told["total_weight"]) == ("Arrows", 3, "5/3")


def test_the_lesson_and_its_challenge_join_the_course(copy):
    code = (
        "from pnc.lessons import CHALLENGES, LESSONS;"
        "print(LESSONS['ties'].scene(1).cues[1].says, CHALLENGES['make-a-tie'].title)"
    )
    assert python(copy, "-c", code) == "Everyone, for 6. Make a tie\n"
