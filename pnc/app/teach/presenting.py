"""Presenting the talk. The browser moves between scenes, and keeps its place in the address."""

from dataclasses import replace

from markupsafe import Markup

from pnc.app.shared import talks
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import button
from pnc.app.shared.html import join, row
from pnc.app.shared.messages import Part
from pnc.app.shared.results import Results
from pnc.app.shared.selling import packed_game
from pnc.app.shared.talks import Talk
from pnc.app.teach.scenes import chosen
from pnc.deck import Deck, Scene
from pnc.model.errors import PncError
from pnc.scenario import SELLER, Scenario
from pnc.views.deck import entries, scene_view
from pnc.views.graph import pack


def is_presenting(context: Context) -> bool:
    return "scene" in context.params


def scene_in_view(context: Context, talk: Talk) -> str:
    """The id of the scene that is being presented, or else of the one that is chosen."""
    by_number = {str(number): key for number, key in enumerate(talk.scenes, 1)}
    return by_number.get(context.params.get("scene", "")) or chosen(context, talk)


def scenario_in_view(context: Context) -> Scenario | None:
    """That scene's scenario, at the step that the clicker has reached."""
    try:
        talk = talks.in_hand(context)
    except PncError:  # the page says why, and shows no scene
        return None
    if not talk.scenes:
        return None
    scene, at = talk.scenes[scene_in_view(context, talk)], context.params.get("at", "")
    if not (at.isdecimal() and len(at) < 7) or scene.scenario.strategy == SELLER:
        return scene.scenario
    step = scene.cues[min(int(at), len(scene.cues) - 1)].step if scene.cues else int(at)
    return replace(scene.scenario, step=step)


@action("present talk")
def present_talk(
    context: Context,
    scene: str = "",  # its id; without one, the first
) -> None:
    talk = talks.in_hand(context)
    number = talk.number(scene) if scene in talk.scenes else 1
    context.set_params(scene=str(number), at=None)


@action("stop presenting")
def stop_presenting(context: Context) -> None:
    context.work.slide = scene_in_view(context, talks.in_hand(context))
    context.set_params(scene=None, at=None)


def draw(context: Context, talk: Talk) -> Markup:
    back = button("Back to the talk", stop_presenting(), "undo")
    return join(row(back, name="toolbar"), context.place(_presenter(context.results, talk.deck)))


def _presenter(results: Results, deck: Deck) -> Part:
    """Every scene is worked out at once, so that the clicker needs no server."""
    markets = {each.scenario.market.fingerprint: each.scenario.market for each in deck.scenes}
    games = {name: game for name, each in markets.items() if (game := packed_game(results, each))}
    scenes = (
        _packed_scene(results, each, each.scenario.market.fingerprint in games)
        for each in deck.scenes
    )
    packed = {
        "entries": pack(entries(deck)),
        "scenes": f"[{','.join(scenes)}]",
        "games": f"[{','.join(games.values())}]",
    }
    return Part("presenter", "talk", {"navigation": True}, packed)


def _packed_scene(results: Results, scene: Scene, has_game: bool) -> str:
    scenario = results.placed(scene.scenario)
    script = repr((scene.title, scene.text, scene.cues, scene.board, scene.payments, scene.boxes))
    return results.cache.get(
        scenario.market,
        ("scene", scenario, script),
        lambda: pack(scene_view(replace(scene, scenario=scenario), results, has_game)),
    )
