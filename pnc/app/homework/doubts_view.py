"""What marking needs the lecturer to settle, and what they have settled."""

from collections.abc import Sequence

from markupsafe import Markup

from pnc.app.homework import marking
from pnc.app.homework.decisions import KEEP, ReadTable, about_question
from pnc.app.homework.marking import TOLD
from pnc.app.homework.options import QUESTION_NAMES
from pnc.app.homework.outcome import Marked
from pnc.app.homework.records import Decision
from pnc.app.shared.controls import button, form, refusal, select, shifting, submit, text_field
from pnc.app.shared.html import column, el, folded, message, row, say
from pnc.formats import Question
from pnc.formats.wording import listed
from pnc.homework.marks import NONE, RIGHT, WRONG, Doubt, Marking
from pnc.homework.responses import Response
from pnc.model.errors import quoted
from pnc.words import counted

MOST_SHOWN = 8  # doubts at once; the next ones come as these are settled


def question(key: str, asked: Question) -> Markup:
    """One that stands in the way of all the marks."""
    about, problem = about_question(asked), asked.text.removesuffix(" Which is it?")
    choices = (
        _button(key, label, Decision(asked.option, about, value, f"{problem} You chose: {label}."))
        for value, label in asked.choices
    )
    return shifting(el("h2", "One question before marking"), message(asked.text), row(*choices))


def unsettled(key: str, marked: Marked, names_tables: bool) -> Markup | None:
    doubts, missing = marked.marking.doubts, marked.marking.missing
    if not (doubts or missing):
        return None
    cards = (
        _card(key, doubt, table, marked.marking, name * names_tables)
        for doubt, (name, table) in zip(doubts[:MOST_SHOWN], marked.sources, strict=False)
    )
    waiting = len(doubts) - MOST_SHOWN
    return column(
        bool(doubts) and el("h2", f"{counted(len(doubts), 'thing', 'things')} to settle"),
        refusal(marking.tell),
        shifting(*cards),
        waiting > 0 and say(f"{waiting:,} more will show as you settle these.", "note"),
        bool(missing) and _missing(missing),
    )


def settled(key: str, decisions: Sequence[Decision]) -> Markup | None:
    """The latest in view, and the others in a fold."""
    if not decisions:
        return None

    def line(decision: Decision, lead: str = "") -> Markup:
        back = button("Take it back", marking.take_back(key, decision), "undo", "quiet")
        name = f"{decision.option} {decision.about}"
        return el("div", row(say(lead + decision.says), back), data_pnc_name=name)

    *earlier, last = decisions
    return shifting(
        line(last, "Last decided: "),
        bool(earlier)
        and folded(f"Earlier decisions ({len(earlier):,})", *map(line, reversed(earlier))),
    )


def _card(key: str, doubt: Doubt, table: ReadTable, marked: Marking, source: str) -> Markup:
    response, ways = table.rows[doubt.rows[0]], []
    is_repeated = doubt.kind == "repeated"
    # One rule for everybody is worth offering only if it settles several.
    if not is_repeated or sum(each.kind == "repeated" for each in marked.doubts) > 1:
        for choice, label in doubt.choices:
            about, value = table.about(doubt.option, choice)
            says = f"{_says(doubt, response, value) or label}."
            ways.append(_button(key, label, Decision(doubt.option, about, value, says)))
    if doubt.prefix:
        about, _ = table.about(doubt.option, doubt.prefix)
        begun = Decision(doubt.option, about, "", _says(doubt, response, "").strip())
        field = _field(doubt, marked, TOLD + about[0])
        ways.append(form(marking.tell(key, begun), row(field, submit("OK", look="plain"))))
    return el(
        "div",
        source and say(f"In “{source}”", "note"),
        say(doubt.text),
        is_repeated and column(*(_attempt(key, doubt, table, each) for each in doubt.rows[:10])),
        row(*ways),
        class_="pnc-doubt",
        data_pnc_name=doubt.text[:80],  # so the focus does not pass to the doubt that moves up
    )


def _attempt(key: str, doubt: Doubt, table: ReadTable, number: int) -> Markup:
    """One of a student's rows, to choose."""
    response, about = table.rows[number], [table.prints[str(each)] for each in doubt.rows]
    answers = [
        f"{QUESTION_NAMES[q]}: {typed[:60] or 'none'}" for q, typed in response.typed.items()
    ]
    which = f"of {response.time}" if response.time else listed(list(response.typed.values()))
    says = f"For {doubt.student}, the answers {which} count."
    where = ", ".join(filter(None, [f"Row {number}", response.time]))
    return row(
        el("p", el("b", where), el("br"), " · ".join(answers), class_="pnc-text"),
        _button(key, f"Mark row {number}", Decision(KEEP, about, table.prints[str(number)], says)),
    )


def _says(doubt: Doubt, response: Response, value: str) -> str:
    """What a choice decides, with no row number, as that may change."""
    if doubt.option == "means":
        verdict = f"is marked {value}" if value in (RIGHT, WRONG) else f"means {value}"
        return f"{doubt.student}'s {quoted(doubt.typed)} {verdict}"
    if doubt.option == "row":
        cells = listed(response.names or list(response.typed.values()))
        return f"The row with {cells} {'is left out' if value == NONE else f'counts for {value}'}"
    return f"{doubt.student} is marked against variant {value}" * (doubt.option == "variant")


def _button(key: str, label: str, decision: Decision) -> Markup:
    return button(label, marking.settle(key, decision))


def _field(doubt: Doubt, marked: Marking, name: str) -> Markup:
    if doubt.option == "means":
        return text_field("Or type what it means", "", name, required=True)
    everyone = (each.student for each in marked.marks)
    names = {each: each for each in (*marked.missing, *everyone)}  # the likeliest first
    return select(f"Or say whose row {doubt.rows[0]} is", names, None, name)


def _missing(students: Sequence[str]) -> Markup:
    who = counted(len(students), "student has", "students have")
    names = ", ".join(students)
    advice = say("Their marks stay empty. If answers come late, add them below.", "note")
    if len(students) <= MOST_SHOWN:
        return column(message(f"{who} no answers: {names}."), advice)
    return column(message(f"{who} no answers."), advice, folded("Who they are", say(names)))
