"""What a draft's files give with its answers and corrections. Nothing here changes anything."""

import base64
import copy
import hashlib
from collections.abc import Callable, Iterator
from dataclasses import fields, replace
from typing import Any

from pnc import editing
from pnc.app.build.draft import Draft, File, Pair
from pnc.app.shared.context import Context
from pnc.files import Opened, add_values, open_bytes
from pnc.formats import ReadOptions
from pnc.formats.alike import ALL, NONE, merge_option
from pnc.formats.options import Preview, option_of, preview_of
from pnc.model.errors import PncError
from pnc.model.market import parts

Outcome = Opened | PncError  # which may be a Question


def read(context: Context, draft: Draft) -> Outcome:
    """The draft's network, or else what holds it up. Each reading is cached by hash."""
    try:
        options = _options(draft)
        outcome = _read_files(context, draft, options)
        if isinstance(outcome, Opened) and (merges := list(_merges(outcome, draft))):
            answered = {ALL: merge_option(outcome.reading.alike), NONE: ""}.get(
                options.merge or NONE, options.merge
            )
            options = replace(options, merge=_joined(answered, merge_option(merges)))
            outcome = _read_files(context, draft, options)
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


def _options(draft: Draft) -> ReadOptions:
    given = draft.corrections | {each.option: each.value for each in draft.answers}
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


def _read_files(context: Context, draft: Draft, options: ReadOptions) -> Outcome:
    network, values = draft.network, draft.values
    hashes = [each and hashlib.blake2b(_text(each).encode()).digest() for each in (network, values)]
    onto = None if network else replace(context.scenario, step=0)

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
