"""The Upload panel: the boxes, any question that a file raises, and what was read."""

from markupsafe import Markup

from pnc.app.build import uploading
from pnc.app.build.draft import Box, File, Report, Result, current_draft
from pnc.app.shared.context import Context
from pnc.app.shared.controls import button, download, file_box, form, select, submit, text_field
from pnc.app.shared.html import column, folded, join, message, row, say, table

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
    draft = current_draft(context)
    report = draft.report
    rows = text_field(
        "Pasted rows", "", uploading.ROWS, lines=4, show_label=False, placeholder=SAMPLE_ROWS
    )
    return join(
        file_box(context, "Network or scenario file", uploading.give_network(), FORMATS_HINT),
        _held_file(report.network) if report and report.network else None,
        _report(report, "file"),
        file_box(context, "Table of values (optional)", uploading.give_values(), VALUES_HINT),
        _held_table(draft.table) if draft.table else None,
        _report(report, "values"),
        folded(
            "Paste from a spreadsheet",
            form(uploading.read_rows(), rows, submit("Read the rows", look="plain")),
        ),
        _report(report, "paste"),
        folded(
            "Templates to fill in",
            *(download(label, uploading.download_template(k)) for k, label in TEMPLATES.items()),
        ),
    )


def reminder(context: Context) -> Markup | None:
    """Stands in for the closed panel while a file is unread."""
    report = current_draft(context).report
    if report is None or report.is_read:
        return None
    why = "Open Upload to see why." if report.error else "Open Upload to answer a question."
    return message(f"Your file has not been read. {why}")


def _held_file(file: File) -> Markup | None:
    forget = button("Forget this file", uploading.dismiss(), look="quiet")
    return row(say(f"“{file.name}”", "note"), forget) if file.box == "file" else None


def _held_table(file: File) -> Markup:
    forget = button("Forget this table", uploading.forget_values(), look="quiet")
    return row(say(f"“{file.name}” also applies to your next file.", "note"), forget)


def _report(report: Report | None, under: Box) -> Markup | None:
    if report is None or report.under != under:
        return None
    questions = (
        column(
            message(each.text),
            select(
                "Your answer",
                dict(each.choices),
                report.answers.get(option),
                uploading.answer(option),
            ),
        )
        for option, each in report.asked.items()
    )
    return column(
        *questions,
        report.error and message(report.error, "error"),
        _result(report.result) if report.result and not report.doubt else None,
    )


def _result(result: Result) -> Markup:
    choices = (
        select(each.text, dict(each.choices), each.chosen, uploading.answer(option))
        for option, each in result.columns.items()
    )
    return join(
        message(result.totals, "success"),
        column(*(say(notice, "note") for notice in result.notices)),
        bool(result.first_links) and table(("First links", "Weight"), result.first_links),
        *choices,
    )
