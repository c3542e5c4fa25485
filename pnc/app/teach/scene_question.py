"""Keeping a question for students with the talk's scene that is in view."""

from dataclasses import replace

from pnc.app.shared import talks
from pnc.app.shared.context import Context
from pnc.app.teach.presenting import scene_in_view
from pnc.app.teach.scenes import change, find_network_scene


def keep(context: Context, text: str) -> None:
    scene_id = scene_in_view(context, talks.in_hand(context))
    talk, scene = find_network_scene(context, scene_id)
    scene = replace(scene, scenario=replace(scene.scenario, question=text))
    change(context, talk.placing(scene_id, scene, talk.number(scene_id)))
