"""What a draft's files give with its answers and corrections. Nothing here changes anything."""

import base64
import copy
import hashlib
from collections.abc import Callable, Iterator
from dataclasses import fields, replace
from typing import Any

from pnc import editing, formats
from pnc.app.build.draft import TABLE_COLUMN, Draft, File, Pair
from pnc.app.shared.context import Context
from pnc.decoding import is_unicode
from pnc.files import Opened, add_values, open_bytes
from pnc.formats import Question, ReadOptions
from pnc.formats.alike import ALL, NONE, merge_option
from pnc.formats.options import Preview, option_of, preview_of
from pnc.model.errors import PncError
from pnc.model.market import parts
from pnc.scenario import Scenario

Outcome = Opened | PncError  # which may be a Question


def read(context: Context, draft: Draft) -> Outcome:
    """The draft's network, or else what holds it up. Each reading is cached by hash.

    The network's own questions come first, so it is the same whenever a table of values joins.
    """
    own = read_without_table(context, draft)
    if isinstance(own, Question):
        return own
    if isinstance(own, Opened) and _has_chosen_values_without_role(draft, own):
        return _table_onto(context, draft)
    return _read_corrected(context, draft, own)


def read_without_table(context: Context, draft: Draft) -> Outcome | None:
    """What the network's file gives by itself. None unless the draft has both files."""
    if not (draft.network and draft.values):
        return None
    alone = copy.copy(draft)
    alone.set_values(None)
    if "encoding" in draft.corrections and is_unicode(detected(context, draft.network)):
        alone.forget("encoding")  # it was chosen for the table
    return _read_corrected(context, alone, None)


def detected(context: Context, file: File) -> str | None:
    """The file's encoding if nobody chooses one. None for a workbook, and "" if none is found."""
    try:
        return context.results.cache.get(
            None, ("encoding", _hash(file)), lambda: _detect(context, _bytes(file))
        )
    except PncError:
        return ""


def _detect(context: Context, data: bytes) -> str | None:
    return context.services.worker(0, len(data))(_encoding_of, data)


def _encoding_of(data: bytes) -> str | None:
    try:
        return formats.content(data)[1]
    except PncError:
        return ""


def _has_chosen_values_without_role(draft: Draft, own: Opened) -> bool:
    """As from a graph file's attribute, or a workbook's second sheet."""
    rows = own.reading.preview
    is_chosen = draft.given().get("value_column", "none") != "none"
    return is_chosen and not (rows and "value" in rows.roles)


def _table_onto(context: Context, draft: Draft) -> Outcome:
    """Apply the table to the finished network, by its names, and only then make the renames."""
    unrenamed, table = copy.copy(draft), copy.copy(draft)
    unrenamed.renames, table.network = [], None
    if draft.values and is_unicode(detected(context, draft.values)):
        table.forget("encoding")
    own = read_without_table(context, unrenamed)
    added = own if isinstance(own, PncError) else _read_corrected(context, table, own)
    if not (isinstance(own, Opened) and isinstance(added, Opened)):
        return added
    reading = replace(
        own.reading,
        market=added.reading.market,
        notices=(*own.reading.notices, *added.reading.notices),
        value_columns=added.reading.value_columns,
        value_column=added.reading.value_column,
    )
    return replace(added, reading=reading)


def _read_corrected(context: Context, draft: Draft, own: Outcome | None) -> Outcome:
    base = own.scenario if isinstance(own, Opened) else context.scenario
    onto = None if draft.network else replace(base, step=0)
    try:
        options = _options(draft, own)
        outcome = _read_files(context, draft, options, onto)
        if isinstance(outcome, Opened) and (merges := list(_merges(outcome, draft))):
            answered = {ALL: merge_option(outcome.reading.alike), NONE: ""}.get(
                options.merge or NONE, options.merge
            )
            options = replace(options, merge=_joined(answered, merge_option(merges)))
            outcome = _read_files(context, draft, options, onto)
        if isinstance(outcome, Opened) and draft.renames:
            outcome = _cached_renames(context, outcome, tuple(draft.renames))
    except PncError as error:
        return error
    if isinstance(outcome, PncError):
        return outcome
    scenario = outcome.scenario
    title = scenario.title if draft.title is None else draft.title
    is_survey = scenario.is_survey if draft.is_private is None else draft.is_private
    return replace(outcome, scenario=replace(scenario, title=title, is_survey=is_survey))


