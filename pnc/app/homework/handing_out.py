"""The screen that offers a set's files, and their downloads."""

from markupsafe import Markup

from pnc.app.homework import records, sets
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Look, button
from pnc.app.shared.downloads import download_action, stem
from pnc.app.shared.html import column, el, row, say
from pnc.homework.file import read_homework
from pnc.model.errors import PncError, quoted
from pnc.views.homework import FILES, homework_zip

EVERYTHING = "all.zip"


@download_action("download homework")
def download_file(context: Context, key: str, name: str) -> tuple[str, bytes]:
    if name not in (*FILES, EVERYTHING):
        raise PncError(f"Homework has no file called {quoted(name)}.")
    title, kept = records.record(context, key).title, records.read(context, key)
    content = context.services.slow_worker(_content, kept.file, name)
    return f"{stem(title, 'homework')}-{name}", content


def _content(file: str, name: str) -> bytes:
    return FILES.get(name, homework_zip)(read_homework(file.encode()))


@download_action("download stored homework")
def download_stored(context: Context, code: str) -> tuple[str, bytes]:
    """For a set that the browser had no room to keep."""
    return "homework.json", records.unpack(code).file.encode()


def draw(key: str) -> Markup:
    def file(label: str, name: str, about: str, look: Look = "plain") -> Markup:
        return row(button(label, download_file(key, name), "download", look), say(about))

    return column(
        el("h2", "For your students: no answers in it"),
        file("Sheets", "sheets.html", "A page for each student. Open it and print.", "primary"),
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
        row(
            button("Set another for these students", sets.set_another(key), look="quiet"),
            sets.delete_menu(key),
            name="homework-others",
        ),
        name="homework-files",
    )
