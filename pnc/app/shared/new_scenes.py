"""Scenes for a talk, made from a network or copied from a lesson, and adding them from any page."""

from collections.abc import Sequence
from dataclasses import replace

from pnc.app.shared import talks
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.talks import Talk
from pnc.deck import Cue, Scene, Shows
from pnc.lessons.lesson import Lesson
from pnc.model.errors import PncError
from pnc.model.limits import TITLE_CHARACTERS
from pnc.playing import Pricer, played
from pnc.proofs import PROOFS, proof_scene, refusal, worked_out
from pnc.scenario import OWN, SELLER, Scenario
from pnc.views import stills
from pnc.views.styles import result_title, title

# The name of each in a menu, and what it is.
PICTURES: dict[Shows, tuple[str, str]] = {
    "chart": ("The chart", "Compare what the strategies earn. Each click adds one."),
    "sale-map": ("The sale map", "Every way the sale can go, and then the best of them."),
}
PICTURE_TITLES = {"chart": "What each strategy earns", "sale-map": "Every way the sale can go"}


def self_contained(context: Context, scenario: Scenario, shows: Shows = "stage") -> Scenario:
    """The scenario with its positions and the search's prices, so that it plays alike anywhere."""
    if not scenario.market.names:
        raise PncError("This network has nobody in it, so it cannot be a scene.")
    if shows != "stage":
        scenario = replace(scenario, strategy="greedy", versus=None, proof=None, step=0)
    names, results = set(played(scenario)), context.results
    has_optimum = "optimal" in names or shows == "chart"
    return replace(
        results.placed(scenario),
        found=results.play(scenario, "optimal").prices if has_optimum else (),
        prices=scenario.prices if names & {OWN, SELLER} else (),
    )


def fitting_words(scenario: Scenario, shows: Shows, pricer: Pricer) -> tuple[str, str]:
    """The title and caption that a scene has until the lecturer writes their own."""
    if shows != "stage":
        return PICTURE_TITLES[shows], ""
    if scenario.proof and not refusal(scenario):
        told = proof_scene(scenario, pricer)
        return told.title, told.text
    names = " and ".join(_sale_name(scenario, each, pricer) for each in played(scenario))
    return ": ".join(filter(None, (names, scenario.title)))[:TITLE_CHARACTERS], ""


def _sale_name(scenario: Scenario, strategy: str, pricer: Pricer) -> str:
    """As the stage calls it: a search may be unproved, and greedy may have to stand in."""
    if strategy == "optimal" or pricer.obstacle(scenario.market, strategy):
        return result_title(pricer.play(scenario, strategy))
    return title(strategy)


def new_scene(context: Context, scenario: Scenario, shows: Shows = "stage") -> Scene:
    """It does not end by revealing the optimum, which a later scene may be saving up."""
    if scenario.proof:
        scenario = replace(scenario, step=0)  # an argument is told from its start
    scenario = self_contained(context, scenario, shows)
    return Scene(
        *fitting_words(scenario, shows, context.results), scenario, shows=shows, reveals=False
    )


def lesson_scenes(context: Context, lesson: Lesson, number: int | None = None) -> list[Scene]:
    """Copies of one scene, counted from 1, or else of all."""
    scenes = [lesson.scene(number)] if number else lesson.deck.network_scenes
    placed = (replace(each, scenario=context.results.placed(each.scenario)) for each in scenes)
    return [_by_name(each, context.results) for each in placed]


def proof_behind(scene: Scene, pricer: Pricer) -> str | None:
    """The proof that a lesson's scene tells, whole or in part. It is known by its board."""
    if scene.board:
        for name in PROOFS:
            named = replace(scene.scenario, proof=name)
            board = None if refusal(named) else proof_scene(named, pricer).board
            if board and list(map(tuple, board.rows)) == list(map(tuple, scene.board.rows)):
                return name
    return None


def reworded(named: Scene, sentences: Sequence[str | None], pricer: Pricer) -> Scene:
    """A proof's scene with these sentences. It keeps only those that differ from the proof's."""
    own = worked_out(replace(named, cues=()), pricer).cues
    differing = [None if new == old.says else new for old, new in zip(own, sentences, strict=True)]
    return replace(named, cues=tuple(Cue(0, says) for says in differing) if any(differing) else ())


def _by_name(scene: Scene, pricer: Pricer) -> Scene:
    """A scene that tells a whole proof keeps only its name, and any sentences of its own."""
    named = Scene(
        scene.title, scene.text, replace(scene.scenario, proof=proof_behind(scene, pricer))
    )
    if not named.scenario.proof or len(worked_out(named, pricer).cues) != len(scene.cues):
        return scene
    return reworded(replace(named, reveals=False), [cue.says for cue in scene.cues], pricer)


@action("add picture to talk")
def add_picture(context: Context, shows: Shows) -> None:
    """The open network's chart or sale map."""
    if obstacle := stills.obstacle(context.scenario, shows):
        raise PncError(f"Not added. {obstacle}")
    add_to_latest_talk(context, [new_scene(context, context.scenario, shows)])


def add_to_latest_talk(context: Context, scenes: Sequence[Scene]) -> None:
    """Add them at the end of the talk that was last opened or changed, in any tab."""
    key = next(iter(talks.listed(context)), None) or talks.new_key()
    try:
        talk = talks.read(context, key)
    except PncError:  # the damaged record is left alone
        key, talk = talks.new_key(), Talk()
    count = len(scenes)
    if talk.deck.scenes[-count:] == tuple(scenes):
        numbers = talks.scene_numbers(len(talk.scenes) - count, count)
        context.reply.note = f"This is already {numbers} of “{talk.name}”."
    else:
        numbers = talks.scene_numbers(len(talk.scenes), count)
        talks.write(context, key, talk := talk.inserting(scenes, len(talk.scenes)))
        context.reply.note = f"Added to “{talk.name}” as {numbers}. Find it on Teach."
    if not context.work.editing:
        context.work.talk, context.work.slide = key, list(talk.scenes)[-count]
