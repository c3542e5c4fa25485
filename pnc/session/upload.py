"""Reading the visitor's files, and the questions that they raise."""

from dataclasses import dataclass, field, replace
from functools import partial
from typing import TYPE_CHECKING, Literal

from pnc.files import Opened, add_values, open_bytes
from pnc.formats import NoLinks, Question, Reading, ReadOptions
from pnc.formats.alike import merge_option
from pnc.formats.options import Preview, Role, Unsure, preview_of
from pnc.formats.writers import END_VALUES
from pnc.model.errors import PncError
from pnc.pseudonyms import with_pseudonyms
from pnc.session.documents import Document
from pnc.session.message import Message
from pnc.views.charts import GREY
from pnc.views.thumbnail import thumbnail

if TYPE_CHECKING:
    from pnc.session.session import Session

Box = Literal["file", "paste", "values"]
PICTURED_PARTS = 2_000  # consumers and links


@dataclass(frozen=True)
class Source:
    box: Box
    name: str
    data: bytes


@dataclass
class Report:
    """One attempt to read, with the answers that it has been given."""

    network: Source | None  # None puts the table onto the network in hand
    under: Box  # the box that was filled last
    about: str  # the identity of the document that it made, or that was in hand when it began
    answers: dict[str, str] = field(default_factory=dict)
    asked: dict[str, Question] = field(default_factory=dict)
    reading: Reading | None = None
    made: str = ""  # the key of the document as it was read
    notices: list[str] = field(default_factory=list)
    error: str = ""
    preview: Preview | None = None  # of a table
    columns: list[int] = field(default_factory=list)  # of the preview, in the order shown
    merges: list[tuple[str, str]] = field(default_factory=list)  # each slip and the name meant
    doubt: str = ""  # why the work is not replaced until the visitor accepts the trial
    trial: Reading | None = None
    picture: str = ""


@dataclass
class Upload:
    table: Source | None = None  # of values
    report: Report | None = None
    received: int = 0  # tells the browser that a file has arrived
    emptied: int = 0  # counts the times that the network's box was to be emptied
    wiped: int = 0  # and the times that the boxes for pasting and for values were


def settle(session: "Session") -> None:
    report = session.upload.report
    if report and report.about != session.work.document.identity:
        session.upload.report = None  # it is about a network that has been replaced
        session.upload.emptied += 1


class GiveFile(Message, tag="give file"):
    box: Box
    name: str
    data: bytes

    def apply(self, session: "Session") -> None:
        upload, document = session.upload, session.work.document
        source, report = Source(self.box, self.name, self.data), upload.report
        upload.received += 1
        session.refused.pop(UploadLost, None)
        if report and report.network == source and report.made in ("", document.key):
            return  # leaving the paste box and pressing its button both send the rows
        if self.box != "values":
            report = Report(source, self.box, document.identity)
        else:
            upload.table = source
            waiting = report and report.asked and not report.made
            if report and report.network and (waiting or report.made == document.key):
                _forget_table_answers(report)
                report.under = "values"
            else:
                report = Report(None, "values", document.identity)
        upload.report = report
        _read(session, report)


class RemoveFile(Message, tag="remove file"):
    """Emptying a box leaves the network alone."""

    box: Box

    def apply(self, session: "Session") -> None:
        upload, report = session.upload, session.upload.report
        if self.box == "values":
            upload.table = None
        if report is None:
            return
        if self.box == "values" and report.network and not report.made:
            _forget_table_answers(report)  # the table may be what held the network up
            report.under = report.network.box
            _read(session, report)
        elif self.box in (report.under, report.network and report.network.box):
            upload.report = None


class Answer(Message, tag="answer"):
    option: str
    choice: str | None

    def apply(self, session: "Session") -> None:
        report = session.upload.report
        if report and report.answers.get(self.option) != self.choice:
            report.answers.pop(self.option, None)
            if self.choice:
                report.answers[self.option] = self.choice
            _read(session, report)


class SetRole(Message, tag="set role"):
    column: int
    role: Role

    def apply(self, session: "Session") -> None:
        report = session.upload.report
        if not (report and report.preview and 0 <= self.column < len(report.preview.roles)):
            return
        roles = list(report.preview.roles)
        if (was := roles[self.column]) == self.role:
            return
        is_single = (
            self.role == "person"
            or (self.role == "weight" and roles.count("friend") == 1)
            or (self.role == "value" and not _holds_end_values(report.preview, self.column))
        )
        if is_single:  # so it moves here, and the two ends change places
            left: Role = "friend" if (was, self.role) == ("friend", "person") else "ignore"
            roles = [left if role == self.role else role for role in roles]
        roles[self.column] = self.role
        settled = ["table", "weight_column", *([] if session.upload.table else ["value_column"])]
        for option in settled:
            report.answers.pop(option, None)
            report.asked.pop(option, None)
        report.answers["roles"] = ",".join(roles)
        report.merges = _merges_that_still_apply(session, report)
        report.preview = replace(report.preview, roles=tuple(roles))
        _read(session, report)


class MergeNames(Message, tag="merge names"):
    pairs: tuple[tuple[str, str], ...]
    merge: bool

    def apply(self, session: "Session") -> None:
        if report := session.upload.report:
            others = [pair for pair in report.merges if pair not in self.pairs]
            if (merges := [*others, *(self.pairs if self.merge else ())]) != report.merges:
                report.merges = merges
                _read(session, report)


