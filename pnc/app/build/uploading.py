"""What a visitor does with an upload: giving files, answering questions and mending the plan."""

import base64
from typing import Literal

from pnc.app.build.draft import Box, File, Pair, Report, current_draft
from pnc.app.build.reading import is_untouched, merges_that_still_apply, read
from pnc.app.shared.context import Action, Context
from pnc.app.shared.downloads import Download
from pnc.formats.options import Role
from pnc.formats.writers import END_VALUES
from pnc.views.assets import ASSETS

Template = Literal["links.csv", "matrix.csv", "consumers.csv"]
ROWS = "rows"  # the field that is pasted into
_TABLE_OPTIONS = ("value_column", "unmatched")


class GiveNetwork(Action, tag="give network"):
    name: str = ""
    value: str = ""

    def apply(self, context: Context) -> None:
        _give_network(context, self.name, self.value, "file")


class ReadRows(Action, tag="read rows"):
    def apply(self, context: Context) -> None:
        rows, draft = context.request.fields.get(ROWS, ""), current_draft(context)
        if rows.strip():
            _give_network(
                context, "Pasted table", base64.b64encode(rows.encode()).decode(), "paste"
            )
        elif draft.report and draft.report.network and draft.report.network.box == "paste":
            draft.report = None


def _give_network(context: Context, name: str, content: str, box: Box) -> None:
    draft, file = current_draft(context), File(name, content, box)
    report = draft.report
    if not (report and report.network == file and report.is_read and is_untouched(context, report)):
        draft.report = Report(file, box, context.work.opening)
        read(context, draft.report)


class GiveValues(Action, tag="give values"):
    """The table joins the file that is being read, or else the open network."""

    name: str = ""
    value: str = ""

    def apply(self, context: Context) -> None:
        draft = current_draft(context)
        draft.table, report = File(self.name, self.value, "values"), draft.report
        is_waiting = report and (report.asked or report.doubt) and not report.made
        if report and report.network and (is_waiting or is_untouched(context, report)):
            report.forget(*_TABLE_OPTIONS)
            report.under = "values"
        else:
            report = draft.report = Report(None, "values", context.work.opening)
        read(context, report)


class ForgetValues(Action, tag="forget values"):
    """The open network stays as it is."""

    def apply(self, context: Context) -> None:
        draft = current_draft(context)
        draft.table, report = None, draft.report
        if report and report.network and not report.made:  # the table may have held it up
            report.forget(*_TABLE_OPTIONS)
            report.under = report.network.box
            read(context, report)
        else:
            draft.report = None  # its figures and notices took the table into account


class Dismiss(Action, tag="dismiss upload"):
    def apply(self, context: Context) -> None:
        current_draft(context).report = None


class Answer(Action, tag="answer"):
    option: str
    value: str = ""

    def apply(self, context: Context) -> None:
        report = current_draft(context).report
        if report and report.answers.get(self.option) != self.value:
            report.answers[self.option] = self.value
            read(context, report)


class SetRole(Action, tag="set role"):
    column: int
    value: Role = "ignore"

    def apply(self, context: Context) -> None:
        draft, role = current_draft(context), self.value
        report = draft.report
        titles = {each.place: each.title for each in report.columns} if report else {}
        if not report or self.column not in titles or (was := report.roles[self.column]) == role:
            return
        is_single = (
            role == "person"
            or (role == "weight" and report.roles.count("friend") == 1)
            or (role == "value" and titles[self.column] not in END_VALUES)
        )
        if is_single:  # so it moves here, and the two ends change places
            left: Role = "friend" if (was, role) == ("friend", "person") else "ignore"
            report.roles = [left if each == role else each for each in report.roles]
        report.roles[self.column] = role
        report.forget("table", "weight_column", *([] if draft.table else ["value_column"]))
        report.answers["roles"] = ",".join(report.roles)
        report.merges = merges_that_still_apply(context, report)
        read(context, report)


class MergeNames(Action, tag="merge names"):
    pairs: list[Pair]
    merge: bool

    def apply(self, context: Context) -> None:
        if report := current_draft(context).report:
            given = set(self.pairs)
            others = [pair for pair in report.merges if pair not in given]
            if (merges := [*others, *(self.pairs if self.merge else ())]) != report.merges:
                report.merges = merges
                read(context, report)


class Accept(Action, tag="accept upload"):
    def apply(self, context: Context) -> None:
        if (report := current_draft(context).report) and report.doubt and report.result:
            report.doubt = ""
            read(context, report)


class DownloadTemplate(Download, tag="download template"):
    name: Template

    def file(self, context: Context) -> tuple[str, bytes]:
        return self.name, (ASSETS / "templates" / self.name).read_bytes()


ACTIONS = (
    GiveNetwork,
    ReadRows,
    GiveValues,
    ForgetValues,
    Dismiss,
    Answer,
    SetRole,
    MergeNames,
    Accept,
    DownloadTemplate,
)
