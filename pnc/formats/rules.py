"""The step that ends every format: from what a file lists to a market."""

from collections.abc import Iterator
from itertools import compress

import numpy as np

from pnc.formats.alike import merge_names
from pnc.formats.columns import Column
from pnc.formats.draft import Draft
from pnc.formats.names import tidy, told_apart
from pnc.formats.numerals import Amount, read_amounts, restore_exact
from pnc.formats.options import Reading, ReadOptions
from pnc.formats.repeats import merge_repeats
from pnc.formats.weights import (
    amount_columns,
    check_values,
    chosen_column,
    row_weights,
    weight_column,
    which_values,
)
from pnc.formats.wording import counted, listed
from pnc.model.errors import PncError, quoted
from pnc.model.market import Array, Market


def finish(draft: Draft, options: ReadOptions) -> tuple[Reading, Iterator[tuple[str, int]]]:
    """The reading, and the place in it of each id in the file. Merged ids share one."""
    ends = np.frombuffer(draft.ends, dtype=np.intc).reshape(-1, 2)
    _name_consumers(draft)
    weighed_by = draft.weighed_by
    if not draft.preview:  # a table's plan has chosen already
        weighed_by = weight_column(draft.link_columns, options.weight_column, draft.notices)
    people = np.ones(len(draft.names), dtype=bool)
    weights = np.fromiter(row_weights(draft, weighed_by, options), object, len(ends))
    if draft.preview and not draft.is_matrix and _ends_with_total(draft, ends, weights, options):
        people[ends[-1]] = False
        ends, weights = ends[:-1], weights[:-1]
    _refuse_empty_ends(draft, ends)
    # A row from somebody to themselves with weight 0 declares them, so they are nobody's slip.
    zeros = ~weights.astype(bool)
    declared = set(ends[zeros & (ends[:, 0] == ends[:, 1]), 0].tolist())
    alike, merged = merge_names(draft, ends, declared, options.merge)
    people[[*draft.boxes, *merged]] = False
    rows = merge_repeats(draft, _real_links(draft, ends, zeros, people), weights, options.repeats)
    rows = rows[weights[rows].astype(bool)] if draft.zeros_count else rows
    if draft.directed:
        draft.notices.append("Direction was dropped: a link counts the same both ways.")
    valued_by = _value_column(draft, options.value_column)
    values = _node_values(draft, valued_by, options, merged)
    kept_weights = weights[rows].tolist()
    del weights
    kept = people.tolist()
    names, values = list(compress(draft.names, kept)), list(compress(values, kept))
    places = np.where(people, people.cumsum() - 1, -1)
    places[list(merged)] = places[list(merged.values())]
    reading = Reading(
        Market.build(names, values, places[ends[rows]], kept_weights),
        draft.format,
        tuple(draft.notices),
        tuple(column.name for column in amount_columns(draft.link_columns)),
        tuple(column.name for column in amount_columns(draft.node_columns)),
        weighed_by.name if weighed_by else None,
        valued_by.name if valued_by else None,
        draft.preview,
        alike,
        is_survey=draft.is_survey,
    )
    ids = zip(map(tidy, draft.places), places.tolist(), strict=True)
    return reading, ((key, place) for key, place in ids if place >= 0)


def _ends_with_total(draft: Draft, ends: Array, weights: Array, options: ReadOptions) -> bool:
    """Whether the last row names nobody known, and is the sum of the others or lacks an end."""
    if len(ends) < 3 or not weights[-1] or np.isin(ends[:-1], ends[-1]).any():
        return False
    names, is_sum = [draft.names[place] for place in ends[-1]], weights[-1] == weights[:-1].sum()
    row = quoted(" ".join(names).strip())
    problem = f"The last row, {row}, has an empty end or the others' sum, like a total."
    if all(names) and not (is_sum and len(ends) > 4):
        return False
    if (all(names) or not is_sum) and options.keeps_extras(problem):
        return False
    draft.notices.append(f"Skipped the total{draft.where(len(ends) - 1)}.")
    return True


def _refuse_empty_ends(draft: Draft, ends: Array) -> None:
    nameless = [place for place, name in enumerate(draft.names) if not name]
    for row in np.flatnonzero(np.isin(ends, nameless).any(axis=1))[:1].tolist():
        other = "".join(draft.names[place] for place in ends[row])
        if not other:
            raise PncError(f"The link{draft.where(row)} has two empty ends.")
        raise PncError(
            f"The link{draft.where(row)} has an empty end to fill in, beside {quoted(other)}."
        )


def _name_consumers(draft: Draft) -> None:
    draft.names, shared = told_apart(draft.names, list(draft.places))
    if shared:
        draft.notices.append(
            f"Different nodes share a label, so their ids were added to it: {listed(shared)}."
        )
    if draft.declares_nodes and not all(draft.declared):
        added = [name for name, known in zip(draft.names, draft.declared, strict=True) if not known]
        draft.notices.append(
            f"Added {counted(len(added), 'undeclared node')} that links name: {listed(added)}."
        )
    if boxes := [draft.names[place] for place in sorted(draft.boxes)]:
        draft.notices.append(f"Left out group boxes, which are not consumers: {listed(boxes)}.")


def _real_links(draft: Draft, ends: Array, zeros: Array, people: Array) -> Array:
    kept = ~zeros | (ends[:, 0] != ends[:, 1])
    for dropped, noun, why in (
        (zeros & (not draft.zeros_count), "row", " with weight 0, which means no link"),
        (ends[:, 0] == ends[:, 1], "self-loop", ""),
        (~people[ends].all(axis=1), "link", " to a group box"),
    ):
        if count := int((dropped & kept).sum()):
            draft.notices.append(f"Dropped {counted(count, noun)}{why}.")
            kept &= ~dropped
    return np.flatnonzero(kept)


def _value_column(draft: Draft, choice: str | None) -> Column | None:
    columns = draft.node_columns
    if choice and not draft.answered:  # a survey's plan has followed the option
        return chosen_column(columns, choice, which_values)
    column = draft.valued_by if draft.is_table else next(iter(columns.titled("intrinsic")), None)
    if column and draft.answered:
        draft.notices.append(f"Took the intrinsic values from {column}.")
    if column is None and (unused := columns.titled("value")) and unused[0].is_numeric:
        draft.notices.append(f"{unused[0]} is not taken as the intrinsic value unless you pick it.")
    return column


def _node_values(
    draft: Draft, column: Column | None, options: ReadOptions, merged: dict[int, int]
) -> list[Amount]:
    if column is None:
        return [0] * len(draft.names)

    def describe(place: int) -> str:
        return f"The intrinsic value ({column}) of {quoted(draft.names[place])}"

    if draft.answered:
        check_values(column, describe, options)
    values = read_amounts(
        column, len(draft.names), describe, options.decimal, draft.separator, draft.notices
    )
    if exact := draft.node_columns.get(f"{column.title}_exact"):
        restore_exact(values, exact, draft.notices)
    own = list(values)
    for place, _ in column if merged else ():  # in the file's order, so the last one counts
        values[merged.get(place, place)] = own[place]
    if without := [
        draft.names[place]
        for place, value in enumerate(values)
        if value is None and place not in draft.boxes and place not in merged and draft.names[place]
    ]:
        draft.notices.append(f"Gave the value 0 to those with no {column}: {listed(without)}.")
    return [value or 0 for value in values]
