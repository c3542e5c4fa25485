"""The sheets and the key as LaTeX. assets/homework/ holds the commands that lay them out."""

from collections.abc import Iterable

from pnc.homework.homework import Homework
from pnc.views.assets import ASSETS
from pnc.views.figures.latex import escaped, tex_file
from pnc.views.figures.shapes import number
from pnc.views.figures.tikz_writer import tikz_lines
from pnc.views.homework.key import ANSWERS, KEY, WARNING, WORKED, Worked, key
from pnc.views.homework.latex_names import is_printable, name_text, unprintable_note
from pnc.views.homework.sheet import (
    NAME,
    OVERLEAF,
    QUESTIONS,
    RULES,
    USUAL,
    WIDE,
    WORKING,
    Figure,
    Sheet,
    sheets,
    shortened,
)
from pnc.views.homework.working import Grid

_PREAMBLE = [
    r"\documentclass[a4paper]{article} % or letterpaper",
    r"\usepackage[hmargin=14mm,top=13mm,bottom=16mm,footskip=8mm]{geometry}",
    r"\usepackage{array,longtable,tikz}",
]


def sheets_tex(homework: Homework) -> bytes:
    """A page for each student."""
    title = rf"\def\pnctitle{{{name_text(shortened(homework.title))}}}"
    pages = (line for each in sheets(homework) for line in _sheet(each))
    return _file(homework, "sheets.tex", [title, *pages])


def key_tex(homework: Homework) -> bytes:
    """Every answer in one table, then each variant worked."""
    made = key(homework)
    rows = (
        _row(
            [
                str(each.number),
                *[name_text(each.student)] * made.is_named,
                *map(escaped, each.answers),
            ]
        )
        for each in made.variants
    )
    answers = "".join("P{44mm}" if each == "prices" else "l" for each in homework.questions)
    body = [
        rf"\pnckey{{{KEY}: {name_text(shortened(homework.title))}}}{{{WARNING}}}{{{KEY}}}",
        escaped(unprintable_note(homework)),
        rf"\pncheading{{{ANSWERS}}}{escaped(made.remark)}",
        rf"\begin{{longtable}}{{@{{\extracolsep\fill}}l{'P{52mm}' * made.is_named}{answers}@{{}}}}",
        _row(rf"\textbf{{{each}}}" for each in made.head) + r"\hline\endhead",
        *(row + r"\pncthinrule" for row in rows),
        r"\end{longtable}",
        rf"\pnctogether\textheight{{\pncheading{{{WORKED}}}{escaped(made.notes)}}}",
        *(line for each in made.variants for line in _worked(each)),
    ]
    return _file(homework, "key.tex", body)


def _file(homework: Homework, commands: str, body: list[str]) -> bytes:
    shared, own = (
        (ASSETS / "homework" / name).read_text(encoding="utf-8") for name in ("page.tex", commands)
    )
    note = unprintable_note(homework)
    warning = [rf"\typeout{{PNC warning: {note}}}"] if note else []
    lines = [r"\begingroup", *warning, shared, own, *body, r"\clearpage\endgroup"]
    return tex_file("a document that loads array, longtable and tikz", _PREAMBLE, lines).encode()


def _sheet(sheet: Sheet) -> list[str]:
    name = rf"\textbf{{{name_text(sheet.student)}}}"
    if not (sheet.student and is_printable(sheet.student)):
        name += r" \pncnameline"
    room, size = (WIDE[0], r"\small") if sheet.is_wide else (USUAL[0], "")
    return [
        f"% {sheet.heading}",
        rf"\pncsheet{{{sheet.heading}}}{{{NAME}: {name}}}{{%",
        rf"\pncnetwork{{{room}mm}}{{{size}\pncheading{{{RULES}}}",
        *(rf"\pncrule{{{escaped(each)}}}" for each in sheet.rules),
        "}{%",
        *_figure(sheet.figure),
        rf"}}\pncheading{{{QUESTIONS}}}",
        *(
            rf"\pncask{{{place}}}{{{escaped(each.text)}}}{{{each.label}}}"
            f"{{{58 if each.is_list else 30}mm}}"
            for place, each in enumerate(sheet.questions, 1)
        ),
        rf"}}{{{WORKING}}}{{{OVERLEAF}}}",
    ]


def _worked(worked: Worked) -> list[str]:
    return [
        rf"\pncworked{{{worked.heading}}}{{{name_text(worked.student)}}}{{%",
        *_figure(worked.figure),
        "}{%",
        *(
            rf"\pncpart{{{escaped(each.heading)}}}{{{_grid(each.table)}}}{{{escaped(each.result)}}}%"
            for each in worked.parts
        ),
        "}",
    ]


def _grid(grid: Grid) -> str:
    rows = (
        _row(
            rf"\pncmark{{{escaped(cell)}}}" if (place, column) in grid.marked else escaped(cell)
            for column, cell in enumerate(row)
        )
        for place, row in enumerate(grid.rows)
    )
    lines = [
        rf"\begin{{tabular}}{{@{{}}l{'r' * (len(grid.head) - 1)}}}",
        _row(map(escaped, grid.head)) + r"\hline",
        *rows,
        r"\hline",
        *(_row(map(escaped, row)) for row in grid.foot),
        r"\end{tabular}",
    ]
    return "\n".join(lines)


def _figure(figure: Figure) -> list[str]:
    return [rf"\resizebox{{{number(figure.width)}mm}}{{!}}{{%", *tikz_lines(figure.picture), "}%"]


def _row(cells: Iterable[str]) -> str:
    return " & ".join(cells) + r" \\"
