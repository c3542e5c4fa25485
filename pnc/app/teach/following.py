"""Giving a scene a changed network, and letting the other scenes on that network follow."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Literal

from pnc.app.shared.actions import Action, action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Choice
from pnc.app.shared.new_scenes import self_contained
from pnc.app.shared.talks import Talk
from pnc.app.teach.scenes import (
    SCRIPT_GONE,
    change,
    find_network_scene,
    script_parts,
    with_scenario,
)
from pnc.app.teach.showing import obstacle, plays_strategy
from pnc.deck import Scene
from pnc.playing import played
from pnc.scenario import OWN, SELLER, Scenario
from pnc.words import listed

# Which scenes follow. "unscripted" spares those that would lose a lesson's script.
Reach = Literal["one", "unscripted", "all"]
_NETWORK = ("market", "positions", "story", "title", "is_survey")


def on_same_network(talk: Talk, scene_id: str) -> dict[str, Scene]:
    """The scenes that have this scene's people and links, itself among them, by their ids."""
    scenes = {key: each for key, each in talk.scenes.items() if isinstance(each, Scene)}
    market = scenes[scene_id].scenario.market
    return {key: each for key, each in scenes.items() if each.scenario.market == market}


def scenes_named(talk: Talk, ids: Iterable[str]) -> str:
    """Such as "scenes 2, 3 and 5"."""
    numbers = [str(talk.number(each)) for each in ids]
    return f"scene{'s' * (len(numbers) > 1)} {listed(numbers)}"


def changes(context: Context, was: Scenario, new: Scenario) -> dict[str, object]:
    """What differs between their networks, whatever is played on them."""
    was, new = context.results.placed(was), context.results.placed(new)
    differing = [name for name in _NETWORK if getattr(was, name) != getattr(new, name)]
    if "market" in differing:
        differing += ["positions", "is_survey"]  # which belong to its people
    return {name: getattr(new, name) for name in differing}


def _reached(talk: Talk, scene_id: str, is_new_market: bool, reach: Reach) -> dict[str, Scene]:
    def follows(scene: Scene) -> bool:
        is_spared = is_new_market and script_parts(scene) and not scene.scenario.proof
        return reach == "all" or (reach == "unscripted" and not is_spared)

    same = on_same_network(talk, scene_id)
    return {key: each for key, each in same.items() if key == scene_id or follows(each)}


def choices(context: Context, scene_id: str, save: Callable[[Reach], Action]) -> list[Choice]:
    """Where the open network could be saved. There are none if no other scene could follow."""
    talk, scene = find_network_scene(context, scene_id)
    changed = changes(context, scene.scenario, context.scenario)
    same = on_same_network(talk, scene_id)
    if not changed or len(same) == 1:
        return []
    usual = _reached(talk, scene_id, "market" in changed, "unscripted")

    def about(scenes: dict[str, Scene]) -> str:
        says = f"Changes {scenes_named(talk, scenes)}. Each keeps what it shows."
        if "market" in changed and (lost := [k for k, one in scenes.items() if script_parts(one)]):
            says += f" The sentences written for {scenes_named(talk, lost)} are replaced."
        return says

    offered = [Choice(f"In all {len(same)} scenes on this network", about(same), save("all"))]
    one = Choice("Only in this scene", "The others keep the network as it was.", save("one"))
    if len(usual) == len(same):
        return [*offered, one]
    if len(usual) == 1:
        return [one, *offered]
    spared = scenes_named(talk, (key for key in same if key not in usual))
    says = f"{about(usual)} The lesson's script and the old network stay in {spared}."
    return [Choice(f"In {len(usual)} of these scenes", says, save("unscripted")), *offered, one]


def save_network(context: Context, scene_id: str, reach: Reach, with_playing: bool) -> None:
    """Put the open network into the scene and those that follow it, as one step for Undo.

    `with_playing` gives that one scene the open strategy, prices and step too.
    """
    (talk, scene), source = find_network_scene(context, scene_id), context.scenario
    changed = changes(context, scene.scenario, source)
    is_new_market = "market" in changed
    before = _reached(talk, scene_id, is_new_market, reach if changed else "one")
    after = {}
    for key, was in before.items():
        scenario = replace(was.scenario, **changed)  # type: ignore[arg-type]
        if is_new_market:
            scenario = replace(scenario, found=source.found, step=0)
        if with_playing and key == scene_id:
            scenario = source
        if is_new_market and scenario.strategy == SELLER and scenario.prices == was.scenario.prices:
            scenario = replace(scenario, prices=(), step=0)  # a game begun on the old network
        scenario = replace(self_contained(context, scenario, was.shows), prices=scenario.prices)
        after[key] = with_scenario(was, scenario, was.shows, context.results)
    change(context, replace(talk, scenes={**talk.scenes, **after}))
    says = [f"Saved in {scenes_named(talk, after)}."]
    if is_new_market:
        says += _to_check(context, talk, before, after)
    elif script_parts(after[scene_id]) != script_parts(scene):
        says.append(SCRIPT_GONE)
    context.reply.note = " ".join([*says, "Undo takes this back."])


def _to_check(
    context: Context, talk: Talk, before: dict[str, Scene], after: dict[str, Scene]
) -> list[str]:
    """What the lecturer should look at, now that the figures have changed."""
    found: dict[str, list[str]] = {}
    for key, scene in after.items():
        was, scenario = before[key], scene.scenario
        lost = script_parts(was) != script_parts(scene)
        is_unsuited = obstacle(context.results, scenario, scene.shows) or any(
            context.results.obstacle(scenario.market, name) for name in played(scenario)
        )
        faults = {
            "Captions may quote the old figures: check {}.": scene.text.strip()
            and scene.text == was.text,
            "Check the question for students in {} too.": scenario.question,
            "Your own prices are unchanged in {}.": plays_strategy(scene)
            and OWN in played(scenario)
            and scenario.prices == was.scenario.prices,
            "The proof is told afresh in {}.": lost and scenario.proof,
            "The lesson's script has gone from {}.": lost and not scenario.proof,
            "This network does not suit what is shown in {}.": is_unsuited,
        }
        for fault in filter(faults.get, faults):
            found.setdefault(fault, []).append(key)
    return [fault.format(scenes_named(talk, keys)) for fault, keys in found.items()]


@action("use open network")
def use_open_network(context: Context, scene_id: str, reach: Reach = "one") -> None:
    save_network(context, scene_id, reach, with_playing=False)


def open_network_choice(context: Context, scene_id: str, scene: Scene) -> Choice:
    """The line of a scene's Network menu that takes up what is on Build."""
    name, title = "Use the open network", context.network.title
    if not changes(context, scene.scenario, context.scenario):
        return Choice(name, f"This scene already has “{title}” as it is on Build.", None)
    reaches = choices(context, scene_id, lambda reach: use_open_network(scene_id, reach))
    use = None if reaches else use_open_network(scene_id)
    return Choice(name, f"“{title}”, as it is on Build now.", use, choices=reaches)
