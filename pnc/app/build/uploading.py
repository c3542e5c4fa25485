"""Starting a draft with a file, and ending it by taking it or cancelling."""

import base64
from typing import Literal

from pnc.app.build.draft import Draft, File, current_upload
from pnc.app.build.name_form import NAME, NEW_NAME, enter_name
from pnc.app.build.open_panel import OpenPanel
from pnc.app.build.reading import read
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.downloads import download_action
from pnc.decoding import is_unicode
from pnc.files import Opened
from pnc.model.errors import PncError
from pnc.model.market import Market
from pnc.views.assets import ASSETS
from pnc.words import counted, figure

Template = Literal["links.csv", "matrix.csv", "consumers.csv"]
ROWS = "rows"  # a field


@action("give network")
def give_network(context: Context, name: str = "", value: str = "") -> None:
    outcome = read(context, _start(context, File(name, value)))
    if isinstance(outcome, Opened) and _leaves_nothing_to_guess(outcome):
        context.network.open(outcome.scenario)
        _finish(context, outcome)
        current_upload(context).notices = list(map(str, outcome.reading.notices))  # unmarked


@action("read rows")
def read_rows(context: Context) -> None:
    if (rows := context.request.fields.get(ROWS, "")).strip():
        _start(context, File("Pasted table", base64.b64encode(rows.encode()).decode()))


@action("give values")
def give_values(context: Context, name: str = "", value: str = "") -> None:
    """The table joins the draft's network, or else makes a draft on the open one."""
    upload = current_upload(context)
    context.reply.is_new_place = True  # a phone scrolls up to the draft
    if upload.draft and upload.draft.network:
        upload.draft.set_values(File(name, value))
    else:
        upload.draft, context.reply.cleared = Draft(values=File(name, value)), [NAME, NEW_NAME]


@action("remove values")
def remove_values(context: Context) -> None:
    if (draft := current_upload(context).draft) and draft.network:
        draft.set_values(None)


@action("read as values")
def read_as_values(context: Context) -> None:
    """The file was put into the wrong box."""
    upload = current_upload(context)
    if upload.draft and upload.draft.network:
        upload.draft = Draft(values=upload.draft.network)


@action("use upload")
def use(context: Context, shown_on: str = "") -> None:
    """Take the draft. `shown_on` is the fingerprint of the market that its values were shown on."""
    if not (draft := current_upload(context).draft):
        return
    if not draft.network and shown_on != context.scenario.market.fingerprint:
        raise PncError("The network has just changed. Check the draft again before you use it.")
    if context.request.fields.get(NEW_NAME, "").strip():
        enter_name(context, draft)
    if isinstance(outcome := read(context, draft), Opened):
        (context.network.open if draft.network else context.network.edit)(outcome.scenario)
        _finish(context, outcome)


@action("cancel upload")
def cancel(context: Context) -> None:
    """Pasted rows stay in their box, to be mended."""
    upload = current_upload(context)
    upload.draft, upload.notices = None, []
    context.reply.cleared = [NAME, NEW_NAME]


@download_action("download template")
def download_template(context: Context, name: Template) -> tuple[str, bytes]:
    return name, (ASSETS / "templates" / name).read_bytes()


def figures(market: Market) -> str:
    return (
        f"{counted(market.consumers, 'consumer', 'consumers')} and "
        f"{counted(market.links, 'link', 'links')}. Total weight {figure(market.total_weight)}; "
        f"total intrinsic value {figure(market.total_intrinsic)}."
    )


def _start(context: Context, file: File) -> Draft:
    upload = current_upload(context)
    if upload.draft and (table := upload.draft.values):
        context.reply.note = f"“{table.name}” was left out. Add it again if it goes with this file."
    upload.draft, upload.notices = Draft(file), []
    context.reply.cleared, context.reply.is_new_place = [NAME, NEW_NAME], True
    return upload.draft


def _finish(context: Context, opened: Opened) -> None:
    reply = context.reply
    current_upload(context).draft = None
    context.state(OpenPanel).name = ""
    reply.cleared, reply.is_new_place = [ROWS, NAME, NEW_NAME], False
    reply.note = f"Now in use: {figures(opened.scenario.market)} {reply.note}".strip()


def _leaves_nothing_to_guess(opened: Opened) -> bool:
    """Whether it is a scenario, or a graph file in Unicode with no column to choose."""
    reading = opened.reading
    return opened.is_scenario or (
        reading.preview is None
        and reading.format != "typed links"
        and is_unicode(reading.encoding)
        and set(reading.weight_columns) <= {reading.weight_column}
        and (reading.value_column is not None or not reading.value_columns)
    )
