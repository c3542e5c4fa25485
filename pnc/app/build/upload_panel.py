"""The Upload panel's boxes, and what is said of an upload while the panel is closed."""

from markupsafe import Markup

from pnc.app.build import uploading
from pnc.app.build.draft import current_upload, shown_draft
from pnc.app.build.open_panel import UPLOAD, show_panel
from pnc.app.shared.context import Context
from pnc.app.shared.controls import button, download, file_box, form, submit, text_field
from pnc.app.shared.html import folded, join, message, row, say

FORMATS_HINT = (
    "A list of links, a survey or a matrix (CSV, text or Excel); GraphML, GEXF, GML, Pajek, DOT, "
    "Matrix Market or JSON; or a scenario file that you saved here. It may be gzipped."
)
VALUES_HINT = "Each consumer's name and intrinsic value, such as id,value."
SAMPLE_ROWS = "Ann\tBob\t2\nBob\tCy\t1"
TEMPLATES: dict[uploading.Template, str] = {
    "links.csv": "List of links",
    "matrix.csv": "Adjacency matrix",
    "consumers.csv": "Table of values",
}


def draw(context: Context) -> Markup:
    draft = current_upload(context).draft
    table = draft.values if draft and draft.network else None
    hint = "" if draft else FORMATS_HINT
    rows = text_field(
        "Pasted rows", "", uploading.ROWS, lines=4, show_label=False, placeholder=SAMPLE_ROWS
    )
    return join(
        file_box(context, "Network or scenario file", uploading.give_network(), hint),
        file_box(context, "Table of values (optional)", uploading.give_values(), VALUES_HINT),
        table is not None
        and row(
            say(f"“{table.name}”", "note"),
            button("Remove this table", uploading.remove_values(), look="quiet"),
        ),
        folded(
            "Paste from a spreadsheet",
            form(uploading.read_rows(), rows, submit("Read the rows", look="plain")),
        ),
        folded(
            "Templates to fill in",
            *(download(label, uploading.download_template(k)) for k, label in TEMPLATES.items()),
        ),
    )


def reminder(context: Context) -> Markup | None:
    """A draft that is out of sight, or the notices on a file that opened at once."""
    upload = current_upload(context)
    if shown_draft(context):
        return None
    if file := upload.draft and (upload.draft.network or upload.draft.values):
        waiting = message(f"“{file.name}” is not in use yet.")
        return row(waiting, button("Show it", show_panel(UPLOAD)))
    if upload.notices:
        return row(message(" ".join(upload.notices)), button("OK", uploading.cancel()))
    return None
