import json
from itertools import accumulate
from pathlib import Path

from pnc.lessons import LESSONS
from pnc.lessons.script import outcome
from pnc.story import NO_STORY
from pnc.views.graph import graph_data, pack
from pnc.views.runs import run_data


def test_the_filled_coins_are_the_revenue_after_every_round(node):
    scenes = [each.scene(n + 1) for each in LESSONS.values() for n in range(len(each.scenes))]
    with_coins = [scene.scenario for scene in scenes if scene.payments]
    assert with_coins
    for scenario in with_coins:
        run = outcome(scenario).run
        shown = pack({"graph": graph_data(scenario), "run": run_data(run, "optimal", "", NO_STORY)})
        filled = json.loads(node(Path(__file__).with_name("coins.js"), given=shown))
        assert filled == list(accumulate(each.revenue for each in run.rounds))
