"""The marks of all a set's tables together. Each student's come from the newest that has them."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from pnc.app.homework.decisions import ReadTable
from pnc.app.homework.records import Decision, Kept
from pnc.formats import Question
from pnc.formats.wording import listed
from pnc.homework.file import read_homework
from pnc.homework.homework import Homework
from pnc.homework.marking import mark
from pnc.homework.marks import Doubt, Mark, Marking
from pnc.homework.mistakes import advice
from pnc.homework.responses import Response
from pnc.story import Story


class Source(NamedTuple):
    """The table in which a doubt arose."""

    name: str
    table: ReadTable


class Marked(NamedTuple):
    marking: Marking
    sources: list[Source]  # one for each doubt
    mistakes: list[tuple[str, int]]  # with how many students share each, commonest first
    remarks: list[str]  # on what a newer table has changed


class Outcome(NamedTuple):
    result: Marked | Question  # the marks, or what must be asked first
    decisions: list[Decision]  # without those that are about no table in the set


def outcome_of(kept: Kept) -> Outcome:
    homework = read_homework(kept.file.encode())
    tables = [ReadTable(homework, each.content, kept.decisions) for each in kept.answers]
    decisions = [each for each in kept.decisions if any(each in one.followed for one in tables)]
    try:
        results = [
            (Source(each.name, table), mark(homework, each.content, table.options))
            for each, table in zip(kept.answers[::-1], tables[::-1], strict=True)
        ]
    except Question as question:
        return Outcome(question, decisions)
    return Outcome(_together(homework, results), decisions)


def _together(homework: Homework, results: Sequence[tuple[Source, Marking]]) -> Marked:
    (newest, whole), *older = results
    sources, remarks = [newest] * len(whole.doubts), []
    seen = list(newest.table.rows.values())
    for source, marking in older:
        if marking.questions != whole.questions:
            remarks.append(f"“{source.name}” is not marked, as it has other questions.")
            continue
        answered = [each for each in marking.marks if each.status != "missing"]
        pairs = [(new, old) for old in answered for new in whole.marks if _replaces(new, old)]
        if changed := [old.label for new, old in pairs if _differ(new, old)]:
            remarks.append(f"Newer answers replace those in “{source.name}”: {listed(changed, 8)}.")
        outdated = {row for _, old in pairs for row in old.rows}
        doubts = [d for d in marking.doubts if _is_open(d, source.table, outdated, seen)]
        marks = _with(whole.marks, [each for each in answered if outdated.isdisjoint(each.rows)])
        is_used = doubts or marks != whole.marks
        notices = [each for each in marking.notices if is_used and each not in whole.notices]
        whole = replace(
            whole,
            marks=marks,
            doubts=(*whole.doubts, *doubts),
            notices=(*whole.notices, *(f"In “{source.name}”: {each}" for each in notices)),
        )
        sources += [source] * len(doubts)
        seen += source.table.rows.values()
    for student in whole.shared:
        names = listed([each.name for each in whole.marks if each.student == student])
        remarks.append(
            f"{names} give the same variant, that of {student}, and each is marked against it. "
            "If one of them mistyped the number, remove that table and give a corrected one."
        )
    return Marked(whole, sources, _shared(whole, homework.variants[0].scenario.story), remarks)


def _replaces(new: Mark, old: Mark) -> bool:
    """Not if they are two people who give the same variant."""
    if new.student != old.student or new.status == "missing":
        return False
    return not (new.name and old.name) or new.name.casefold() == old.name.casefold()


def _with(marks: Sequence[Mark], more: Sequence[Mark]) -> tuple[Mark, ...]:
    """Still in the roster's order."""
    places = {each.student: place for place, each in enumerate(marks)}
    found = {each.student for each in more}
    rest = [each for each in marks if each.status != "missing" or each.student not in found]
    return tuple(sorted([*more, *rest], key=lambda each: places[each.student]))


def _differ(new: Mark, old: Mark) -> bool:
    typed = [[answer.typed for answer in each.answers] for each in (new, old)]
    return all(typed) and typed[0] != typed[1]


def _is_open(doubt: Doubt, table: ReadTable, outdated: set[int], newer: Sequence[Response]) -> bool:
    """False if a newer table answers for its student, or has its row, perhaps corrected."""
    old = table.rows[doubt.rows[0]]
    if doubt.option != "row":
        return old.row not in outdated
    return not any(
        each.typed == old.typed and (each.names == old.names or each.row == old.row)
        for each in newer
    )


def _shared(marking: Marking, story: Story) -> list[tuple[str, int]]:
    usual = advice(story).values()
    told = (" ".join(answer.feedback for answer in each.answers) for each in marking.marks)
    mistakes = Counter(words for feedback in told for words in usual if words in feedback)
    return [(words, count) for words, count in mistakes.most_common() if count > 1]
