"""Lending a scene's network to other pages, to be changed there or only looked into."""

from typing import Literal, get_args

from markupsafe import Markup

from pnc.app.shared import talks
from pnc.app.shared.context import Action, Context
from pnc.app.shared.controls import button
from pnc.app.shared.html import message, row
from pnc.app.shared.messages import PageName
from pnc.app.shared.talks import Talk
from pnc.app.teach.presenting import StopPresenting, is_presenting, scenario_in_view
from pnc.app.teach.scenes import SceneAction, set_scenario
from pnc.deck import Scene
from pnc.model.errors import PncError


class EditScene(SceneAction, tag="edit scene"):
    """Open the scene's network on another page, until `FinishScene` comes back."""

    page: Literal["play", "build"]

    def apply_to(self, context: Context, talk: Talk, scene: Scene) -> None:
        context.network.borrow(scene.scenario)
        context.work.editing = context.work.slide = self.scene
        context.reply.go = self.page


class FinishScene(Action, tag="finish scene"):
    keep: bool

    def apply(self, context: Context) -> None:
        work = context.work
        if not work.editing:
            return
        talk = talks.in_hand(context)
        if self.keep:
            if work.editing not in talk.scenes:
                raise PncError("That scene has been deleted. Add to talk makes a new one.")
            set_scenario(context, talk, work.editing, talks.as_scene(context, context.scenario))
        work.slide, work.editing = work.editing, ""
        context.network.give_back()
        context.reply.go = "teach"


class BorrowScene(Action, tag="borrow talk scene"):
    """Open the network of the scene in view, with the visitor's own kept at hand."""

    def apply(self, context: Context) -> None:
        scenario = scenario_in_view(context)
        StopPresenting().apply(context)
        if scenario and context.work.slide != context.work.editing:
            context.network.borrow(scenario)


ACTIONS = (EditScene, BorrowScene)


def on_leaving(context: Context) -> dict[PageName, Action]:
    """Compare and Explain take up the scene in view, and any other page ends the presentation."""
    pages = get_args(PageName) if is_presenting(context) else ()
    actions: dict[PageName, Action] = dict.fromkeys(pages, StopPresenting())
    return actions | {"compare": BorrowScene(), "explain": BorrowScene()}


def editing_bar(context: Context) -> Markup | None:
    """Says which scene the open network belongs to, on the pages that show that network."""
    work = context.work
    if not work.editing or context.request.page in ("lessons", "experiments"):
        return None
    try:
        talk = talks.in_hand(context)
    except PncError:
        talk = Talk()
    if work.editing not in talk.scenes:
        work.editing = ""
        return None
    if context.request.work is None and not (work.network.key or work.link):
        # The address does not carry a borrowed network, so it comes from the talk.
        context.network.show(talk.scenes[work.editing].scenario, borrowed=True)
    return row(
        message(f"You are changing scene {talk.number(work.editing)} of “{talk.name}”."),
        button("Save to the talk", FinishScene(keep=True), look="primary"),
        button("Cancel", FinishScene(keep=False)),
        name="scene-editing",
    )
