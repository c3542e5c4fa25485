"""Changing the talk in hand: its title, and its scenes' words, networks and order."""

from dataclasses import replace

from pnc.app.shared import talks
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.messages import new_id
from pnc.app.shared.new_scenes import fitting_words, proof_behind, reworded
from pnc.app.shared.talks import Talk
from pnc.deck import Scene, Shows, TextScene
from pnc.model.errors import PncError
from pnc.playing import Pricer
from pnc.privacy import remembering_names
from pnc.proofs import worked_out
from pnc.scenario import OWN, SELLER, Scenario

SCRIPT_GONE = "The script was for another sale, so it has gone. Check the caption too."


def change(context: Context, talk: Talk) -> None:
    """Store the talk in place of the one in hand, unless it is the same."""
    was = talks.in_hand(context)
    talk = talk.holding(remembering_names(was.as_titled, talk.as_titled))
    if talk != was or list(talk.scenes) != list(was.scenes):
        context.work.talk = context.work.talk or talks.new_key()
        talks.write(context, context.work.talk, talk)


def chosen(context: Context, talk: Talk) -> str:
    """The id of the scene that is chosen, or else of the first. Empty if there are none."""
    slide = context.work.slide
    return slide if slide in talk.scenes else next(iter(talk.scenes), "")


def script_parts(scene: Scene) -> list[str]:
    """What a lesson has written for the scene's sale."""
    parts = {"sentences": scene.cues, "board": scene.board, "coins": scene.payments}
    return [name for name, part in parts.items() if part]


def scene_name(scene: Scene | TextScene) -> str:
    return scene.title or "Untitled scene"


def with_scenario(was: Scene, scenario: Scenario, shows: Shows, pricer: Pricer) -> Scene:
    """The scene, showing something else. Words that PNC chose follow it, and the lecturer's stay.

    A script quotes one sale's figures, so it goes with that sale.
    """
    if scenario.market != was.scenario.market and (name := proof_behind(was, pricer)):
        scenario = replace(scenario, proof=scenario.proof or name, step=0)
    old_title, old_caption = fitting_words(was.scenario, was.shows, pricer)
    title, caption = fitting_words(scenario, shows, pricer)
    scene = replace(was, scenario=scenario, shows=shows)
    if title != old_title and was.title in ("", old_title, was.scenario.title):
        scene = replace(scene, title=title)
    if caption != old_caption and was.text.strip() in ("", old_caption):
        scene = replace(scene, text=caption)
    if _sale(scene) != _sale(was):
        scene = replace(scene, cues=(), board=None, payments=False, bars_first=False)
    if scenario.market.names != was.scenario.market.names:
        scene = replace(scene, boxes=())
    return scene


def set_scenario(context: Context, scene_id: str, scenario: Scenario, shows: Shows) -> None:
    """Change what a scene shows on its network."""
    talk, was = find_network_scene(context, scene_id)
    scene = with_scenario(was, scenario, shows, context.results)
    _rewrite(context, talk, scene_id, scene)
    if script_parts(scene) != script_parts(was):
        context.reply.note = f"{SCRIPT_GONE} Undo takes this back."


def _sale(scene: Scene) -> object:
    scenario = scene.scenario
    if scenario.proof:
        return scenario.market, scenario.proof
    prices = scenario.prices if OWN in (scenario.strategy, scenario.versus) else ()
    return scenario.market, scenario.strategy, scenario.versus, prices, scene.shows


def _rewrite(context: Context, talk: Talk, scene_id: str, scene: Scene | TextScene) -> None:
    change(context, replace(talk, scenes={**talk.scenes, scene_id: scene}))


@action("talk title")
def set_talk_title(context: Context, value: str = "") -> None:
    change(context, replace(talks.in_hand(context), title=value.strip()))


@action("restore talk")
def restore_talk(context: Context, history: str, snapshot: str) -> None:
    """Undo or Redo. The first scene that differs is chosen."""
    was, work = talks.in_hand(context), context.work
    if history == talks.history(work.talk):
        change(context, talk := talks.decode(context, snapshot))
        differing = (key for key, each in talk.scenes.items() if was.scenes.get(key) != each)
        work.slide = next(differing, work.slide)


def find_scene(context: Context, scene_id: str) -> tuple[Talk, Scene | TextScene]:
    """The talk in hand and one of its scenes, by an id that outlasts any move."""
    talk = talks.in_hand(context)
    if scene_id not in talk.scenes:
        raise PncError("That scene has been deleted.")
    return talk, talk.scenes[scene_id]


def find_network_scene(context: Context, scene_id: str) -> tuple[Talk, Scene]:
    talk, scene = find_scene(context, scene_id)
    if isinstance(scene, TextScene):
        raise PncError("That scene is a slide of text, so it has no network.")
    return talk, scene


@action("choose scene")
def choose_scene(context: Context, scene_id: str) -> None:
    context.work.slide = scene_id


@action("scene title")
def set_scene_title(context: Context, scene_id: str, value: str = "") -> None:
    talk, scene = find_scene(context, scene_id)
    _rewrite(context, talk, scene_id, replace(scene, title=value.strip()))


@action("scene caption")
def set_caption(context: Context, scene_id: str, value: str = "") -> None:
    talk, scene = find_scene(context, scene_id)
    _rewrite(context, talk, scene_id, replace(scene, text=value))


@action("reword cue")
def reword_cue(context: Context, scene_id: str, place: int, value: str = "") -> None:
    talk, scene = find_network_scene(context, scene_id)
    cues = list(worked_out(scene, context.results).cues)
    if place not in range(len(cues)):
        return
    cues[place] = replace(cues[place], says=" ".join(value.split()) or None)
    if scene.scenario.proof:
        scene = reworded(scene, [cue.says for cue in cues], context.results)
    else:
        scene = replace(scene, cues=tuple(cues))
    _rewrite(context, talk, scene_id, scene)


@action("scene reveals")
def set_reveals(context: Context, scene_id: str, value: str = "") -> None:
    talk, scene = find_network_scene(context, scene_id)
    _rewrite(context, talk, scene_id, replace(scene, reveals=bool(value)))


@action("rewind scene")
def rewind_scene(context: Context, scene_id: str) -> None:
    _, scene = find_network_scene(context, scene_id)
    was = scene.scenario
    prices = () if was.strategy == SELLER else was.prices
    set_scenario(context, scene_id, replace(was, step=0, prices=prices), scene.shows)


@action("move scene")
def move_scene(
    context: Context,
    scene_id: str,
    number: int,  # counted from 1
) -> None:
    talk, scene = find_scene(context, scene_id)
    change(context, talk.placing(scene_id, scene, min(number, len(talk.scenes))))
    context.work.slide = scene_id


@action("duplicate scene")
def duplicate_scene(context: Context, scene_id: str) -> None:
    talk, scene = find_scene(context, scene_id)
    context.work.slide = copy = new_id()
    change(context, talk.placing(copy, scene, talk.number(scene_id) + 1))


@action("delete scene")
def delete_scene(context: Context, scene_id: str) -> None:
    talk, _ = find_scene(context, scene_id)
    rest = {key: each for key, each in talk.scenes.items() if key != scene_id}
    change(context, replace(talk, scenes=rest))
    context.work.slide = ["", *rest][min(talk.number(scene_id), len(rest))]
