"""Reading a draft's files with its answers, and writing the outcome into its report."""

import base64
import copy
import hashlib
from dataclasses import fields, replace
from itertools import islice

from pnc.app.build.draft import Asked, Column, Draft, File, Pair, Report, Result
from pnc.app.shared.context import Context
from pnc.app.shared.messages import new_id
from pnc.files import Opened, add_values, open_bytes
from pnc.formats import NoLinks, Question, Reading, ReadOptions
from pnc.formats.alike import merge_option
from pnc.formats.options import Preview, Unsure, preview_of
from pnc.model.amounts import brief_amount
from pnc.model.errors import PncError, quoted
from pnc.model.market import parts
from pnc.scenario import Scenario
from pnc.views.charts import GREY
from pnc.views.narration import counted, figure
from pnc.views.thumbnail import thumbnail

PICTURED_PARTS = 2_000  # consumers and links
_NO_LINKS = (
    "This table lists consumers and has no links. To give its values to your network, "
    "upload it as the table of values."
)


def read(context: Context, report: Report) -> None:
    """Read the files. The open network changes unless there is a question, a doubt or an error."""
    report.result, report.error = None, ""
    try:
        options = replace(_options(report), merge=merge_option(report.merges) or None)
        if report.network:
            _read_network(context, report, report.network, options)
        elif table := context.state(Draft).table:
            data = _data(table)
            worker = context.services.worker(parts(context.scenario.market), len(data))
            opened = worker(add_values, context.scenario, data, options)
            context.network.edit(opened.scenario)
            report.result = _result(context, report, opened, [])
    except Unsure as unsure:  # try its proposal, and show what that gives
        report.doubt = unsure.reason
        report.answers[unsure.option] = unsure.choices[0][0]
        read(context, report)
    except Question as question:
        _show_columns(report, preview_of(question))
        report.asked[question.option] = Asked(question.text, list(question.choices))
        report.answers.pop(question.option, None)
    except PncError as error:
        _show_columns(report, preview_of(error))
        problem = _NO_LINKS if isinstance(error, NoLinks) else error
        report.error = f"{problem} Your network is as it was."


def is_untouched(context: Context, report: Report) -> bool:
    """Whether the open network is just as this report's last reading left it."""
    return report.made == _signature(context.scenario)


def merges_that_still_apply(context: Context, report: Report) -> list[Pair]:
    """Other roles may leave a name out, and merging a name that isn't there is refused."""
    if not (report.merges and report.network):
        return []
    try:
        opened, _ = _open_with_table(context, report, report.network, _options(report))
    except PncError:
        return []
    return [pair for pair in report.merges if pair in opened.reading.alike]


def _signature(scenario: Scenario) -> str:
    return f"{scenario.market.fingerprint} {hash(scenario.positions)} {scenario.title}"


def _options(report: Report) -> ReadOptions:
    return ReadOptions(**{each.name: report.answers.get(each.name) for each in fields(ReadOptions)})


def _read_network(context: Context, report: Report, file: File, options: ReadOptions) -> None:
    opened, notices = _open_with_table(context, report, file, options)
    _show_columns(report, opened.reading.preview)
    if not report.doubt:
        scenario = context.results.placed(opened.scenario)
        if is_untouched(context, report):  # so a second reading takes the first one's place
            context.network.edit(scenario)
            context.work.opening = new_id()  # everybody may have moved
        else:
            if report.made and context.work.network.key:
                notices.append("The file was read afresh. Your edited version is in My networks.")
            context.network.open(scenario)
        report.opening, report.made = context.work.opening, _signature(context.scenario)
    report.result = _result(context, report, opened, notices)


def _open_with_table(
    context: Context, report: Report, file: File, options: ReadOptions
) -> tuple[Opened, list[str]]:
    """The network with the draft's table of values, or else with a notice that it has not."""
    table = context.state(Draft).table
    if table is None or report.under == "values":
        return _open(context, file, options, table), []
    # The table was given for an earlier network, and may have nothing to do with this one.
    alone = joined = _open(context, file, replace(options, value_column=None))
    if not (alone.is_scenario or alone.scenario.market.total_intrinsic):
        try:
            joined = _open(context, file, options, table)
        except Question as question:
            if question.option != "unmatched" or "match" in dict(question.choices):
                raise
        except PncError:
            pass
    if joined is not alone and _changes_somebody(alone, joined):
        return joined, []
    return alone, [f"The table of values “{table.name}” was not applied to this file."]


