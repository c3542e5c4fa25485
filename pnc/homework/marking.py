"""Marking a table of answers. Whatever is in doubt is put to the lecturer, never guessed."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from pnc.homework.columns import ABOUT
from pnc.homework.homework import Homework, Question, Variant
from pnc.homework.judging import correction, feedback, is_right, right_answer
from pnc.homework.marks import RIGHT, WRONG, Answer, Doubt, Mark, Marking, MarkOptions
from pnc.homework.owners import by_student, by_written_name
from pnc.homework.responses import Response, Responses, read_responses
from pnc.homework.students import Register
from pnc.homework.typed import Reading, read_prices, read_revenue
from pnc.model.amounts import brief_prices, format_prices
from pnc.model.errors import PncError, quoted
from pnc.words import listed as joined

_NO_OPTIONS = MarkOptions()


def mark(homework: Homework, answers: bytes, options: MarkOptions = _NO_OPTIONS) -> Marking:
    """Every student's mark. Raises formats.Question if the table cannot be read without asking."""
    responses = read_responses(answers, homework, options)
    _check(options, responses)
    doubts: list[Doubt] = []
    notices = responses.notices
    register = Register(homework.variants, {name for each in responses.rows for name in each.names})
    owned = by_student(homework, register, responses.rows, options, doubts, notices)
    marks = []
    people = (
        (own, variant, name, rows)
        for own, variant in enumerate(homework.variants, 1)
        for name, rows in by_written_name(register, owned[variant.student])
    )
    for own, variant, name, given in people:
        student, rows = variant.student, [each for each in given if any(each.typed.values())]
        numbers, out_of = tuple(each.row for each in rows), len(responses.questions)
        result = Mark(student, "missing", out_of, (), numbers, variant.id, variant.email, name)
        if not rows:
            marks.append(result)
        elif not (row := _chosen(variant, rows, options, doubts, notices)):
            marks.append(replace(result, status="repeated"))
        elif not (solved := _solved(register, own, row, options, doubts, notices)):
            marks.append(replace(result, status="swapped"))
        else:
            if solved != own:
                variant = replace(variant, scenario=homework.variants[solved - 1].scenario)
            judged = tuple(_answer(variant, row, each, options, doubts) for each in row.typed)
            is_open = any(each.verdict == "unread" for each in judged)
            marks.append(replace(result, status="unread" if is_open else "marked", answers=judged))
    notices += _warnings(marks, doubts)
    return Marking(responses.questions, tuple(marks), tuple(doubts), tuple(notices))


def _check(options: MarkOptions, responses: Responses) -> None:
    if options.repeats not in (None, "first", "last"):
        raise PncError(f"--repeats is {quoted(options.repeats)}; it must be first or last.")
    rows = {str(each.row) for each in responses.rows}
    for option, told in (("row", options.row), ("variant", options.variant)):
        for key in told.keys() - rows:
            raise PncError(f"--{option} names row {quoted(key)}, but the answers have no such row.")
    for key in options.means:
        row, _, question = key.partition(":")
        if row not in rows or question not in responses.questions:
            raise PncError(
                f"--means names {quoted(key)}. It takes one of the answers' rows and a question, "
                "as in --means 7:greedy=13."
            )


def _chosen(
    variant: Variant,
    rows: list[Response],
    options: MarkOptions,
    doubts: list[Doubt],
    notices: list[str],
) -> Response | None:
    """The one of a student's rows to mark, unless that is in doubt."""
    student, numbers = variant.student, tuple(each.row for each in rows)
    chosen = rows[-1 if options.repeats == "last" else 0]
    if len(rows) > 1:
        twice = f"{quoted(student)} answered in rows {joined([str(each) for each in numbers])}"
        if len({_meaning(variant, each) for each in rows}) == 1:
            notices.append(f"{twice}, with the same answers.")
        elif options.repeats:
            notices.append(f"{twice}. Row {chosen.row} is marked.")
        else:
            text = f"{twice}, with different answers. None is marked until you choose."
            label = "Mark everyone's {} row in the file, whatever its time"
            choices = tuple((each, label.format(each)) for each in ("last", "first"))
            doubts.append(Doubt("repeated", text, "repeats", choices, "", numbers, student))
            return None
    return chosen


