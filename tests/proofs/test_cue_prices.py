"""A cue that plays prices of its own, in a talk file."""

import json
from pathlib import Path

import pytest

from pnc.formats.talk_file import read_talk, write_talk
from pnc.model.errors import PncError
from pnc.playing import Pricer
from pnc.views.deck import scene_view

FROZEN = Path(__file__).parents[1] / "data" / "frozen" / "talk-1-cue-prices.json"


def test_the_frozen_talk_plays_its_cues():
    (scene,) = read_talk(write_talk(read_talk(FROZEN.read_bytes()))).scenes
    script = scene_view(scene, Pricer(1), False)["script"]
    assert [(cue["aside"], cue["cap"]) for cue in script["cues"]] == [(0, None), (None, "3")]
    assert [run["revenue"] for run in script["asides"]] == ["1.5"]


@pytest.mark.parametrize(
    ("cues", "why"),
    [
        ([{"step": 0, "prices": [price]} for price in range(1, 6)], "more than 4"),
        ([{"step": 0, "prices": ["-1"]}], "negative"),
        ([{"step": 0, "cap": "much"}], "cap of cue 1"),
    ],
)
def test_bad_ones_are_refused(cues, why):
    talk = json.loads(FROZEN.read_bytes())
    talk["scenes"][0]["cues"] = cues
    with pytest.raises(PncError, match=why):
        read_talk(json.dumps(talk).encode())
