"""A formula that cannot be typeset is reported, and the talk is still written."""

from pathlib import Path

import pytest

from pnc.cli import main
from pnc.deck import Deck, Scene
from pnc.formats.talk_file import write_talk
from pnc.networks import EXAMPLES, example


@pytest.mark.parametrize("command", ["export talk.json -o talk.html", "site talk.json -o site"])
def test_the_warning_names_the_scene_and_the_formula(command, capsys):
    scenario = example(next(iter(EXAMPLES)))
    scenes = tuple(Scene("A scene", text, scenario) for text in ("$x$", r"$\foo$"))
    Path("talk.json").write_bytes(write_talk(Deck("A talk", scenes)))
    assert main(command.split()) == 0
    (warning,) = capsys.readouterr().err.splitlines()
    assert "talk.json" in warning
    assert r"In scene 2, “$\foo$” is left as typed. Unknown command" in warning
