"""The "Add a scene" menu. What it adds goes after the chosen scene."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from markupsafe import Markup

from pnc.app.shared import controls, talks
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Choice, Look
from pnc.app.shared.new_scenes import lesson_scenes, new_scene
from pnc.app.shared.talks import Talk
from pnc.app.teach.scenes import change, chosen, find_network_scene
from pnc.deck import Scene, TextScene
from pnc.lessons import LESSONS
from pnc.model.errors import PncError
from pnc.words import counted

LABEL = "Add a scene"


def _add(context: Context, scenes: Sequence[Scene | TextScene]) -> None:
    talk = talks.in_hand(context)
    after = talk.number(chosen(context, talk)) if talk.scenes else 0
    longer = talk.inserting(scenes, after)
    change(context, longer)
    context.work.slide = list(longer.scenes)[after + len(scenes) - 1]  # the next follows them all
    context.reply.note = f"Added as {talks.scene_numbers(after, len(scenes))}."


@action("add text scene")
def add_text(context: Context) -> None:
    talk = talks.in_hand(context)
    _add(context, [TextScene("" if talk.scenes else talk.title, "")])


@action("add open network")
def add_open_network(context: Context) -> None:
    _add(context, [new_scene(context, context.scenario)])


@action("add same network")
def add_same_network(context: Context, scene_id: str) -> None:
    was = find_network_scene(context, scene_id)[1].scenario
    plain = replace(was, strategy="greedy", versus=None, proof=None, step=0)
    _add(context, [new_scene(context, plain)])


@action("add from lesson")
def add_from_lesson(context: Context, slug: str, number: int | None = None) -> None:
    """One scene, counted from 1, or else all of them."""
    if slug not in LESSONS or number not in (None, *range(1, len(LESSONS[slug].scenes) + 1)):
        raise PncError("The course has no such scene.")
    _add(context, lesson_scenes(context, LESSONS[slug], number))


def menu(context: Context, talk: Talk, look: Look = "plain") -> Markup:
    return controls.menu(LABEL, LABEL, _choices(context, talk), look)


def _choices(context: Context, talk: Talk) -> Iterator[Choice]:
    yield Choice("Text", "A title, a definition or a list, with no network.", add_text())
    if nearest := talk.nearest_network(chosen(context, talk)):
        key, _ = nearest
        about = "Then choose what it shows: a sale, a game, a proof, the chart or the sale map."
        yield Choice(f"The network of scene {talk.number(key)}", about, add_same_network(key))
    about = f"“{context.network.title}”, as it is on Play now."
    yield Choice("The open network", about, add_open_network())
    lessons = [
        Choice(f"{number}. {lesson.title}", lesson.question, None, choices=list(_parts(slug)))
        for number, (slug, lesson) in enumerate(LESSONS.items(), 1)
    ]
    about = "Copy a whole lesson or one of its scenes, and change the words."
    yield Choice("From a lesson", about, None, choices=lessons)


def _parts(slug: str) -> Iterator[Choice]:
    scenes = LESSONS[slug].deck.scenes
    whole = f"{counted(len(scenes), 'scene', 'scenes')}."
    yield Choice("The whole lesson", whole, add_from_lesson(slug))
    for number, scene in enumerate(scenes, 1):
        yield Choice(f"{number}. {scene.title}", "", add_from_lesson(slug, number))
