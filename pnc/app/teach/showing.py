"""What a scene shows: a sale, the viewer's game, a proof, the chart or the sale map."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from markupsafe import Markup

from pnc.app.shared import controls
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Choice
from pnc.app.shared.new_scenes import PICTURES
from pnc.app.shared.playing import beside, strategy_choice, versus_choices
from pnc.app.shared.results import Results
from pnc.app.shared.selling import packed_game
from pnc.app.teach.scenes import find_network_scene, set_scenario
from pnc.deck import Scene, Shows
from pnc.model.errors import PncError
from pnc.playing import played
from pnc.proofs import PROOFS, refusal
from pnc.scenario import OWN, SELLER, Scenario
from pnc.strategies import LEADING, STRATEGIES
from pnc.views import stills
from pnc.views.styles import title


def plays_strategy(scene: Scene) -> bool:
    """Whether it is a sale or a game, and not a proof or a picture."""
    return scene.shows == "stage" and not scene.scenario.proof


def shown_name(scene: Scene) -> str:
    if scene.shows != "stage":
        return PICTURES[scene.shows][0]
    return "A proof" if scene.scenario.proof else " and ".join(map(title, played(scene.scenario)))


def obstacle(results: Results, scenario: Scenario, shows: Shows) -> str | None:
    """Why the scenario's proof, or that picture of it, cannot be shown."""
    if shows == "stage":
        return refusal(scenario)
    key = ("picture's obstacle", shows, scenario.story)
    work = partial(results.if_large(scenario.market), stills.obstacle, scenario, shows)
    return results.cache.get(scenario.market, key, lambda: work() or "") or None


@action("play in scene")
def play_in_scene(context: Context, scene_id: str, strategy: str, versus: str | None) -> None:
    _, scene = find_network_scene(context, scene_id)
    was, versus = scene.scenario, beside(strategy, versus)
    is_same = plays_strategy(scene) and (strategy, versus) == (was.strategy, was.versus)
    if is_same or strategy not in (*STRATEGIES, OWN, SELLER):
        return
    scenario = replace(was, strategy=strategy, versus=versus, proof=None, step=0)
    if strategy == SELLER and was.strategy != SELLER:
        scenario = replace(scenario, prices=())  # or the game would open already played
    if "optimal" in (strategy, versus):
        scenario = replace(scenario, found=context.results.play(was, "optimal").prices)
    set_scenario(context, scene_id, scenario, "stage")


@action("show in scene")
def show_in_scene(context: Context, scene_id: str, shows: Shows, proof: str | None = None) -> None:
    """A picture, or a proof on the stage."""
    _, scene = find_network_scene(context, scene_id)
    is_known = proof in PROOFS if shows == "stage" else proof is None
    if not is_known or (shows, proof) == (scene.shows, scene.scenario.proof):
        return
    scenario = replace(scene.scenario, strategy="greedy", versus=None, proof=proof, step=0)
    if reason := obstacle(context.results, scenario, shows):
        raise PncError(reason)
    if shows == "chart":
        scenario = replace(scenario, found=context.results.play(scenario, "optimal").prices)
    set_scenario(context, scene_id, scenario, shows)


def menu(results: Results, scene_id: str, scene: Scene) -> Markup:
    choices = (*_sales(results, scene_id, scene), *_explanations(results, scene_id, scene))
    return controls.menu(f"Shows: {shown_name(scene)}", "What this scene shows", choices)


def _sales(results: Results, scene_id: str, scene: Scene) -> Iterator[Choice]:
    scenario, play = scene.scenario, partial(play_in_scene, scene_id)
    current = scenario.strategy if plays_strategy(scene) else None

    def why_not(name: str) -> str | None:
        if name == OWN and not scenario.prices:
            return "Type them first: choose Network, then Open in Play."
        if name == SELLER and not packed_game(results, scenario):
            return "This network is too large to sell in a talk. Sell it on Play instead."
        return results.obstacle(scenario.market, name)

    def choice(name: str) -> Choice:
        return strategy_choice(name, why_not(name), play(name, scenario.versus), name == current)

    firsts = (*LEADING, SELLER)
    yield from map(choice, firsts)
    others = [choice(name) for name in (OWN, *STRATEGIES) if name not in firsts]
    about = "Another way of choosing prices, or a list of your own."
    yield _submenu("More strategies", about, others)
    if current:
        seconds = list(versus_choices(scenario, why_not, partial(play, current)))
        about = f"Show a second sale beside “{title(current)}”."
        yield Choice("Side by side", about, None, choices=seconds)


def _explanations(results: Results, scene_id: str, scene: Scene) -> Iterator[Choice]:
    scenario, proofs = scene.scenario, []
    for name, proof in PROOFS.items():
        reason = proof.obstacle(scenario.market, scenario.story)
        show = None if reason else show_in_scene(scene_id, "stage", name)
        proofs.append(Choice(proof.title, reason or proof.about, show, name == scenario.proof))
    yield _submenu("A proof", "One of the lessons' arguments, told on this network.", proofs)
    for shows, (name, about) in PICTURES.items():
        reason = obstacle(results, scenario, shows)
        show = None if reason else show_in_scene(scene_id, shows)
        yield Choice(name, reason or about, show, shows == scene.shows)


def _submenu(name: str, about: str, choices: list[Choice]) -> Choice:
    return Choice(name, about, None, any(each.current for each in choices), choices)
