"""Showing a proof on the open network, in place of its sale."""

from markupsafe import Markup

from pnc.app.shared import parts
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Choice, button
from pnc.app.shared.html import el
from pnc.app.shared.messages import Part
from pnc.proofs import PROOFS
from pnc.views.graph import pack
from pnc.views.script import proof_view

BACK = "Back to the sale"


@action("proof")
def choose_proof(context: Context, name: str | None) -> None:
    """None goes back to the strategy that was being played."""
    if name != context.scenario.proof and name in (*PROOFS, None):
        context.network.play(proof=name)


def menu_line(context: Context) -> Choice:
    scenario = context.scenario
    choices = []
    for name, proof in PROOFS.items():
        obstacle = proof.obstacle(scenario.market, scenario.story)
        choose = None if obstacle else choose_proof(name)
        choices.append(Choice(proof.title, obstacle or proof.about, choose, name == scenario.proof))
    about = "See on this network why greedy earns half, and other results."
    return Choice("Show a proof", about, None, choices=choices)


def heading(name: str) -> Markup:
    return el("h2", f"Proof: {PROOFS[name].title}", class_="pnc-proof-title")


def back_button() -> Markup:
    return button(BACK, choose_proof(None), "undo")


def stage(context: Context, **extras: object) -> Part:
    scenario = context.scenario
    view = proof_view(scenario, context.results)
    if not context.request.is_embedded:
        extras["onward"] = {"label": BACK, "action": choose_proof(None)}
    extras |= view["script"]
    part = parts.stage(context, "play", scenario, [], context.work.view_version, **extras)
    part.packed["run"] = pack(view["run"])
    return part