def preview(outcome: Outcome) -> Preview | None:
    """The first rows of a table, even of one that was refused."""
    return outcome.reading.preview if isinstance(outcome, Opened) else preview_of(outcome)


def _options(draft: Draft, own: Outcome | None) -> ReadOptions:
    given = draft.given()
    if draft.values:  # which takes the option value_column, so the survey's choice becomes a role
        rows = preview(own) if given.pop("value_column", None) and own else None
        if rows and "value" in rows.roles:
            given |= {"roles": ",".join(rows.roles), "table": rows.layout}
        if TABLE_COLUMN in given:
            given["value_column"] = given[TABLE_COLUMN]
    options = ReadOptions(**{each.name: given.get(each.name) for each in fields(ReadOptions)})
    if draft.nobody:
        return replace(options, blank=_joined(options.blank, option_of(draft.nobody)))
    return options


def _joined(*lists: str | None) -> str:
    return ",".join(filter(None, lists))


def _merges(opened: Opened, draft: Draft) -> Iterator[Pair]:
    """The renames that merge two of the network file's people, by their names in the file.

    Those without links are left to `_renamed`, since they may be from the table of values.
    """
    if not (draft.renames and draft.network):
        return
    market = opened.scenario.market
    linked = (market.names[place] for place in set(market.ends.ravel().tolist()))
    in_file = {name: name for name in linked}  # by the name that is shown
    for old, new in draft.renames:
        if name := in_file.pop(old, None):
            if new in in_file:
                yield name, in_file[new]
            in_file.setdefault(new, name)


def _cached_renames(context: Context, opened: Opened, renames: tuple[Pair, ...]) -> Opened:
    market, worker = opened.scenario.market, context.results.worker(opened.scenario.market)
    scenario, notices = context.results.cache.get(
        market,
        ("renames", opened.scenario, renames),
        lambda: worker(editing.renamed, opened.scenario, renames),
    )
    reading = replace(opened.reading, notices=(*opened.reading.notices, *notices))
    return replace(opened, scenario=scenario, reading=reading)


def _read_files(
    context: Context, draft: Draft, options: ReadOptions, onto: Scenario | None
) -> Outcome:
    network, values = draft.network, draft.values
    hashes = [each and _hash(each) for each in (network, values)]

    def attempt() -> Outcome:
        data, table = (_bytes(each) if each else None for each in (network, values))
        size = len(data or b"") + len(table or b"")
        worker = context.services.worker(parts(onto.market) if onto else 0, size)
        if network:
            return worker(_try_reader, open_bytes, data, network.name, options, table)
        return worker(_try_reader, add_values, onto, table or b"", options)

    key = "upload", *hashes, network and network.name, onto, options
    return context.results.cache.get(onto.market if onto else None, key, attempt)


def _try_reader(reader: Callable[..., Opened], *arguments: Any) -> Outcome:
    """A refusal is returned, so that it is cached too. A worker's own failure is not."""
    try:
        return reader(*arguments)
    except PncError as error:
        return copy.copy(error)  # without the traceback, which holds the files


def _hash(file: File) -> bytes:
    return hashlib.blake2b(_text(file).encode()).digest()


def _text(file: File) -> str:
    if file.base64 is None:
        raise PncError(
            f"“{file.name}” is too large for this browser to keep over a reload. Choose it again."
        )
    return file.base64


def _bytes(file: File) -> bytes:
    try:
        return base64.b64decode(_text(file), validate=True)
    except ValueError:
        raise PncError(f"“{file.name}” did not arrive whole. Choose it again.") from None
