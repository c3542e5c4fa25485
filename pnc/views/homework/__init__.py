"""The files of a set of homework."""

from collections.abc import Callable

from pnc.homework.file import write_homework
from pnc.homework.homework import Homework
from pnc.homework.tables import answers_csv
from pnc.model.errors import PncError
from pnc.views.homework.canvas import canvas_file
from pnc.views.homework.moodle import moodle_file
from pnc.views.homework.printed_html import key_html, sheets_html
from pnc.views.homework.printed_latex import key_tex, sheets_tex
from pnc.views.zipping import zipped

# Each file's name, and what makes it.
FILES: dict[str, Callable[[Homework], bytes]] = {
    "sheets.html": sheets_html,
    "sheets.tex": sheets_tex,
    "key.html": key_html,
    "key.tex": key_tex,
    "moodle.xml": moodle_file,
    "canvas.zip": canvas_file,
    "answers.csv": answers_csv,
    "homework.json": write_homework,
}


def homework_zip(homework: Homework) -> bytes:
    """Every file that can be made of this set, and a note on any that cannot."""
    files, note = {}, ""
    for name, write in FILES.items():
        try:
            files[name] = write(homework)
        except PncError as error:
            note += f"{name} is left out. {error}\n"
    return zipped(files | ({"left-out.txt": note.encode()} if note else {}))
