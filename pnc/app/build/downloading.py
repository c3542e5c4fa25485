"""The Download panel: the network in each format, with its own names or with pseudonyms."""

from markupsafe import Markup

from pnc.app.build.draft import Draft
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import button, download
from pnc.app.shared.downloads import download_action
from pnc.app.shared.html import join, row, say
from pnc.app.shared.messages import new_id
from pnc.app.shared.real_names import replace_names
from pnc.app.shared.sharing import download_scenario
from pnc.formats import WRITERS
from pnc.model.errors import PncError, quoted

_ONLY_SCENARIO = "Only the scenario file can hold groups; the other formats list everybody."


@download_action("download network")
def download_network(context: Context, name: str) -> tuple[str, bytes]:
    market = context.scenario.market
    for writer in WRITERS:
        if writer.file_name == name:
            return name, context.results.if_large(market)(writer.write, market)
    raise PncError(f"There is no download called {quoted(name)}.")


@action("pseudonyms")
def use_pseudonyms(context: Context) -> None:
    """Replace every name, and forget the files and the typing that hold the real ones."""
    draft = context.state(Draft)
    replace_names(context)
    draft.table = draft.report = None
    context.reply.cleared = list(context.request.fields)
    context.work.opening = new_id()  # so the editor drops what was typed into it


def draw(context: Context) -> Markup:
    is_grouped = context.scenario.market.is_grouped
    writers = () if is_grouped else WRITERS
    return join(
        row(
            download("Scenario file", download_scenario()),
            *(download(each.label, download_network(each.file_name)) for each in writers),
        ),
        is_grouped and say(_ONLY_SCENARIO, "note"),
        say("To hide who is who, replace every name first.", "note"),
        button("Use pseudonyms", use_pseudonyms()),
    )
