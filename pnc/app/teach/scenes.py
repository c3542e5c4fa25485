"""Changing the talk in hand: its title, and its scenes' words, sales and order."""

from dataclasses import replace

from pnc.app.shared import talks
from pnc.app.shared.context import Action, Context
from pnc.app.shared.messages import new_id
from pnc.app.shared.playing import is_same_sale
from pnc.app.shared.talks import Talk
from pnc.deck import Scene
from pnc.scenario import OWN, SELLER, Scenario
from pnc.strategies import STRATEGIES


def change(context: Context, talk: Talk) -> None:
    """Store the talk in place of the one in hand, unless it is the same."""
    was = talks.in_hand(context)
    if talk != was or list(talk.scenes) != list(was.scenes):
        context.work.talk = context.work.talk or talks.new_key()
        talks.write(context, context.work.talk, talk)


def chosen(context: Context, talk: Talk) -> str:
    """The id of the scene that is chosen, or else of the first. Empty if there are none."""
    slide = context.work.slide
    return slide if slide in talk.scenes else next(iter(talk.scenes), "")


def script_parts(scene: Scene) -> list[str]:
    """What a lesson has written for the scene's sale."""
    parts = {"cues": scene.cues, "board": scene.board, "coins": scene.payments}
    return [name for name, part in parts.items() if part]


def set_scenario(context: Context, talk: Talk, scene_id: str, scenario: Scenario) -> None:
    """Give a scene another scenario. A script quotes one sale's figures, so it goes with that."""
    was = talk.scenes[scene_id]
    scene = replace(was, scenario=scenario)
    if _sale(scenario) != _sale(was.scenario):
        scene = replace(scene, cues=(), board=None, payments=False)
    if scenario.market.names != was.scenario.market.names:
        scene = replace(scene, boxes=())
    _rewrite(context, talk, scene_id, scene)
    if script_parts(scene) != script_parts(was):
        context.reply.note = (
            "The lesson's script was for another sale, so it has gone. Check the caption too. "
            "Undo brings it back."
        )


def _sale(scenario: Scenario) -> object:
    prices = scenario.prices if OWN in (scenario.strategy, scenario.versus) else ()
    return scenario.market, scenario.strategy, scenario.versus, prices


def _rewrite(context: Context, talk: Talk, scene_id: str, scene: Scene) -> None:
    change(context, replace(talk, scenes={**talk.scenes, scene_id: scene}))


class SetTalkTitle(Action, tag="talk title"):
    value: str = ""

    def apply(self, context: Context) -> None:
        change(context, replace(talks.in_hand(context), title=self.value.strip()))


class RestoreTalk(Action, tag="restore talk"):
    """Undo or Redo. The first scene that differs is chosen."""

    history: str
    snapshot: str

    def apply(self, context: Context) -> None:
        was, work = talks.in_hand(context), context.work
        if self.history == talks.history(work.talk):
            change(context, talk := talks.decode(context, self.snapshot))
            differing = (key for key, each in talk.scenes.items() if was.scenes.get(key) != each)
            work.slide = next(differing, work.slide)


class SceneAction(Action):
    """An action on one scene. It does nothing if the scene has gone."""

    scene: str  # its id, which outlasts a move and another tab's changes

    def apply(self, context: Context) -> None:
        talk = talks.in_hand(context)
        if self.scene in talk.scenes:
            self.apply_to(context, talk, talk.scenes[self.scene])

    def apply_to(self, context: Context, talk: Talk, scene: Scene) -> None:
        raise NotImplementedError


class ChooseScene(SceneAction, tag="choose scene"):
    def apply_to(self, context: Context, talk: Talk, scene: Scene) -> None:
        context.work.slide = self.scene


class SetSceneTitle(SceneAction, tag="scene title"):
    value: str = ""

    def apply_to(self, context: Context, talk: Talk, scene: Scene) -> None:
        _rewrite(context, talk, self.scene, replace(scene, title=self.value.strip()))


class SetCaption(SceneAction, tag="scene caption"):
    value: str = ""

    def apply_to(self, context: Context, talk: Talk, scene: Scene) -> None:
        _rewrite(context, talk, self.scene, replace(scene, text=self.value))


class PlayInScene(SceneAction, tag="play in scene"):
    strategy: str
    versus: str | None

    def apply_to(self, context: Context, talk: Talk, scene: Scene) -> None:
        was, strategy, versus = scene.scenario, self.strategy, self.versus
        if versus not in (*STRATEGIES, OWN) or is_same_sale(strategy, versus or ""):
            versus = None
        is_known = strategy in (*STRATEGIES, OWN, SELLER)
        if not is_known or (strategy, versus) == (was.strategy, was.versus):
            return
        scenario = replace(was, strategy=strategy, versus=versus, step=0)
        if strategy == SELLER and was.strategy != SELLER:
            scenario = replace(scenario, prices=())  # or the game would open already played
        if "optimal" in (strategy, versus):
            scenario = replace(scenario, found=context.results.play(was, "optimal").prices)
        set_scenario(context, talk, self.scene, scenario)


class RewindScene(SceneAction, tag="rewind scene"):
    def apply_to(self, context: Context, talk: Talk, scene: Scene) -> None:
        was = scene.scenario
        prices = () if was.strategy == SELLER else was.prices
        set_scenario(context, talk, self.scene, replace(was, step=0, prices=prices))


class MoveScene(SceneAction, tag="move scene"):
    number: int  # counted from 1

    def apply_to(self, context: Context, talk: Talk, scene: Scene) -> None:
        change(context, talk.placing(self.scene, scene, min(self.number, len(talk.scenes))))
        context.work.slide = self.scene


class DuplicateScene(SceneAction, tag="duplicate scene"):
    def apply_to(self, context: Context, talk: Talk, scene: Scene) -> None:
        context.work.slide = copy = new_id()
        change(context, talk.placing(copy, scene, talk.number(self.scene) + 1))


class DeleteScene(SceneAction, tag="delete scene"):
    def apply_to(self, context: Context, talk: Talk, scene: Scene) -> None:
        rest = {key: each for key, each in talk.scenes.items() if key != self.scene}
        change(context, replace(talk, scenes=rest))
        context.work.slide = ["", *rest][min(talk.number(self.scene), len(rest))]


ACTIONS = (
    SetTalkTitle,
    RestoreTalk,
    ChooseScene,
    SetSceneTitle,
    SetCaption,
    PlayInScene,
    RewindScene,
    MoveScene,
    DuplicateScene,
    DeleteScene,
)
