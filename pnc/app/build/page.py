"""The Build page: the editor, and a panel for each other way to make and keep a network."""

from collections.abc import Callable
from dataclasses import replace

from markupsafe import Markup
from msgspec import Struct

from pnc.app.build import downloading, generating, upload_panel
from pnc.app.build.plan import plan
from pnc.app.shared.actions import Action, action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Choice, dialog_button, refusal, switches, text_field
from pnc.app.shared.editor import edited, editor
from pnc.app.shared.examples import example_named
from pnc.app.shared.html import el, join, row
from pnc.app.shared.network import UNTITLED
from pnc.app.shared.opening import give_back_button
from pnc.editing import EditorMessage
from pnc.model.errors import PncError
from pnc.model.limits import TITLE_CHARACTERS

# How each is drawn, and the action whose refusal it shows.
PANELS: dict[str, tuple[Callable[[Context], Markup], Callable[[], Action] | None]] = {
    "Upload": (upload_panel.draw, None),
    "Generate": (generating.generate_panel, generating.generate_network),
    "Set all": (generating.set_all_panel, generating.set_all),
    "Download": (downloading.draw, None),
}


class OpenPanel(Struct):
    name: str = ""


@action("show panel")
def show_panel(
    context: Context,
    name: str,  # "" closes the open one
) -> None:
    context.state(OpenPanel).name = name


@action("edit")
def edit_network(context: Context, edit: EditorMessage) -> None:
    scenario, is_another = edited(context, context.scenario, edit)
    (context.network.open if is_another else context.network.edit)(scenario)


@action("set title")
def set_title(context: Context, value: str = "") -> None:
    title = " ".join(value.split())
    if len(title) > TITLE_CHARACTERS:
        raise PncError(f"The title has {len(title):,} characters; the most is {TITLE_CHARACTERS}.")
    context.network.edit(replace(context.scenario, title=title))


def draw(context: Context) -> Markup:
    shown = context.state(OpenPanel).name
    # A closed panel keeps the slot for its refusal, which is then still there when it reopens.
    panels = (
        el(
            "div",
            name == shown and content(context),
            refused is not None and refusal(refused),
            class_="pnc-down pnc-build-panel",
            hidden=name != shown,
        )
        for name, (content, refused) in PANELS.items()
    )
    return join(
        _toolbar(context, shown),
        refusal(set_title),
        plan(context) if shown == "Upload" else upload_panel.reminder(context),
        # The editor comes last, so that Tab leads from a panel's button into the panel.
        row(*panels, _editor(context), name="workbench"),
    )


def _toolbar(context: Context, shown: str) -> Markup:
    title = context.scenario.title
    choices = (
        Choice(name, "", show_panel("" if name == shown else name), name == shown)
        for name in PANELS
    )
    return row(
        dialog_button("Open", "picker", "open"),
        text_field("Title", title, set_title(), live=True, show_label=False, placeholder=UNTITLED),
        give_back_button(context),
        switches("Panel", choices),
        name="build-bar",
    )


def _editor(context: Context) -> Markup:
    scenario, work = context.scenario, context.work
    stored_as = work.network.key.partition(".")[0]
    lineage = stored_as or example_named(scenario) or scenario.market.fingerprint
    names = {"subject": "", "history": "network", "lineage": lineage, "identity": work.opening}
    return editor(context, "editor", scenario, True, **names)
