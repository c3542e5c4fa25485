"""Merging the rows that list one pair of consumers."""

from collections.abc import Callable
from fractions import Fraction

import numpy as np

from pnc.formats.draft import Draft
from pnc.formats.numerals import Amount
from pnc.formats.options import Question
from pnc.formats.wording import counted
from pnc.model.amounts import brief_amount
from pnc.model.errors import PncError
from pnc.model.limits import MAX_DIGITS, check_size
from pnc.model.market import Array


def _total(weights: list[Amount]) -> Amount:
    total = weights[0]
    for weight in weights[1:]:
        total += weight
        if total.denominator.bit_length() > 4 * MAX_DIGITS:
            raise PncError("The weights of a repeated pair add up to too many digits. Round them.")
    return total


RULES: dict[str, tuple[Callable[[list[Amount]], Amount], str]] = {
    "sum": (_total, "Add them up"),
    "max": (max, "Keep the largest"),
    "min": (min, "Keep the smallest"),
    "mean": (lambda weights: Fraction(_total(weights), len(weights)), "Take their mean"),
}


def merge_repeats(draft: Draft, rows: Array, weights: Array, rule: str | None) -> Array:
    """The first of `rows` for each pair. Its entry in `weights` becomes the pair's weight."""
    a, b = np.frombuffer(draft.ends, dtype=np.intc).reshape(-1, 2)[rows].T
    pairs = np.minimum(a, b).astype(np.int64) * len(draft.names) + np.maximum(a, b)
    order = np.argsort(pairs, kind="stable")
    pairs, rows, a = pairs[order], rows[order], a[order]
    again = np.flatnonzero(pairs[1:] == pairs[:-1]) + 1
    check_size(0, len(rows) - len(again))
    starts = np.delete(np.arange(len(rows)), again)
    if len(again):
        turned = a[again] != a[again - 1]
        expected = draft.is_matrix and not rule and turned.all()
        draft.directed |= bool(turned.any() and not expected)
        sizes = np.diff(starts, append=len(rows))
        merged = f"Merged the repeats of {counted(int((sizes > 1).sum()), 'pair')}"
        times = [column for column in draft.link_columns.values() if column.is_time]
        if rule or times:
            merge = RULES[rule or "sum"][0]
            for start, size in zip(starts[sizes > 1], sizes[sizes > 1], strict=True):
                weights[rows[start]] = merge(weights[rows[start : start + size]].tolist())
            why = "" if rule else f", since {times[0]} holds times"
            draft.notices.append(f"{merged}, taking the {rule or 'sum'} of the weights{why}.")
        else:
            _require_equal(draft, rows[again - 1], rows[again], weights)
            if not expected:
                draft.notices.append(f"{merged} listed with the same weight, which counts once.")
    return np.sort(rows[starts])


def _require_equal(draft: Draft, earlier: Array, later: Array, weights: Array) -> None:
    differing = np.flatnonzero(weights[earlier] != weights[later])
    if len(differing):
        example = differing[later[differing].argmin()]
        first, second = (
            f"{brief_amount(weights[row], 30)}{draft.where(row)}"
            for row in (earlier[example], later[example])
        )
        raise Question(
            "repeats",
            f"The link between {draft.pair(earlier[example])} is listed with different weights: "
            f"{first} and {second}. How should repeated pairs be merged?",
            [(rule, label) for rule, (_, label) in RULES.items()],
        )
