"""`pnc mark`: marks for a table of answers to homework."""

import argparse
import shlex
from dataclasses import asdict
from pathlib import Path
from typing import Any

from pnc.cli.common import Commands, add_command, notify, show, table
from pnc.cli.writing import add_force, write_files
from pnc.files import read_bytes
from pnc.formats.sheets import SheetFormat, sheet_file
from pnc.formats.wording import listed
from pnc.homework.file import read_homework
from pnc.homework.homework import Homework
from pnc.homework.marking import mark
from pnc.homework.marks import NONE, Doubt, Marking, MarkOptions
from pnc.homework.tables import marks_sheet
from pnc.model.errors import PncError, quoted

_FORMATS: dict[str, SheetFormat] = {".csv": "csv", ".xlsx": "xlsx"}
_PAIRS = {
    "column": ("QUESTION=COLUMN", "the title or number of the column for student or a question"),
    "row": ("ROW=STUDENT", "whose row this is, or none to leave it out"),
    "means": ("ROW:QUESTION=ANSWER", "what an answer means, or right or wrong"),
    "variant": ("ROW=NUMBER", "the variant to mark this row against"),
}


def register(commands: Commands) -> None:
    parser = add_command(commands, "mark", "Mark a table of answers to homework.", _mark)
    parser.add_argument("homework", type=Path, metavar="HOMEWORK", help="the set's homework.json")
    parser.add_argument("answers", type=Path, metavar="ANSWERS", help="a table, in CSV or .xlsx")
    parser.add_argument(
        "-o", "--output", type=Path, metavar="OUT", help="marks and feedback, as .xlsx or .csv"
    )
    add_force(parser)
    doubts = parser.add_argument_group("settling doubts", "PNC says when one of these is needed.")
    for name, (metavar, does) in _PAIRS.items():
        doubts.add_argument(f"--{name}", action="append", default=[], metavar=metavar, help=does)
    doubts.add_argument(
        "--repeats", choices=("first", "last"), help="which of a student's differing rows to mark"
    )
    doubts.add_argument("--sheet", metavar="NAME", help="the workbook's sheet with the answers")
    doubts.add_argument("--encoding", metavar="NAME", help="the text's encoding, such as cp1251")


def _mark(args: argparse.Namespace) -> None:
    if (path := args.output) and path.suffix.lower() not in _FORMATS:
        raise PncError(f"The marks go in a .xlsx or .csv file, which {quoted(path.name)} is not.")
    options = MarkOptions(repeats=args.repeats, sheet=args.sheet, encoding=args.encoding)
    for name in _PAIRS:
        for value in getattr(args, name):
            options = options.answering(name, value)
    marking = mark(_open(args.homework, args.answers), read_bytes(args.answers), options)
    for notice in marking.notices:
        notify(f"Note: {_one_line(notice)}")
    if path:
        content = sheet_file(marks_sheet(marking), _FORMATS[path.suffix.lower()])
        inputs = (args.homework, args.answers)
        write_files(path.parent, {path.name: content}, force=args.force, inputs=inputs)
    last = f"Wrote {path}." if path else "For the feedback too, add -o marks.xlsx."
    show(args, _json(marking), "\n\n".join([*_paragraphs(marking), last]))


def _open(homework: Path, answers: Path) -> Homework:
    data = read_bytes(homework)
    try:
        return read_homework(data)
    except PncError:
        if answers.suffix.lower() == ".json" != homework.suffix.lower():
            swapped = shlex.join(map(str, (answers, homework)))
            raise PncError(f"The homework comes first, as in: pnc mark {swapped}") from None
        raise


def _json(marking: Marking) -> dict[str, Any]:
    return {
        "marks": [{**asdict(each), "score": each.score} for each in marking.marks],
        "missing": marking.missing,
        **{
            kind: [
                {"student": each.student, "rows": each.rows, "text": each.text}
                for each in marking.doubts
                if each.kind == kind
            ]
            for kind in ("unknown", "nameless", "repeated", "unread", "swapped")
        },
        "notices": marking.notices,
    }


def _paragraphs(marking: Marking) -> list[str]:
    rows = [["Student", "Score", *(each.capitalize() for each in marking.questions)]]
    for each in marking.marks:
        score = f"{each.score} of {each.out_of}" if each.answers else each.status
        verdicts: list[str] = [answer.verdict for answer in each.answers] or [""] * each.out_of
        rows.append([_one_line(each.label), score, *verdicts])
    paragraphs = [table(rows)]
    if marking.missing:
        paragraphs.append(f"No answers from {listed(marking.missing, len(marking.missing))}.")
    if marking.doubts:
        paragraphs.append("To settle each of these, run the command again with one of its options.")
    return paragraphs + [f"{_one_line(each.text)}\n{_settling(each)}" for each in marking.doubts]


def _settling(doubt: Doubt) -> str:
    """Each choice as an option, ready to be pasted."""
    choices = [(doubt.option, *each) for each in doubt.choices]
    if doubt.option == "row":
        choices.append(("row", f"{doubt.prefix}NAME", "It is that student"))
    elif doubt.option == "means":
        choices.append(("means", f"{doubt.prefix}ANSWER", "It means that answer"))
    else:
        choices += [("row", f"{row}={NONE}", f"Leave out row {row}") for row in doubt.rows]
    return table(("", f"--{name} {shlex.quote(value)}", label) for name, value, label in choices)


def _one_line(text: str) -> str:
    """Students' typing must not move the terminal's cursor."""
    return "".join(each if each.isprintable() else " " for each in text)
