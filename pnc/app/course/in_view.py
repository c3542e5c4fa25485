"""What is on screen, as it is shared, opened on Play or Build, or added to a talk."""

from dataclasses import replace
from typing import Literal
from urllib.parse import urlencode

from pnc.app.course.attempts import Attempt
from pnc.app.course.lab import FIRST_FORMULA, Lab
from pnc.app.course.place import LAB, OVERVIEW, place_of
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.new_scenes import add_to_latest_talk, lesson_scenes, new_scene, self_contained
from pnc.deck import Scene
from pnc.lessons import CHALLENGES, LESSONS
from pnc.lessons.lab import clause_boxes
from pnc.lessons.script import outcome
from pnc.model.limits import QUERY_CHARACTERS
from pnc.scenario import BEATS, Scenario
from pnc.views.caption import literal


def scenario(context: Context) -> Scenario | None:
    """The scene, challenge or lab as it stands. The overview has none."""
    place = place_of(context.params)
    if place.part == OVERVIEW:
        return None
    if place.part == LAB:
        return replace(Lab(context).scenario, step=0)
    if place.challenge:
        answer = Attempt(context, place.challenge).answer
        return replace(answer, step=BEATS * len(answer.prices))
    given = place.scene.scenario
    found = (
        context.results.cache.get(given.market, "proved", lambda: outcome(given).prices)
        if given.strategy == "optimal"
        else ()
    )
    return replace(place.scene.at(place.cue), found=found)


def link(context: Context) -> tuple[dict[str, str], str]:
    """Its parameters, and what Share says of it. An answer would give a challenge away."""
    place, says = place_of(context.params), "This link opens this page of the course."
    if place.part != LAB:
        return place.params, says
    bench = Lab(context)
    params = place.params | bench.params
    if bench.state.formula != FIRST_FORMULA:
        params["formula"] = bench.state.formula
    if len(urlencode(params)) <= QUERY_CHARACTERS:
        return params, says
    params = place.params | {"reduction": bench.state.kind}
    return params, f"{says} The formula is too long to go with it."


@action("borrow scene")
def borrow(context: Context, page: Literal["play", "build"]) -> None:
    if shown := scenario(context):
        context.network.borrow(shown)
        context.reply.go = page


@action("add to talk")
def add_to_talk(context: Context, whole_lesson: bool = False) -> None:
    place = place_of(context.params)
    if lesson := LESSONS.get(place.part):
        scenes = lesson_scenes(context, lesson, None if whole_lesson else place.number)
    elif (shown := scenario(context)) is None:
        return
    elif place.challenge:
        challenge = CHALLENGES[place.challenge]
        scenes = [Scene(challenge.title, literal(challenge.task), self_contained(context, shown))]
    else:
        bench = Lab(context)
        boxes = tuple(clause_boxes(bench.reduction, bench.true))
        scenes = [replace(new_scene(context, shown), boxes=boxes)]
    add_to_latest_talk(context, scenes)
