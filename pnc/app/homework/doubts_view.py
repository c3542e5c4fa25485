"""What marking needs the lecturer to settle, and what they have settled."""

from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup

from pnc.app.homework import marking
from pnc.app.homework.marking import TOLD
from pnc.app.homework.records import Decision
from pnc.app.shared.controls import button, form, refusal, select, submit, text_field
from pnc.app.shared.html import column, el, folded, message, row, say
from pnc.formats import Question
from pnc.homework.marks import NONE, Doubt, Marking
from pnc.words import counted

MOST_SHOWN = 8  # doubts at once; the next ones come as these are settled


@dataclass(frozen=True)
class Doubts:
    key: str  # of the set
    table: str  # the digest of the answers whose rows these are

    def question(self, asked: Question) -> Markup:
        """One that stands in the way of all the marks."""
        choices = self._buttons(asked.text, asked.option, asked.choices)
        return column(el("h2", "One question before marking"), message(asked.text), row(*choices))

    def open(self, marked: Marking) -> Markup | None:
        doubts, missing = marked.doubts, marked.missing
        if not (doubts or missing):
            return None
        waiting = len(doubts) - MOST_SHOWN
        return column(
            bool(doubts) and el("h2", f"{counted(len(doubts), 'thing', 'things')} to settle"),
            refusal(marking.tell),
            column(*(self._doubt(each, marked) for each in doubts[:MOST_SHOWN])),
            waiting > 0 and say(f"{waiting:,} more will show as you settle these.", "note"),
            bool(missing) and _missing(missing),
        )

    def settled(self, decisions: Sequence[Decision]) -> Markup | None:
        lines = (
            row(
                say(each.says),
                button(
                    "Take it back",
                    marking.take_back(self.key, self.table, each.option, each.value),
                    look="quiet",
                ),
            )
            for each in reversed(decisions)
        )
        return folded(f"Your decisions ({len(decisions):,})", *lines) if decisions else None

    def _doubt(self, doubt: Doubt, marked: Marking) -> Markup:
        ways = self._buttons(doubt.text, doubt.option, doubt.choices)
        if doubt.prefix:
            tell = marking.tell(self.key, self.table, doubt.option, doubt.prefix, doubt.text)
            ways.append(form(tell, row(_field(doubt, marked), submit("OK", look="plain"))))
        else:
            rows = [(f"{each}={NONE}", f"Leave out row {each}") for each in doubt.rows]
            ways += self._buttons(doubt.text, "row", rows)
        # The name keeps the focus from passing to the button of the doubt that moves up.
        return el(
            "div", say(doubt.text), row(*ways), class_="pnc-doubt", data_pnc_name=doubt.text[:80]
        )

    def _buttons(self, text: str, option: str, choices: Sequence[tuple[str, str]]) -> list[Markup]:
        return [
            button(label, marking.settle(self.key, self.table, option, value, f"{text} → {label}"))
            for value, label in choices
        ]


def _field(doubt: Doubt, marked: Marking) -> Markup:
    if doubt.option == "means":
        return text_field("Or type what it means", "", TOLD + doubt.prefix, required=True)
    everyone = (each.student for each in marked.marks)
    names = {each: each for each in (*marked.missing, *everyone)}  # the likeliest first
    return select(f"Or say whose row {doubt.rows[0]} is", names, None, TOLD + doubt.prefix)


def _missing(students: Sequence[str]) -> Markup:
    who = counted(len(students), "student has", "students have")
    names = ", ".join(students)
    advice = say(
        "Their marks stay empty. If answers come late, give the newer table below.", "note"
    )
    if len(students) <= MOST_SHOWN:
        return column(message(f"{who} no answers: {names}."), advice)
    return column(message(f"{who} no answers."), advice, folded("Who they are", say(names)))
