"""The sheets and the key as HTML that needs no script. assets/homework/ lays them out."""

from collections.abc import Iterable
from html import escape

from pnc.homework.homework import Homework
from pnc.views import assets
from pnc.views.figures.shapes import number, one_line
from pnc.views.figures.svg_writer import write_svg
from pnc.views.homework.key import ANSWERS, KEY, WARNING, WORKED, Worked, key
from pnc.views.homework.sheet import (
    NAME,
    OVERLEAF,
    QUESTIONS,
    RULES,
    WORKING,
    Figure,
    Sheet,
    sheets,
    shortened,
)
from pnc.views.homework.working import Grid
from pnc.views.offline import page
from pnc.words import counted

LONG = 100  # characters of a title and a name; more are set smaller


def sheets_html(homework: Homework) -> bytes:
    """A page for each student."""
    return some_sheets_html(homework.title, sheets(homework))


def some_sheets_html(title: str, some: list[Sheet]) -> bytes:
    pages = "\n".join(_sheet(each, shortened(title)) for each in some)
    about = f"{counted(len(some), 'sheet', 'sheets')}. Print on one side of the paper."
    return _file(title, about, pages)


def key_html(homework: Homework) -> bytes:
    """Every answer in one table, then each variant worked."""
    made = key(homework)
    rows = "\n".join(
        f'<tr><th scope="row">{each.number}</th>'
        + (f"<td>{_apart(each.student)}</td>" if made.is_named else "")
        + f"{_each('td', each.answers)}</tr>"
        for each in made.variants
    )
    body = (
        f'<article class="key"><header><h1>{KEY}: {_apart(homework.title)}</h1>'
        f"<p><b>{WARNING}</b></p></header>"
        f"<h2>{ANSWERS}</h2>{_each('p', filter(None, [made.remark]))}"
        f'<table class="answers"><thead><tr>{_each("th", made.head)}</tr></thead>'
        f"<tbody>{rows}</tbody></table>"
        f'<div class="notes"><h2>{WORKED}</h2><p>{_text(made.notes)}</p></div>'
        f"{''.join(map(_worked, made.variants))}</article>"
    )
    return _file(f"{KEY}: {homework.title}", "", body)


def _file(title: str, about: str, body: str) -> bytes:
    bar = f'<p class="print"><button onclick="print()">Print</button> {about}</p>'
    return page(one_line(title), assets.styles("homework"), f"<main>{bar}\n{body}</main>")


def _sheet(sheet: Sheet, title: str) -> str:
    questions = "".join(
        f'<li><div><p>{_text(each.text)}</p><span class="box{" wide" * each.is_list}">'
        f"{each.label}</span></div></li>"
        for each in sheet.questions
    )
    name = f"<b>{_apart(sheet.student)}</b>" if sheet.student else '<span class="line"></span>'
    look = ' class="long"' * (len(title + sheet.student) > LONG)
    return (
        f'<article class="sheet"><header{look}><h1>{_apart(title)}</h1>'
        f'<p class="variant">{sheet.heading}</p><p class="name">{NAME}: {name}</p></header>'
        f'<div class="network{" wide" * sheet.is_wide}">'
        f"<div><h2>{RULES}</h2><ul>{_each('li', sheet.rules)}</ul></div>"
        f"{_figure(sheet.figure)}</div>"
        f"<h2>{QUESTIONS}</h2><ol>{questions}</ol>"
        f'<div class="working"><h2>{WORKING}</h2> {OVERLEAF}</div></article>'
    )


def _worked(worked: Worked) -> str:
    parts = "".join(
        f'<div class="part"><h4>{_text(each.heading)}</h4>{_grid(each.table)}'
        f"{_each('p', filter(None, [each.result]))}</div>"
        for each in worked.parts
    )
    return (
        f'<section class="worked"><h3><span>{worked.heading}</span> {_apart(worked.student)}</h3>'
        f"<div>{_figure(worked.figure)}{parts}</div></section>\n"
    )


def _grid(grid: Grid) -> str:
    def line(row: list[str], place: int = -1) -> str:
        cells = (
            f"<td><mark>{_text(cell)}</mark></td>"
            if (place, column) in grid.marked
            else f"<td>{_text(cell)}</td>"
            for column, cell in enumerate(row[1:], 1)
        )
        return f'<tr><th scope="row">{_text(row[0])}</th>{"".join(cells)}</tr>'

    rows = "".join(line(row, place) for place, row in enumerate(grid.rows))
    foot = f"<tfoot>{''.join(map(line, grid.foot))}</tfoot>" if grid.foot else ""
    head = f"<thead><tr>{_each('th', grid.head)}</tr></thead>"
    return f"<table>{head}<tbody>{rows}</tbody>{foot}</table>"


def _figure(figure: Figure) -> str:
    return f'<figure style="width: {number(figure.width)}mm">{write_svg(figure.picture)}</figure>'


def _each(tag: str, texts: Iterable[str]) -> str:
    return "".join(f"<{tag}>{_text(each)}</{tag}>" for each in texts)


def _apart(words: str) -> str:
    """Words that may run from right to left, and must not take their neighbours with them."""
    return f"<bdi>{_text(words)}</bdi>"


def _text(words: str) -> str:
    return escape(one_line(words))
