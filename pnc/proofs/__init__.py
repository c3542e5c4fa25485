"""The lessons' arguments, told on any network. A scenario stores only a proof's name."""

from dataclasses import replace
from importlib import import_module

from pnc.deck import Scene
from pnc.model.errors import PncError
from pnc.playing import Pricer
from pnc.proofs.proof import Proof
from pnc.scenario import PROOF_NAMES, Scenario

PROOFS: dict[str, Proof] = {
    name: import_module(f"pnc.proofs.{name.replace('-', '_')}").PROOF for name in PROOF_NAMES
}


def refusal(scenario: Scenario) -> str | None:
    """Why the scenario's proof cannot be shown. None if it can, or if there is none."""
    if not scenario.proof:
        return None
    proof = PROOFS[scenario.proof]
    obstacle = proof.obstacle(scenario.market, scenario.story)
    return obstacle and f"The proof “{proof.title}” cannot be shown here. {obstacle}"


def proof_scene(scenario: Scenario, pricer: Pricer) -> Scene:
    """The scene of the scenario's proof. `Scene.at` gives what each of its clicks plays."""
    if reason := refusal(scenario):
        raise PncError(reason)
    proof = PROOFS[scenario.proof or ""]
    played = replace(scenario, proof=None, strategy=proof.strategy, versus=None, prices=(), step=0)
    return proof.build(played, pricer)


def worked_out(scene: Scene, pricer: Pricer) -> Scene:
    """A scene with its proof's cues and board, under its own title and caption.

    The scene's own cues reword the proof's, click by click. If the proof does not
    suit the network, the scene plays its strategy from the start.
    """
    if not scene.scenario.proof:
        return scene
    if refusal(scene.scenario):
        return replace(scene, cues=(), scenario=replace(scene.scenario, proof=None, step=0))
    told = proof_scene(scene.scenario, pricer)
    own = {click: cue.says for click, cue in enumerate(scene.cues)}
    cues = [replace(cue, says=own.get(click) or cue.says) for click, cue in enumerate(told.cues)]
    return replace(told, title=scene.title, text=scene.text, shows=scene.shows, cues=cues)
