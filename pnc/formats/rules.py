"""The step that ends every format: from what a file lists to a market."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from pnc.formats.alike import merge_names
from pnc.formats.columns import Column
from pnc.formats.draft import Draft
from pnc.formats.names import tidy, told_apart
from pnc.formats.numerals import Amount, read_amounts, restore_exact
from pnc.formats.options import Preview, Question, Reading, ReadOptions, Role
from pnc.formats.repeats import merge_repeats
from pnc.formats.weights import row_weights, weight_choices, weight_column
from pnc.formats.wording import counted, listed
from pnc.model.errors import PncError, quoted
from pnc.model.market import Array, Market


def finish(draft: Draft, options: ReadOptions) -> tuple[Reading, list[str]]:
    """The reading, and the id that the file gives each of its consumers."""
    ends = np.frombuffer(draft.ends, dtype=np.intc).reshape(-1, 2)
    _refuse_empty_ends(draft, ends)
    _name_consumers(draft)
    alike, merged = merge_names(draft, ends, options.merge)
    people = np.ones(len(draft.names), dtype=bool)
    people[[*draft.boxes, *merged]] = False
    weighed_by = weight_column(draft, options.weight_column)
    draft.preview = _with_role(draft.preview, "weight", weighed_by, draft.link_columns.values())
    weights = np.array(row_weights(draft, weighed_by, options), dtype=object)
    rows = merge_repeats(draft, _real_links(draft, ends, weights, people), weights, options.repeats)
    if draft.directed:
        draft.notices.append("Direction was dropped: a link counts the same both ways.")
    valued_by = _value_column(draft, options.value_column)
    draft.preview = _with_role(draft.preview, "value", valued_by, draft.node_columns.values())
    values = _node_values(draft, valued_by, options, merged)
    kept_weights = weights[rows].tolist()
    del weights
    market = Market.build(draft.names, values, ends[rows], kept_weights)
    reading = Reading(
        market.keeping(people) if draft.boxes or merged else market,
        draft.format,
        tuple(draft.notices),
        tuple(column.name for column in weight_choices(draft)),
        _value_choices(draft),
        weighed_by.name if weighed_by else None,
        valued_by.name if valued_by else None,
        draft.preview,
        alike,
        is_survey=bool(draft.answered),
    )
    return reading, [tidy(key) for key, place in draft.places.items() if people[place]]


def _with_role(
    preview: Preview | None, role: Role, chosen: Column | None, among: Iterable[Column]
) -> Preview | None:
    """The preview once a rule or an option has chosen one of these columns for the role."""
    if preview is None:
        return None
    roles = list(preview.roles)
    for column in among:
        if column.number and column.number <= len(roles):
            roles[column.number - 1] = role if column is chosen else "ignore"
    return replace(preview, roles=tuple(roles))


def _refuse_empty_ends(draft: Draft, ends: Array) -> None:
    nameless = [place for place, name in enumerate(draft.names) if not name]
    for row in np.flatnonzero(np.isin(ends, nameless).any(axis=1))[:1].tolist():
        other = "".join(draft.names[place] for place in ends[row])
        if not other:
            raise PncError(f"The link{draft.where(row)} has two empty ends.")
        raise PncError(
            f"The link{draft.where(row)} has an empty end; its other end is {quoted(other)}."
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


def _real_links(draft: Draft, ends: Array, weights: Array, people: Array) -> Array:
    # A row from somebody to themselves with weight 0 is how a table lists a loner.
    kept = weights.astype(bool) | (ends[:, 0] != ends[:, 1])
    for dropped, noun, why in (
        (~weights.astype(bool), "row", " with weight 0, which means no link"),
        (ends[:, 0] == ends[:, 1], "self-loop", ""),
        (~people[ends].all(axis=1), "link", " to a group box"),
    ):
        if count := int((dropped & kept).sum()):
            draft.notices.append(f"Dropped {counted(count, noun)}{why}.")
            kept &= ~dropped
    return np.flatnonzero(kept)


def _value_choices(draft: Draft) -> tuple[str, ...]:
    numeric = draft.node_columns.numeric()
    return tuple(column.name for column in numeric if not (column.is_id or column.is_time))


def _value_column(draft: Draft, choice: str | None) -> Column | None:
    columns = draft.node_columns
    if choice is None:
        column = (
            draft.valued_by if draft.is_table else next(iter(columns.titled("intrinsic")), None)
        )
        if column and draft.answered:
            draft.notices.append(f"Took the intrinsic values from {column}.")
        if column is None and (unused := columns.titled("value")) and unused[0].is_numeric:
            draft.notices.append(
                f"The nodes' {unused[0]} is not taken as the intrinsic value unless you pick it."
            )
    elif choice.strip().casefold() == "none":
        column = None
    elif (column := columns.picked(choice)) is None:
        raise which_values(f"The nodes have no attribute {quoted(choice)}.", _value_choices(draft))
    return column


def _node_values(
    draft: Draft, column: Column | None, options: ReadOptions, merged: dict[int, int]
) -> list[Amount]:
    if column is None:
        return [0] * len(draft.names)

    def describe(place: int) -> str:
        return f"The intrinsic value ({column}) of {quoted(draft.names[place])}"

    values = read_amounts(
        column, len(draft.names), describe, options.decimal, draft.separator, draft.notices
    )
    if exact := draft.node_columns.get(f"{column.title}_exact"):
        restore_exact(values, exact, draft.notices)
    for slip, meant in merged.items():
        values[meant] = values[slip] if values[meant] is None else values[meant]
    if without := [
        draft.names[place]
        for place, value in enumerate(values)
        if value is None and place not in draft.boxes and place not in merged
    ]:
        draft.notices.append(f"Gave the value 0 to nodes with no {column}: {listed(without)}.")
    return [value or 0 for value in values]


def which_values(problem: str, names: tuple[str, ...]) -> Question:
    return Question(
        "value_column",
        f"{problem} Which column holds the intrinsic values?",
        [*((name, name) for name in names[:30]), ("none", "None of them")],
    )
