"""The Build page: the editor, and a panel for each other way to make and keep a network."""

from collections.abc import Callable
from dataclasses import replace

from markupsafe import Markup

from pnc.app.build import downloading, generating, upload_panel
from pnc.app.build.draft import Draft, shown_draft
from pnc.app.build.draft_view import draft_view
from pnc.app.build.open_panel import UPLOAD, OpenPanel, show_panel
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
    UPLOAD: (upload_panel.draw, None),
    "Generate": (generating.generate_panel, generating.generate_network),
    "Set all": (generating.set_all_panel, generating.set_all),
    "Download": (downloading.draw, None),
}


@action("edit")
def edit_network(context: Context, edit: EditorMessage) -> None:
    scenario, is_another = edited(context, context.scenario, edit)
    (context.network.open if is_another else context.network.edit)(scenario)


@action("set title")
def set_title(context: Context, value: str = "") -> None:
    title = " ".join(value.split())
    if len(title) > TITLE_CHARACTERS:
        raise PncError(f"The title has {len(title):,} characters; the most is {TITLE_CHARACTERS}.")
    if (draft := shown_draft(context)) and draft.network:
        draft.title = title
    else:
        context.network.edit(replace(context.scenario, title=title))


def draw(context: Context) -> Markup:
    draft, shown = shown_draft(context), context.state(OpenPanel).name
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
        _toolbar(context, shown, _title(context, draft)),
        refusal(set_title),
        upload_panel.reminder(context),
        # The editor comes last, so that Tab leads from a panel's button into the panel.
        row(*panels, draft_view(context, draft) if draft else _editor(context), name="workbench"),
    )


def _title(context: Context, draft: Draft | None) -> str:
    if draft and draft.network:
        return draft.network.name if draft.title is None else draft.title
    return context.scenario.title


def _toolbar(context: Context, shown: str, title: str) -> Markup:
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
