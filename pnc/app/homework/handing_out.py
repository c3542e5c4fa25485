"""The screen that offers a set's files, and their downloads."""

from markupsafe import Markup

from pnc.app.homework import late, records, sets
from pnc.app.homework.records import Kept
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Look, button
from pnc.app.shared.downloads import download_action, stem
from pnc.app.shared.html import column, el, message, row, say
from pnc.homework.copying import copying_note
from pnc.homework.file import read_homework
from pnc.homework.homework import Homework
from pnc.model.errors import PncError, quoted
from pnc.views.homework import FILES, homework_zip
from pnc.views.homework.printed_html import some_sheets_html
from pnc.views.homework.sheet import has_names, sheets
from pnc.views.zipping import zipped

EVERYTHING, SEPARATE = "all.zip", "sheets.zip"


def _separate_sheets(homework: Homework) -> bytes:
    named = {f"{each.number}-{stem(each.student, 'sheet')}.html": each for each in sheets(homework)}
    return zipped({name: some_sheets_html(homework.title, [each]) for name, each in named.items()})


_WRITERS = FILES | {EVERYTHING: homework_zip, SEPARATE: _separate_sheets}


@download_action("download homework")
def download_file(context: Context, key: str, name: str) -> tuple[str, bytes]:
    if name not in _WRITERS:
        raise PncError(f"Homework has no file called {quoted(name)}.")
    title, kept = records.record(context, key).title, records.read(context, key)
    content = context.services.slow_worker(_content, kept.file, name)
    return f"{stem(title, 'homework')}-{name}", content


def _content(file: str, name: str) -> bytes:
    return _WRITERS[name](read_homework(file.encode()))


@download_action("download homework sheet")
def download_sheet(context: Context, key: str, number: int) -> tuple[str, bytes]:
    title, kept = records.record(context, key).title, records.read(context, key)
    content = context.services.slow_worker(_one_sheet, kept.file, number)
    return f"{stem(title, 'homework')}-sheet-{number}.html", content


def _one_sheet(file: str, number: int) -> bytes:
    homework = read_homework(file.encode())
    return some_sheets_html(homework.title, sheets(homework)[number - 1 : number])


@download_action("download stored homework")
def download_stored(context: Context, code: str) -> tuple[str, bytes]:
    """For a set that the browser had no room to keep."""
    return "homework.json", records.unpack(code).file.encode()


def _facts(file: str) -> tuple[str, bool]:
    homework = read_homework(file.encode())
    return copying_note(homework), has_names(homework)


def draw(context: Context, key: str, kept: Kept, students: int) -> Markup:
    def file(label: str, name: str, about: str, look: Look = "plain") -> Markup:
        return row(button(label, download_file(key, name), "download", look), say(about))

    copying, is_named = context.services.worker(file_bytes=len(kept.file))(_facts, kept.file)
    late_sheets = (
        row(button(f"Sheet for {name}", download_sheet(key, number), "download"))
        for number, name in enumerate(kept.late, students - len(kept.late) + 1)
    )
    return column(
        copying and message(f"{copying} To change it, set another for these students."),
        el("h2", "To hand out: no answers in these"),
        file(
            "Sheets",
            "sheets.html",
            "Print it, and give each student their page. Do not post it: it shows the whole class.",
            "primary",
        ),
        file("One file each", SEPARATE, "The same pages in a zip, to send to each student alone."),
        el("h2", "For you alone: these hold the answers"),
        file("Key", "key.html", "Each variant worked round by round. Open it and print."),
        file(
            "Everything as a zip",
            EVERYTHING,
            "All these files, LaTeX versions, an empty table for answers, and homework.json. "
            "Keep it: with it you can mark on any computer.",
        ),
        file("Moodle questions", "moodle.xml", "A bank from which a quiz draws a random variant."),
        file("Canvas quiz", "canvas.zip", "Each of its questions draws a random variant."),
        late.draw(key, students, is_named, *late_sheets),
        row(
            button("Set another for these students", sets.set_another(key), look="quiet"),
            sets.delete_menu(key),
            name="homework-others",
        ),
        name="homework-files",
    )
