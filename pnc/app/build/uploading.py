"""What a visitor does with an upload: giving files, answering questions and mending the plan."""

import base64
from typing import Literal

from pnc.app.build.draft import Box, File, Pair, Report, current_draft
from pnc.app.build.reading import is_untouched, merges_that_still_apply, read
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.downloads import download_action
from pnc.formats.options import Role
from pnc.formats.writers import END_VALUES
from pnc.views.assets import ASSETS

Template = Literal["links.csv", "matrix.csv", "consumers.csv"]
ROWS = "rows"  # the field that is pasted into
_TABLE_OPTIONS = ("value_column", "unmatched")


@action("give network")
def give_network(context: Context, name: str = "", value: str = "") -> None:
    _give_network(context, name, value, "file")


@action("read rows")
def read_rows(context: Context) -> None:
    rows, draft = context.request.fields.get(ROWS, ""), current_draft(context)
    if rows.strip():
        _give_network(context, "Pasted table", base64.b64encode(rows.encode()).decode(), "paste")
    elif draft.report and draft.report.network and draft.report.network.box == "paste":
        draft.report = None


def _give_network(context: Context, name: str, content: str, box: Box) -> None:
    draft, file = current_draft(context), File(name, content, box)
    report = draft.report
    if not (report and report.network == file and report.is_read and is_untouched(context, report)):
        draft.report = Report(file, box, context.work.opening)
        read(context, draft.report)


@action("give values")
def give_values(context: Context, name: str = "", value: str = "") -> None:
    """The table joins the file that is being read, or else the open network."""
    draft = current_draft(context)
    draft.table, report = File(name, value, "values"), draft.report
    is_waiting = report and (report.asked or report.doubt) and not report.made
    if report and report.network and (is_waiting or is_untouched(context, report)):
        report.forget(*_TABLE_OPTIONS)
        report.under = "values"
    else:
        report = draft.report = Report(None, "values", context.work.opening)
    read(context, report)


@action("forget values")
def forget_values(context: Context) -> None:
    """The open network stays as it is."""
    draft = current_draft(context)
    draft.table, report = None, draft.report
    if report and report.network and not report.made:  # the table may have held it up
        report.forget(*_TABLE_OPTIONS)
        report.under = report.network.box
        read(context, report)
    else:
        draft.report = None  # its figures and notices took the table into account


@action("dismiss upload")
def dismiss(context: Context) -> None:
    current_draft(context).report = None


@action("answer")
def answer(context: Context, option: str, value: str = "") -> None:
    report = current_draft(context).report
    if report and report.answers.get(option) != value:
        report.answers[option] = value
        read(context, report)


@action("set role")
def set_role(context: Context, column: int, value: Role = "ignore") -> None:
    draft, role = current_draft(context), value
    report = draft.report
    titles = {each.place: each.title for each in report.columns} if report else {}
    if not report or column not in titles or (was := report.roles[column]) == role:
        return
    is_single = (
        role == "person"
        or (role == "weight" and report.roles.count("friend") == 1)
        or (role == "value" and titles[column] not in END_VALUES)
    )
    if is_single:  # so it moves here, and the two ends change places
        left: Role = "friend" if (was, role) == ("friend", "person") else "ignore"
        report.roles = [left if each == role else each for each in report.roles]
    report.roles[column] = role
    report.forget("table", "weight_column", *([] if draft.table else ["value_column"]))
    report.answers["roles"] = ",".join(report.roles)
    report.merges = merges_that_still_apply(context, report)
    read(context, report)


@action("merge names")
def merge_names(context: Context, pairs: list[Pair], merge: bool) -> None:
    if report := current_draft(context).report:
        given = set(pairs)
        others = [pair for pair in report.merges if pair not in given]
        if (merges := [*others, *(pairs if merge else ())]) != report.merges:
            report.merges = merges
            read(context, report)


@action("accept upload")
def accept(context: Context) -> None:
    if (report := current_draft(context).report) and report.doubt and report.result:
        report.doubt = ""
        read(context, report)


@download_action("download template")
def download_template(context: Context, name: Template) -> tuple[str, bytes]:
    return name, (ASSETS / "templates" / name).read_bytes()