class Accept(Message, tag="accept trial"):
    def apply(self, session: "Session") -> None:
        if (report := session.upload.report) and report.trial:
            report.doubt = ""
            _read(session, report)


class Dismiss(Message, tag="dismiss upload"):
    def apply(self, session: "Session") -> None:
        session.upload.report = None
        session.upload.emptied += 1


class UsePseudonyms(Message, tag="pseudonyms"):
    def apply(self, session: "Session") -> None:
        session.work.edit(
            session.results.porter(session.scenario.market)(with_pseudonyms, session.scenario)
        )
        Dismiss().apply(session)  # the report shows the real names, and so may the boxes
        session.upload.table = None
        session.upload.wiped += 1


class UploadLost(Message, tag="upload lost"):
    restarted: bool
    files: int  # how many the browser knew to have arrived

    def apply(self, session: "Session") -> None:
        if self.files != session.upload.received:
            return  # it came after all
        cause = "The server restarted" if self.restarted else "Upload was closed"
        raise PncError(f"{cause} before your file was read. Choose it again.")


def _holds_end_values(preview: Preview, column: int) -> bool:
    return preview.titles.get(column) in END_VALUES


def _forget_table_answers(report: Report) -> None:
    for option in ("value_column", "unmatched"):
        report.answers.pop(option, None)
        report.asked.pop(option, None)


def _merges_that_still_apply(session: "Session", report: Report) -> list[tuple[str, str]]:
    """Other roles may leave a name out, and merging a name that isn't there is refused."""
    if not (report.merges and report.network):
        return []
    try:
        alike = _open(session, report, report.network, ReadOptions(**report.answers)).reading.alike
    except PncError:
        return []
    return [pair for pair in report.merges if pair in alike]


def _read(session: "Session", report: Report) -> None:
    options = replace(ReadOptions(**report.answers), merge=merge_option(report.merges) or None)
    table = session.upload.table
    report.reading, report.notices, report.error = None, [], ""
    report.trial, report.picture = None, ""
    try:
        if report.network:
            opened = _open(session, report, report.network, options)
            _show_plan(session, report, opened)
            if report.doubt:
                report.trial = opened.reading
                return
            _load(session, report, opened)
        elif table:
            opened = session.services.porter(add_values, session.scenario, table.data, options)
            session.work.edit(opened.scenario)
        else:
            return
        document = session.work.document
        report.reading, report.about, report.made = opened.reading, document.identity, document.key
    except Unsure as unsure:  # try its proposal, and show what that gives
        report.doubt = unsure.reason
        report.answers[unsure.option] = unsure.choices[0][0]
        _read(session, report)
    except Question as question:
        _keep_preview(report, preview_of(question))
        report.asked[question.option] = question.with_traceback(None)
        report.answers.pop(question.option, None)
    except NoLinks as error:
        _keep_preview(report, preview_of(error))
        report.error = (
            "This table lists consumers and has no links. To give its values to your network, "
            "upload it as the table of values. Your network is as it was."
        )
    except PncError as error:
        _keep_preview(report, preview_of(error))
        report.error = f"{error} Your network is as it was."


def _keep_preview(report: Report, preview: Preview | None) -> None:
    """The columns in use come first, and then none moves while its role is being changed."""
    if preview:
        report.preview = preview
        if set(report.columns) != set(preview.titles):
            report.columns = sorted(preview.titles, key=lambda at: preview.roles[at] == "ignore")


def _show_plan(session: "Session", report: Report, opened: Opened) -> None:
    _keep_preview(report, opened.reading.preview)
    market = opened.scenario.market
    if report.preview and market.links + len(market.names) <= PICTURED_PARTS:
        report.picture = thumbnail(session.results.placed(opened.scenario), GREY)


def _open(session: "Session", report: Report, network: Source, options: ReadOptions) -> Opened:
    table, opening = session.upload.table, partial(session.services.porter, open_bytes)
    if table and report.under == "values":
        return opening(network.data, network.name, options, table.data)
    if table is None:
        return opening(network.data, network.name, options)
    # The table was given for an earlier network, and may have nothing to do with this one.
    alone = opening(network.data, network.name, replace(options, value_column=None))
    if not (alone.is_scenario or alone.scenario.market.total_intrinsic):
        try:
            joined = opening(network.data, network.name, options, table.data)
        except Question as question:
            if question.option != "unmatched" or "match" in dict(question.choices):
                raise
            joined = alone
        except PncError:
            joined = alone
        if _changes_somebody(alone, joined):
            return joined
    report.notices.append(f"The table of values “{table.name}” was not applied to this file.")
    return alone


def _changes_somebody(alone: Opened, joined: Opened) -> bool:
    before, after = (
        dict(zip(market.names, market.amounts(market.intrinsic), strict=True))
        for market in (alone.scenario.market, joined.scenario.market)
    )
    return any(after.get(name) != value for name, value in before.items())


def _load(session: "Session", report: Report, opened: Opened) -> None:
    held, document = session.work.document, Document.given(session.results.placed(opened.scenario))
    if report.made == held.key:  # a second reading of one file takes the first one's place
        document = replace(document, identity=held.identity)
    elif report.made:
        report.notices.append("The file was read afresh. Your edited version is in My networks.")
    session.work.load(document)
