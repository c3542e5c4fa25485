"""Taking in a table of answers, settling its doubts, and downloading the marks.

Marks are never stored or cached. They are worked out again from the answers and the decisions.
"""

from collections import Counter
from typing import NamedTuple

from pnc.app.homework import records
from pnc.app.homework.problems import plainly
from pnc.app.homework.records import Answers, Decision, Kept
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.downloads import download_action, stem
from pnc.formats import Question
from pnc.formats.sheets import SheetFormat, sheet_file
from pnc.homework.file import read_homework
from pnc.homework.marking import mark
from pnc.homework.marks import Marking, MarkOptions
from pnc.homework.mistakes import advice
from pnc.homework.tables import marks_sheet
from pnc.model.errors import PncError

PASTED = "homework answers"  # a field
TOLD = "homework told "  # begins the name of each doubt's field


class Marked(NamedTuple):
    marking: Marking
    mistakes: list[tuple[str, int]]  # with how many students were told of each, commonest first


def outcome(context: Context, kept: Kept) -> Marked | Question:
    """The marks of the latest answers, or what must be asked first. Raises any other PncError."""
    answers = kept.answers[-1]
    worker = context.services.worker(file_bytes=len(kept.file) + len(answers.content))
    try:
        return worker(_marked, kept.file, answers)
    except Question as question:
        return question
    except PncError as error:
        raise PncError(plainly(error)) from None


def _marked(file: str, answers: Answers) -> Marked:
    options = MarkOptions()
    for each in answers.decisions:
        options = options.answering(each.option, each.value)
    homework = read_homework(file.encode())
    marking = mark(homework, answers.content, options)
    usual = advice(homework.variants[0].scenario.story).values()
    told = (" ".join(answer.feedback for answer in each.answers) for each in marking.marks)
    mistakes = Counter(words for feedback in told for words in usual if words in feedback)
    return Marked(marking, mistakes.most_common())


def _keep(context: Context, key: str, kept: Kept) -> None:
    """Store the change, unless it leaves answers that cannot be marked."""
    outcome(context, kept)
    records.change(context, key, kept)


@action("give homework answers")
def give_answers(context: Context, key: str, name: str = "", value: bytes = b"") -> None:
    _give(context, key, Answers(name[:200], value))


@action("paste homework answers")
def paste_answers(context: Context, key: str) -> None:
    if not (text := context.request.fields.get(PASTED, "")).strip():
        raise PncError("Paste the cells first, with their row of titles.")
    _give(context, key, Answers("Pasted cells", text.encode()))
    context.reply.cleared.append(PASTED)


def _give(context: Context, key: str, new: Answers) -> None:
    records.check_table(new.content)
    kept = records.read(context, key)
    old = kept.answers[-1] if kept.answers else None
    if old and new.content.startswith(old.content.rstrip(b"\r\n")):
        new.decisions = kept.answers.pop().decisions  # it only adds rows, so they still apply
    elif old and old.decisions:
        context.reply.note = f"Your decisions stay with “{old.name}”, which you can go back to."
    kept.answers.append(new)
    _keep(context, key, kept)
    context.reply.is_new_place = True
    context.reply.cleared += [each for each in context.request.fields if each.startswith(TOLD)]


def _holding(context: Context, key: str, table: str) -> Kept:
    """The set, if its latest answers are still the table whose rows were on the screen."""
    kept = records.read(context, key)
    if not kept.answers or kept.answers[-1].digest != table:
        raise PncError("The answers have just changed, perhaps in another tab. Look again.")
    return kept


@action("remove homework answers")
def remove_answers(context: Context, key: str, table: str) -> None:
    kept = _holding(context, key, table)
    kept.answers.pop()
    records.change(context, key, kept)


@action("settle homework")
def settle(context: Context, key: str, table: str, option: str, choice: str, says: str) -> None:
    kept = _holding(context, key, table)
    if (decision := Decision(option, choice, says)) not in kept.answers[-1].decisions:
        kept.answers[-1].decisions.append(decision)
        _keep(context, key, kept)


@action("tell homework")
def tell(context: Context, key: str, table: str, option: str, prefix: str, doubt: str) -> None:
    """Settle a doubt with what stands in its field: a student, or what an answer means."""
    if not (told := context.request.fields.get(TOLD + prefix, "").strip()):
        raise PncError("Fill in the box beside OK first.")
    settle(key, table, option, prefix + told, f"{doubt} → {told}").apply(context)
    context.reply.cleared.append(TOLD + prefix)


@action("unsettle homework")
def take_back(context: Context, key: str, table: str, option: str, choice: str) -> None:
    kept = _holding(context, key, table)
    answers = kept.answers[-1]
    answers.decisions = [d for d in answers.decisions if (d.option, d.value) != (option, choice)]
    records.change(context, key, kept)


@download_action("download homework marks")
def download_marks(context: Context, key: str, format: SheetFormat) -> tuple[str, bytes]:
    kept = records.read(context, key)
    if not kept.answers or isinstance(marked := outcome(context, kept), Question):
        raise PncError("There are no marks yet.")
    name = f"{stem(records.record(context, key).title, 'homework')}-marks.{format}"
    return name, context.services.slow_worker(sheet_file, marks_sheet(marked.marking), format)