def _solved(
    register: Register,
    own: int,
    response: Response,
    options: MarkOptions,
    doubts: list[Doubt],
    notices: list[str],
) -> int | None:
    """The number of the variant to mark a row against, unless that is in doubt."""
    row, student = response.row, register.students[own - 1]
    if (told := options.variant.get(str(row))) is not None:
        if not (number := register.number(told)):
            raise PncError(f"--variant names {quoted(told)}, but the set has no such variant.")
        if number != own:
            notices.append(f"Marked {quoted(student)} against variant {number}, as you asked.")
        return number
    if not response.variant or (given := register.number(response.variant)) == own:
        return own
    text = (
        f"In row {row}, {quoted(student)} gives the variant as {quoted(response.variant)}, but "
        f"was set variant {own}. Which did they solve?"
    )
    choices = tuple((f"{row}={n}", f"Mark it against variant {n}") for n in (given, own) if n)
    doubts.append(Doubt("swapped", text, "variant", choices, "", (row,), student))
    return None


def _read(variant: Variant, question: Question, typed: str) -> Reading:
    return (read_prices if question == "prices" else read_revenue)(typed, variant.scenario.story)


def _meaning(variant: Variant, response: Response) -> tuple[object, ...]:
    """Equal for rows that differ only in spelling."""
    return tuple(_read(variant, *each).amounts or each[1] for each in response.typed.items())


def _answer(
    variant: Variant,
    response: Response,
    question: Question,
    options: MarkOptions,
    doubts: list[Doubt],
) -> Answer:
    typed, key = response.typed[question], f"{response.row}:{question}"
    if (told := options.means.get(key)) == RIGHT:
        return Answer(question, typed, "right")
    if told == WRONG:
        return Answer(question, typed, "wrong", correction(variant, question))
    if not (typed or told):
        return Answer(question, typed, "blank")
    amounts, others, problem = _read(variant, question, told or typed)
    beside = response.beside if question == "prices" else ""
    if beside and (longer := _read(variant, question, f"{typed}, {beside}").amounts):
        others += (longer,)
        problem = f"The list may run on into the next cell, which has {quoted(beside)}."
    if amounts and is_right(variant, question, amounts):
        return Answer(question, typed, "right")
    if told and not amounts:
        raise PncError(f"{quoted(told)} cannot be read as {ABOUT[question]}. {problem}")
    # Another meaning matters only if it would change the mark.
    hopeful = [each for each in others if is_right(variant, question, each)][:1]
    # A revenue that was read with a problem is never called wrong without asking.
    if amounts and (told or not (hopeful or (problem and question != "prices"))):
        return Answer(question, typed, "wrong", feedback(variant, question, amounts))
    text = (
        f"In row {response.row}, {quoted(variant.student)} gives {ABOUT[question]} as "
        f"{quoted(typed, 200)}. {problem} {'One' if question == 'prices' else 'The'} right answer "
        f"is {brief_prices(right_answer(variant, question))}."
    )
    choices = [
        (f"{key}={format_prices(each)}", f"It means {brief_prices(each)}") for each in hopeful
    ]
    choices = choices or [(f"{key}={RIGHT}", "Mark it right")]
    choices.append((f"{key}={WRONG}", "Mark it wrong"))
    rows = (response.row,)
    doubts.append(
        Doubt("unread", text, "means", tuple(choices), f"{key}=", rows, variant.student, typed)
    )
    return Answer(question, typed, "unread")


def _warnings(marks: Sequence[Mark], doubts: Sequence[Doubt]) -> Iterator[str]:
    verdicts = [answer.verdict for each in marks for answer in each.answers]
    if not verdicts and not doubts:
        yield "The table has no answers in it yet."
    elif verdicts.count("wrong") >= 20 and verdicts.count("wrong") > 6 * verdicts.count("right"):
        yield "Hardly any answer is right. Were the sheets printed from another set of homework?"
