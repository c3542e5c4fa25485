"""The screen that marks a set: the answers' box, the doubts, the marks and the usual mistakes."""

from markupsafe import Markup

from pnc.app.homework import doubts_view, handing_out, marking
from pnc.app.homework.decisions import digest
from pnc.app.homework.marking import PASTED
from pnc.app.homework.options import QUESTION_NAMES
from pnc.app.homework.outcome import Marked
from pnc.app.homework.privacy import promise
from pnc.app.homework.problems import plainly
from pnc.app.homework.records import TABLE_MB, Answers, Kept
from pnc.app.shared.context import Context
from pnc.app.shared.controls import (
    Choice,
    Look,
    button,
    download,
    file_box,
    form,
    menu,
    refusal,
    submit,
    text_field,
)
from pnc.app.shared.html import column, el, folded, join, message, row, say, table
from pnc.formats import Question
from pnc.homework.marks import Answer, Mark
from pnc.model.errors import PncError
from pnc.words import counted

MOST_MISTAKES = 5
_UNMARKED = {"missing": "No answers", "repeated": "Not marked yet", "swapped": "Not marked yet"}
_REMARKS = {"blank": "No answer.", "unread": "It could not be read."}


def draw(context: Context, key: str, kept: Kept) -> Markup:
    if not kept.answers:
        empty = download("An empty table to fill in", handing_out.download_file(key, "answers.csv"))
        return column(_boxes(context, key), empty, promise(context), name="homework-narrow")
    first, marks, decisions = None, None, kept.decisions
    try:
        outcome, decisions = marking.outcome(context, kept)
        if isinstance(outcome, Question):
            first = doubts_view.question(key, outcome)
        else:
            first, marks = doubts_view.unsettled(key, outcome, len(kept.answers) > 1), outcome
    except PncError as error:
        first = message(str(error), "error")
    return column(
        marks and column(*map(message, marks.remarks)),
        doubts_view.settled(key, decisions),
        first,
        marks and _summary(key, marks),
        folded(
            "Add late or corrected answers, or remove a table",
            say("Each student is marked from the newest table that has their answers."),
            *(_table(key, each) for each in kept.answers),
            _boxes(context, key),
        ),
        marks and _marks(marks),
        promise(context),
    )


def _boxes(context: Context, key: str) -> Markup:
    hint = (
        "A form's or a spreadsheet's export, as Excel or CSV. It needs a column that names the "
        "student, and one for each question."
    )
    cells = text_field("Pasted cells", "", PASTED, lines=5, show_label=False)
    return column(
        file_box(context, "The students' answers", marking.give_answers(key), hint, TABLE_MB),
        refusal(marking.give_answers),
        folded(
            "Or paste cells from a spreadsheet",
            form(marking.paste_answers(key), cells, submit("Mark these", look="plain")),
            refusal(marking.paste_answers),
        ),
    )


def _table(key: str, answers: Answers) -> Markup:
    remove = marking.remove_answers(key, digest(answers.content))
    stays = "Your decisions and other tables stay. Give it again to bring it back."
    choice = Choice("Stop marking this table", stays, remove)
    return row(say(answers.name), menu("Remove", f"Remove “{answers.name}”?", [choice], "quiet"))


def _summary(key: str, marked: Marked) -> Markup:
    result = marked.marking
    done = [each for each in result.marks if each.answers]
    answers = [answer for each in done for answer in each.answers]
    right = [
        f"{sum(each.question == question and each.verdict == 'right' for each in answers):,}"
        for question in result.questions
    ]
    mistakes = [
        el("li", el("b", counted(count, "student", "students")), f" may have {words}")
        for words, count in marked.mistakes[:MOST_MISTAKES]
    ]
    look: Look = "plain" if result.doubts else "primary"
    return column(
        el("h2", f"Marked {len(done):,} of {counted(len(result.marks), 'student', 'students')}"),
        row(
            button("Marks for Excel", marking.download_marks(key, "xlsx"), "download", look),
            download("Marks as CSV", marking.download_marks(key, "csv")),
        ),
        column(*(say(plainly(each), "note") for each in result.notices), name="homework-notices"),
        bool(done)
        and row(
            table(
                ["Question", "Got it right"],
                zip(map(QUESTION_NAMES.__getitem__, result.questions), right, strict=True),
            ),
            bool(mistakes) and column(el("h3", "The commonest mistakes"), el("ul", *mistakes)),
            name="homework-summary",
        ),
    )


def _marks(marked: Marked) -> Markup:
    head = el("tr", *(el("th", each) for each in ("Student", "Mark", "Feedback")))
    body = el("tbody", *map(_line, marked.marking.marks))
    whole = el("table", el("thead", head), body, aria_label="Marks")
    return el("div", whole, class_="pnc-table pnc-marks")


def _line(mark: Mark) -> Markup:
    score = f"{mark.score} of {mark.out_of}" + " so far" * (mark.status == "unread")
    remarks = (_remark(each) for each in mark.answers if each.verdict != "right")
    return el(
        "tr",
        el("th", mark.label, scope="row"),
        el("td", _UNMARKED.get(mark.status, score)),
        el("td", *remarks),
    )


def _remark(answer: Answer) -> Markup:
    typed = answer.typed and f", given as “{answer.typed[:200]}”"
    asked = join(el("b", QUESTION_NAMES[answer.question]), f"{typed}. ")
    return el("p", asked, answer.feedback or _REMARKS[answer.verdict])
