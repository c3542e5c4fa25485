"""The Download panel: the network in each format, with its own names or with pseudonyms."""

from markupsafe import Markup
from msgspec import Struct

from pnc.app.build.draft import Upload
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import button, download
from pnc.app.shared.downloads import download_action
from pnc.app.shared.html import join, row, say
from pnc.app.shared.messages import new_id
from pnc.app.shared.network import RECORDS, UNTITLED
from pnc.app.shared.real_names import replace_names
from pnc.app.shared.sharing import download_scenario
from pnc.formats import WRITERS
from pnc.formats.wording import listed
from pnc.model.errors import PncError, quoted
from pnc.story import NO_STORY

_ONLY_SCENARIO = "Only the scenario file can hold groups; the other formats list everybody."


class _Titled(Struct):
    title: str | None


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
    others = _other_versions(context)
    replace_names(context)
    context.state(Upload).draft = None
    context.reply.cleared = list(context.request.fields)
    context.work.opening = new_id()  # so the editor drops what was typed into it
    if others:
        context.reply.notice = (
            f"My networks has other versions of this network, which keep their names: "
            f"{listed(others)}. Delete them there if you do not need them."
        )


def _other_versions(context: Context) -> list[str]:
    """The titles of the copies that Undo has made of the open network."""
    key = context.work.network.key
    return [
        record.title or UNTITLED
        for other, record in context.storage.list(RECORDS, _Titled).items()
        if other != key and other.partition(".")[0] == key.partition(".")[0]
    ]


def draw(context: Context) -> Markup:
    is_grouped = context.scenario.market.is_grouped
    writers = () if is_grouped else WRITERS
    return join(
        row(
            download("Scenario file", download_scenario()),
            *(download(each.label, download_network(each.file_name)) for each in writers),
            button("Picture (PNG)", None, "download", data_pnc_save_picture=True),  # by the editor
        ),
        is_grouped and say(_ONLY_SCENARIO, "note"),
        context.scenario.story != NO_STORY
        and say("Only the scenario file keeps the story.", "note"),
        say("To hide who is who, replace every name first.", "note"),
        button("Use pseudonyms", use_pseudonyms()),
    )