def _changes_somebody(alone: Opened, joined: Opened) -> bool:
    before, after = (
        dict(zip(market.names, market.amounts(market.intrinsic), strict=True))
        for market in (alone.scenario.market, joined.scenario.market)
    )
    return any(after.get(name) != value for name, value in before.items())


def _open(context: Context, file: File, options: ReadOptions, table: File | None = None) -> Opened:
    """What the files give, or the question that they raise, is cached by their hashes."""
    data, values = _data(file), _data(table) if table else None

    def attempt() -> Opened | Question:
        worker = context.services.worker(file_bytes=len(data) + len(values or b""))
        try:
            return worker(open_bytes, data, file.name, options, values)
        except Question as question:
            return copy.copy(question)  # without the traceback, which holds the files

    hashes = (None if each is None else hashlib.blake2b(each).digest() for each in (data, values))
    outcome = context.results.cache.get(None, ("upload", *hashes, file.name, options), attempt)
    if isinstance(outcome, Question):
        raise copy.copy(outcome)
    return outcome


def _data(file: File) -> bytes:
    try:
        return base64.b64decode(file.base64, validate=True)
    except ValueError:
        raise PncError(f"{quoted(file.name)} did not arrive whole. Choose it again.") from None


def _show_columns(report: Report, preview: Preview | None) -> None:
    """The columns in use come first, and then none moves while its role is being changed."""
    if preview:
        places = [each.place for each in report.columns]
        if set(places) != set(preview.titles):
            places = sorted(preview.titles, key=lambda at: preview.roles[at] == "ignore")
        report.roles = list(preview.roles)
        report.columns = [Column(at, preview.titles[at], preview.cells[at]) for at in places]


def _result(context: Context, report: Report, opened: Opened, notices: list[str]) -> Result:
    reading, market = opened.reading, opened.reading.market
    people = counted(market.consumers, "consumer", "consumers")
    links = counted(market.links, "link", "links")
    intrinsic = figure(market.total_intrinsic)
    totals = f"Read the table of values. Total intrinsic value {intrinsic}, over {people}."
    if report.network:
        totals = (
            f"Read {people} and {links} ({reading.format}). "
            f"Total weight {figure(market.total_weight)}; total intrinsic value {intrinsic}."
        )
    first = islice(market.named_links(), 3) if report.network and not report.columns else ()
    is_pictured = report.columns and 0 < market.links + len(market.names) <= PICTURED_PARTS
    return Result(
        totals=totals,
        counts=f"{people}, {links}",
        notices=[*notices, *reading.notices],
        first_links=[(f"{a} – {b}", brief_amount(weight)) for a, b, weight in first],
        columns=_column_choices(report, reading),
        alike=list(reading.alike),
        picture=thumbnail(context.results.placed(opened.scenario), GREY) if is_pictured else "",
    )


def _column_choices(report: Report, reading: Reading) -> dict[str, Asked]:
    """Where else weights and values could come from, unless a role or a question settles that."""
    titles, choices = {each.title for each in report.columns}, {}
    if reading.weight_columns and not report.columns:
        choices["weight_column"] = _choice(
            "weights", reading.weight_columns, reading.weight_column, "No column: all weigh 1"
        )
    if not titles.issuperset(reading.value_columns):
        choices["value_column"] = _choice(
            "intrinsic values", reading.value_columns, reading.value_column, "No column"
        )
    return {option: each for option, each in choices.items() if option not in report.asked}


def _choice(amounts: str, columns: tuple[str, ...], used: str | None, without: str) -> Asked:
    names = (*columns, used) if used else columns
    words = {name: f"Column {name}" if name.isdecimal() else name for name in names}
    return Asked(f"Take {amounts} from", [*(words | {"none": without}).items()], used or "none")
