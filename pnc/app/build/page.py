"""The Build page: the editor, and a panel for each other way to make and keep a network."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from markupsafe import Markup

from pnc.app.build import downloading, find_panel, finding, generating, story_panel, upload_panel
from pnc.app.build.draft import Draft, shown_draft
from pnc.app.build.draft_view import draft_view
from pnc.app.build.open_panel import UPLOAD, OpenPanel, show_panel
from pnc.app.shared.actions import Action, action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Choice, button, dialog_button, menu, refusal, text_field
from pnc.app.shared.editor import edited, editor
from pnc.app.shared.examples import example_named
from pnc.app.shared.html import el, join, row
from pnc.app.shared.network import UNTITLED
from pnc.app.shared.opening import give_back_button
from pnc.app.shared.selling import start_game
from pnc.editing import EditorMessage
from pnc.model.errors import PncError
from pnc.model.limits import TITLE_CHARACTERS


class Panel(NamedTuple):
    about: str
    draw: Callable[[Context], Markup]
    refused: Callable[[], Action] | None = None  # the action whose refusal it shows


PANELS = {
    UPLOAD: Panel("A spreadsheet, a survey or a graph file.", upload_panel.draw),
    "Generate": Panel(
        "Make a star, a grid or a random network.",
        generating.generate_panel,
        generating.generate_network,
    ),
    finding.PANEL: Panel(
        "Get a network on which the revenues come in the order that you want.",
        find_panel.draw,
        finding.find_example,
    ),
    "Set all": Panel(
        "Change every weight or intrinsic value at once.",
        generating.set_all_panel,
        generating.set_all,
    ),
    "Story": Panel("Say what is sold, who buys, and in what currency.", story_panel.draw),
    "Download": Panel("Save the network as a file or a picture.", downloading.draw),
}
# By how many people there are: none, one, or more.
FIRST_STEPS = (
    "Add two people and link them",
    "Add a second person and link the two",
    "Link two people",
)


@action("sell on this network")
def sell_on_network(context: Context) -> None:
    """Go to Play, with a new game for the visitor as the seller."""
    if not (market := context.scenario.market).top_value:
        step = FIRST_STEPS[min(market.consumers, 2)]
        raise PncError(f"Nobody would pay anything yet. {step} first.")
    start_game(context)
    context.reply.go = "play"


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
    finding.follow(context, is_watched=shown == finding.PANEL)  # first, as it may open a network
    # A closed panel keeps the slot for its refusal, which is then still there when it reopens.
    panels = (
        el(
            "div",
            name == shown and join(_panel_heading(name), panel.draw(context)),
            panel.refused is not None and refusal(panel.refused),
            class_="pnc-down pnc-build-panel",
            hidden=name != shown,
        )
        for name, panel in PANELS.items()
    )
    return join(
        el("h1", "Build a network", class_="pnc-unseen"),
        _toolbar(context, shown, _title(context, draft)),
        refusal(set_title),
        refusal(sell_on_network),
        upload_panel.reminder(context),
        # The editor comes last, so that Tab leads from a panel's button into the panel.
        row(*panels, draft_view(context, draft) if draft else _editor(context), name="workbench"),
    )


def _title(context: Context, draft: Draft | None) -> str:
    if draft and draft.network:
        return draft.network.name if draft.title is None else draft.title
    return context.scenario.title


def _panel_heading(name: str) -> Markup:
    close = button("Close", show_panel(""), look="quiet", aria_label=f"Close {name}")
    return row(el("h2", name), close, name="panel-heading")


def _toolbar(context: Context, shown: str, title: str) -> Markup:
    is_uploading = shown == UPLOAD
    upload = show_panel("" if is_uploading else UPLOAD)
    others = (
        Choice(name, panel.about, show_panel(name), name == shown)
        for name, panel in PANELS.items()
        if name != UPLOAD
    )
    # A panel has a primary button of its own.
    is_next = context.scenario.market.top_value and not shown
    return row(
        dialog_button("Open", "picker", "open"),
        text_field("Title", title, set_title(), live=True, show_label=False, placeholder=UNTITLED),
        give_back_button(context),
        row(
            button(UPLOAD, upload, aria_expanded=str(is_uploading).lower()),
            menu("More", "More ways to build", others),
            not (shown_draft(context) or context.work.editing)
            and button(
                "Sell on this network", sell_on_network(), "play", "primary" if is_next else "plain"
            ),
            name="build-steps",
        ),
        name="build-bar",
    )


def _editor(context: Context) -> Markup:
    scenario, work = context.scenario, context.work
    stored_as = work.network.key.partition(".")[0]
    lineage = stored_as or example_named(scenario) or scenario.market.fingerprint
    names = {"subject": "", "lineage": lineage, "identity": work.opening}
    return editor(context, "editor", scenario, True, history=context.network.history, **names)
