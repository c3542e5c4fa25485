"""Taking in tables of answers, settling their doubts, and downloading the marks.

Marks are never stored or cached. They are worked out again from the answers and the decisions.
"""

from itertools import chain, count

from pnc.app.homework import records
from pnc.app.homework.decisions import digest
from pnc.app.homework.outcome import Outcome, outcome_of
from pnc.app.homework.problems import plainly
from pnc.app.homework.records import Answers, Decision, Kept
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.downloads import download_action, stem
from pnc.formats import Question
from pnc.formats.sheets import SheetFormat, sheet_file
from pnc.homework.tables import marks_sheet
from pnc.model.errors import PncError

PASTED = "homework answers"  # a field
TOLD = "homework told "  # begins the name of each doubt's field
MOST_TABLES = 20  # as all are marked whenever the page is drawn


def outcome(context: Context, kept: Kept) -> Outcome:
    """Raises PncError if the answers cannot be marked, and no question would help."""
    size = len(kept.file) + sum(len(each.content) for each in kept.answers)
    try:
        return context.services.worker(file_bytes=size)(outcome_of, kept)
    except PncError as error:
        raise PncError(plainly(error)) from None


def _keep(context: Context, key: str, kept: Kept) -> None:
    """Store the change, unless it leaves answers that cannot be marked."""
    if kept.answers:
        outcome(context, kept)
    records.change(context, key, kept)


@action("give homework answers")
def give_answers(context: Context, key: str, name: str = "", value: bytes = b"") -> None:
    _give(context, key, name[:200], value)


@action("paste homework answers")
def paste_answers(context: Context, key: str) -> None:
    if not (text := context.request.fields.get(PASTED, "")).strip():
        raise PncError("Paste the cells first, with their row of titles.")
    _give(context, key, "Pasted cells", text.encode())
    context.reply.cleared.append(PASTED)


def _give(context: Context, key: str, name: str, content: bytes) -> None:
    records.check_table(content)
    kept = records.read(context, key)
    others = [each for each in kept.answers if each.content != content]
    if len(others) >= MOST_TABLES:
        raise PncError(f"A set holds up to {MOST_TABLES} tables. Remove an old one first.")
    names = chain([name], (f"{name} ({number})" for number in count(2)))
    name = next(each for each in names if all(each != other.name for other in others))
    kept.answers = [*others, Answers(name, content)]
    _keep(context, key, kept)
    context.reply.note = f"Added “{name}”. Your earlier tables and decisions stay." * bool(others)
    context.reply.is_new_place = True


@action("remove homework answers")
def remove_answers(context: Context, key: str, table: str) -> None:
    kept = records.read(context, key)
    kept.answers = [each for each in kept.answers if digest(each.content) != table]
    records.change(context, key, kept)


@action("settle homework")
def settle(context: Context, key: str, decision: Decision) -> None:
    kept = records.read(context, key)
    same = (decision.option, decision.about)
    kept.decisions = [*(d for d in kept.decisions if (d.option, d.about) != same), decision]
    _keep(context, key, kept)
    context.reply.note = decision.says


@action("tell homework")
def tell(context: Context, key: str, begun: Decision) -> None:
    """Finish a decision with what stands in its field: a student, or what an answer means."""
    field = TOLD + begun.about[0]
    if not (told := context.request.fields.get(field, "").strip()):
        raise PncError("Fill in the box beside OK first.")
    settle(key, Decision(begun.option, begun.about, told, f"{begun.says} {told}.")).apply(context)
    context.reply.cleared.append(field)


@action("unsettle homework")
def take_back(context: Context, key: str, decision: Decision) -> None:
    kept = records.read(context, key)
    kept.decisions = [each for each in kept.decisions if each != decision]
    records.change(context, key, kept)
    context.reply.note = f"Taken back: {decision.says}"


@download_action("download homework marks")
def download_marks(context: Context, key: str, format: SheetFormat) -> tuple[str, bytes]:
    kept = records.read(context, key)
    if not kept.answers or isinstance(result := outcome(context, kept).result, Question):
        raise PncError("There are no marks yet.")
    name = f"{stem(records.record(context, key).title, 'homework')}-marks.{format}"
    return name, context.services.slow_worker(sheet_file, marks_sheet(result.marking), format)
