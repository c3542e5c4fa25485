"""Lending a scene's network to other pages, to be changed there or only looked into."""

from functools import partial
from typing import Literal, get_args

from markupsafe import Markup

from pnc.app.shared import talks
from pnc.app.shared.actions import Action, action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import button, menu
from pnc.app.shared.html import message, row
from pnc.app.shared.messages import PageName, new_id
from pnc.app.shared.talks import Talk
from pnc.app.teach import following
from pnc.app.teach.presenting import is_presenting, scenario_in_view, stop_presenting
from pnc.app.teach.scenes import find_network_scene
from pnc.deck import Scene
from pnc.model.errors import PncError


@action("edit scene")
def edit_scene(context: Context, scene_id: str, page: Literal["play", "build"]) -> None:
    """Open the scene's network on another page, until `finish_scene` comes back."""
    _, scene = find_network_scene(context, scene_id)
    work = context.work
    if not (work.editing == scene_id and work.draft):  # or else carry on with that change
        context.network.borrow(scene.scenario)
        work.lending = new_id()
    work.editing = work.slide = scene_id
    context.reply.go = page


@action("finish scene")
def finish_scene(context: Context, keep: bool, reach: following.Reach = "unscripted") -> None:
    work = context.work
    if not work.editing:
        return
    talk = talks.in_hand(context)
    if keep:
        if work.editing not in talk.scenes:
            raise PncError("That scene has been deleted. Add to talk makes a new one.")
        following.save_network(context, work.editing, reach, with_playing=True)
    work.slide = work.editing
    context.network.give_back()
    context.reply.go = "teach"


@action("borrow talk scene")
def borrow_scene(context: Context) -> None:
    """Open the network of the scene in view, with the visitor's own kept at hand."""
    scenario = scenario_in_view(context)
    stop_presenting().apply(context)
    if scenario and context.work.slide != context.work.editing:
        context.network.borrow(scenario)


def on_leaving(context: Context) -> dict[PageName, Action]:
    """Compare and Explain take up the scene in view, and any other page ends the presentation."""
    pages = get_args(PageName) if is_presenting(context) else ()
    actions: dict[PageName, Action] = dict.fromkeys(pages, stop_presenting())
    return actions | {"compare": borrow_scene(), "explain": borrow_scene()}


def editing_bar(context: Context) -> Markup | None:
    """Says which scene the open network belongs to, on the pages that show that network."""
    work = context.work
    if not work.editing or context.request.page in ("lessons", "experiments"):
        return None
    try:
        talk = talks.in_hand(context)
    except PncError:
        talk = Talk()
    scene = talk.scenes.get(work.editing)
    if not isinstance(scene, Scene):
        work.editing = ""
        return None
    if context.request.work is None and not (work.network.key or work.link):
        # The address does not carry a borrowed network, so it comes from the talk.
        context.network.show(scene.scenario, borrowed=True)
    save = "Save to the talk"
    reaches = following.choices(context, work.editing, partial(finish_scene, True))
    return row(
        message(f"You are changing scene {talk.number(work.editing)} of “{talk.name}”."),
        menu(save, save, reaches, "primary")
        if reaches
        else button(save, finish_scene(keep=True), look="primary"),
        button("Cancel", finish_scene(keep=False)),
        name="scene-editing",
    )
