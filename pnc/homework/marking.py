"""Marking a table of answers. Whatever is in doubt is put to the lecturer, never guessed."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from pnc.formats.wording import listed
from pnc.homework.columns import ABOUT
from pnc.homework.homework import Homework, Question, Variant
from pnc.homework.judging import correction, feedback, is_right, right_answer
from pnc.homework.marks import NONE, RIGHT, WRONG, Answer, Doubt, Mark, Marking, MarkOptions
from pnc.homework.responses import Response, Responses, read_responses
from pnc.homework.students import Register
from pnc.homework.typed import Reading, read_prices, read_revenue
from pnc.model.amounts import brief_prices, format_prices
from pnc.model.errors import PncError, quoted
from pnc.words import listed as joined

_NO_OPTIONS = MarkOptions()
_MOST_SUGGESTED = 100  # rows, as each is compared with the whole roster


def mark(homework: Homework, answers: bytes, options: MarkOptions = _NO_OPTIONS) -> Marking:
    """Every student's mark. Raises formats.Question if the table cannot be read without asking."""
    responses = read_responses(answers, homework, options)
    _check(options, responses)
    doubts: list[Doubt] = []
    notices = responses.notices
    owned = _by_student(homework, responses.rows, options, doubts, notices)
    marks = []
    for variant in homework.variants:
        rows = [each for each in owned[variant.student] if any(each.typed.values())]
        made = _mark(variant, rows, len(responses.questions), options, doubts, notices)
        marks.append(replace(made, id=variant.id, email=variant.email))
    notices += _warnings(marks, doubts)
    return Marking(responses.questions, tuple(marks), tuple(doubts), tuple(notices))


def _check(options: MarkOptions, responses: Responses) -> None:
    if options.repeats not in (None, "first", "last"):
        raise PncError(f"--repeats is {quoted(options.repeats)}; it must be first or last.")
    rows = {str(each.row) for each in responses.rows}
    for key in options.row.keys() - rows:
        raise PncError(f"--row names row {quoted(key)}, but the answers have no such row.")
    for key in options.means:
        row, _, question = key.partition(":")
        if row not in rows or question not in responses.questions:
            raise PncError(
                f"--means names {quoted(key)}. It takes one of the answers' rows and a question, "
                "as in --means 7:greedy=13."
            )


def _by_student(
    homework: Homework,
    rows: list[Response],
    options: MarkOptions,
    doubts: list[Doubt],
    notices: list[str],
) -> dict[str, list[Response]]:
    register = Register(homework.variants, {name for each in rows for name in each.names})
    owned: dict[str, list[Response]] = {student: [] for student in register.students}
    for each in rows:
        told = options.row.get(str(each.row))
        found = register.matching(each.names if told is None else [told])
        if told == NONE:
            notices.append(f"Left out row {each.row}, as you asked.")
        elif len(found) == 1:
            owned[found[0]].append(each)
        elif told is not None:
            raise PncError(f"--row names {quoted(told)}, who is not one student on the roster.")
        else:
            like = register.like(each.names) if len(doubts) < _MOST_SUGGESTED else []
            doubts.append(_whose(each, found, like))
    if (strangers := [each.student for each in doubts if each.student]) and not any(owned.values()):
        nobody = (
            f"Nobody in these answers is on the roster of {quoted(homework.title)}. They name "
            f"{listed(strangers, 3)}, and the roster has {listed(register.students, 3)}. Are they "
            "for another set of homework? If another column names the students, say which with "
            "--column student=TITLE."
        )
        if not options.row and all(len(each.choices) == 1 for each in doubts):  # none is even near
            raise PncError(nobody)
        notices.append(nobody)
    return owned


def _whose(response: Response, found: list[str], like: list[str]) -> Doubt:
    row, names = response.row, listed(response.names)
    if not response.names:
        typed = listed([each for each in response.typed.values() if each]) or "none"
        text = f"Row {row} has no name. Its answers are {typed}."
    elif found:
        text = f"Row {row} ({names}) fits more than one student."
    else:
        text = f"Row {row} ({names}) is nobody on the roster."
        text += f" Is it {' or '.join(map(quoted, like))}?" if like else ""
    choices = [(f"{row}={each}", f"It is {each}") for each in found or like]
    choices.append((f"{row}={NONE}", "Leave this row out"))
    name = response.names[0] if response.names else ""
    return Doubt(
        "unknown" if name else "nameless", text, "row", tuple(choices), f"{row}=", (row,), name
    )


def _mark(
    variant: Variant,
    rows: list[Response],
    out_of: int,
    options: MarkOptions,
    doubts: list[Doubt],
    notices: list[str],
) -> Mark:
    student, numbers = variant.student, tuple(each.row for each in rows)
    if not rows:
        return Mark(student, "missing", out_of)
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
            return Mark(student, "repeated", out_of, (), numbers)
    answers = tuple(_answer(variant, chosen, each, options, doubts) for each in chosen.typed)
    is_open = any(each.verdict == "unread" for each in answers)
    return Mark(student, "unread" if is_open else "marked", out_of, answers, numbers)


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
    if amounts and is_right(variant, question, amounts):
        return Answer(question, typed, "right")
    if told and not amounts:
        raise PncError(f"{quoted(told)} cannot be read as {ABOUT[question]}. {problem}")
    # Another meaning matters only if it would change the mark.
    hopeful = [each for each in others if is_right(variant, question, each)][:1]
    if amounts and (told or not hopeful):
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
