"""Presenting the talk. The browser moves between scenes, and keeps its place in the address."""

import hashlib
import time
from dataclasses import replace

import msgspec
from markupsafe import Markup

from pnc.app.shared import talks
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import button
from pnc.app.shared.html import join, row, say
from pnc.app.shared.messages import Part
from pnc.app.shared.results import Results
from pnc.app.shared.selling import packed_game
from pnc.app.shared.talks import Talk
from pnc.app.teach.audience import real_names_box, talk_for_audience
from pnc.app.teach.scenes import chosen
from pnc.app.teach.screens import shows_choices
from pnc.deck import Deck, Scene, TextScene
from pnc.model.errors import PncError
from pnc.scenario import SELLER, Scenario
from pnc.views.deck import entries, scene_view, text_view
from pnc.views.graph import pack
from pnc.words import counted

# The scenes of one reply stop at either of these, so that no reply is long in coming.
BATCH_SECONDS = 0.3
BATCH_CHARACTERS = 500_000


class Presentation(msgspec.Struct):
    real_names_in: str = ""  # the talk's key. It is not in the address, which may be copied


def is_presenting(context: Context) -> bool:
    return "scene" in context.params


def forget_real_names(context: Context) -> None:
    context.state(Presentation).real_names_in = ""


def _has_real_names(context: Context) -> bool:
    return context.state(Presentation).real_names_in == context.work.talk


def _presented(context: Context) -> Talk:
    return talk_for_audience(context, _has_real_names(context))


def scene_in_view(context: Context, talk: Talk) -> str:
    """The id of the scene that is being presented, or else of the one that is chosen."""
    by_number = {str(number): key for number, key in enumerate(talk.scenes, 1)}
    return by_number.get(context.params.get("scene", "")) or chosen(context, talk)


def _talk_in_view(context: Context) -> Talk | None:
    """With the names that are on screen, if a scene of it is."""
    try:
        talk = _presented(context) if is_presenting(context) else talks.in_hand(context)
    except PncError:  # the page says why, and shows no scene
        return None
    return talk if talk.scenes and not shows_choices(context, talk) else None


def scenario_in_view(context: Context) -> Scenario | None:
    """That scene's scenario, at the step that the clicker has reached.

    A slide of text has that of the nearest scene with a network.
    """
    talk = _talk_in_view(context)
    if not (talk and (nearest := talk.nearest_network(in_view := scene_in_view(context, talk)))):
        return None
    (key, scene), at = nearest, context.params.get("at", "")
    is_stepped = key == in_view and scene.shows == "stage" and scene.scenario.strategy != SELLER
    if not (is_stepped and at.isdecimal() and len(at) < 7):
        return scene.scenario
    return replace(scene.scenario, step=int(at)) if scene.scenario.proof else scene.at(int(at))


def shared_scenario(context: Context) -> Scenario | None:
    """What Share gives as a link, a file or a question. A slide of text has none of them."""
    talk = _talk_in_view(context)
    if talk and isinstance(talk.scenes[scene_in_view(context, talk)], TextScene):
        raise PncError(
            "A slide of text has no network to share. "
            "To share the whole talk, choose Download, then Offline talk."
        )
    return scenario_in_view(context)


@action("present talk")
def present_talk(
    context: Context,
    scene: str = "",  # its id; without one, the first
) -> None:
    talk = talks.in_hand(context)
    number = talk.number(scene) if scene in talk.scenes else 1
    context.set_params(scene=str(number), at=None)
    context.reply.is_new_place = True
    is_ticked = real_names_box(context).take(context)
    context.state(Presentation).real_names_in = context.work.talk if is_ticked else ""


@action("stop presenting")
def stop_presenting(context: Context) -> None:
    context.work.slide = scene_in_view(context, talks.in_hand(context))
    context.set_params(scene=None, at=None)
    forget_real_names(context)


def draw(context: Context) -> Markup:
    """The scene in view comes first, and polls bring the rest. Then the clicker needs no server."""
    talk, content = _presented(context), f"{_has_real_names(context)}{talks.code_in_hand(context)}"
    deck, version = talk.deck, hashlib.sha256(content.encode()).hexdigest()
    numbers, in_view = range(len(deck.scenes)), talk.number(scene_in_view(context, talk)) - 1
    is_begun = version in context.request.lacking
    asked = dict.fromkeys(context.request.lacking.get(version, numbers))
    lacking = sorted((each for each in asked if each in numbers), key=lambda each: each != in_view)
    scenes, games = _batch(context.results, deck, lacking if is_begun else [in_view])
    if left := len(lacking) - len(scenes):
        context.reply.poll = 0.01
    packed = {
        "entries": pack(entries(deck)),
        "scenes": "{" + ",".join(f'"{number}":{each}' for number, each in scenes.items()) + "}",
        "games": f"[{','.join(games)}]",
    }
    loading = say(f"Loading {counted(left, 'more scene', 'more scenes')}…", "note")
    toolbar = row(
        button("Back to the talk", stop_presenting(), "undo"),
        bool(left) and row(loading, name="loading"),
        name="toolbar",
    )
    presenter = Part("presenter", "talk", {"navigation": True, "version": version}, packed)
    return join(toolbar, context.place(presenter))


def _batch(results: Results, deck: Deck, numbers: list[int]) -> tuple[dict[int, str], set[str]]:
    """The first few of these scenes, and their games, in JSON."""
    scenes: dict[int, str] = {}
    games: set[str] = set()
    deadline = time.monotonic() + BATCH_SECONDS
    for number in numbers:
        scene = deck.scenes[number]
        if isinstance(scene, TextScene):
            scenes[number] = pack(text_view(scene))
        else:
            if game := scene.shows == "stage" and packed_game(results, scene.scenario):
                games.add(game)
            scenes[number] = _packed_scene(results, scene, bool(game))
        size = sum(map(len, (*scenes.values(), *games)))
        if time.monotonic() > deadline or size > BATCH_CHARACTERS:
            break
    return scenes, games


def _packed_scene(results: Results, scene: Scene, has_game: bool) -> str:
    scenario = results.placed(scene.scenario)
    script = repr(vars(scene) | {"scenario": None})
    return results.cache.get(
        scenario.market,
        ("scene", scenario, script),
        lambda: pack(scene_view(replace(scene, scenario=scenario), results, has_game)),
    )
