"""Keeping a question for students with the talk's scene that is in view."""

from dataclasses import replace

from pnc.app.shared import talks
from pnc.app.shared.context import Context
from pnc.app.teach.presenting import scene_in_view
from pnc.app.teach.scenes import change


def keep(context: Context, text: str) -> None:
    talk = talks.in_hand(context)
    if nearest := talk.nearest_network(scene_in_view(context, talk)):
        scene_id, scene = nearest
        scene = replace(scene, scenario=replace(scene.scenario, question=text))
        change(context, talk.placing(scene_id, scene, talk.number(scene_id)))
