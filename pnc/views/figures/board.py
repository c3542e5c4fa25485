"""A scene's board as a picture. Its size is the same at every click."""

from pnc.deck import Board, Cue
from pnc.views.figures.paragraphs import paragraph, width_of
from pnc.views.figures.shapes import (
    INK,
    LINE,
    OWNED,
    SOFT,
    Line,
    Paint,
    Picture,
    Shape,
    Text,
    baseline,
    one_line,
    rectangle,
)

SIZE = 14
WIDEST = 340
GAP = 0.9  # between columns, in sizes of type
MARGIN = 8


def board_width(board: Board) -> float:
    return min(WIDEST, max(200, SIZE * sum(_columns(board)) + 2 * MARGIN))


def board_picture(board: Board, cue: Cue, width: float) -> Picture:
    """The rows that are written so far. The one in hand is shaded and framed."""
    columns, inside = _columns(board), width - 2 * MARGIN
    size = min(SIZE, inside / sum(columns))
    height, stretch = 1.5 * size, inside / sum(columns)
    title, y = paragraph(board.title, (MARGIN, MARGIN), inside, SIZE, bold=True)
    words: list[Shape] = [*title]
    marks: list[Shape] = []

    def write(cells: list[str], middle: float, ink: str, bold: bool) -> None:
        x = MARGIN + GAP * size / 2
        for cell, column in zip(cells, columns, strict=False):
            indent = 0.3 * size * (len(cell) - len(cell.lstrip(" ")))
            if cell.strip():
                at = baseline((x + indent, middle), size)
                words.append(Text(at, one_line(cell).strip(), size, ink, bold, centred=False))
            x += stretch * column

    if board.header:
        write(list(board.header), y + height / 2, SOFT, False)
        y += height
    marks.append(Line((MARGIN, y + 1), (width - MARGIN, y + 1), Paint(None, LINE)))
    written = board.rows[: cue.shown]
    for place, row in enumerate(written):
        middle = y + 4 + height * (place + 0.5)
        write(list(row), middle, INK, place == cue.lit)
        if place == cue.lit:
            marks.append(rectangle((width / 2, middle), inside, height, Paint(OWNED, INK, 0.8)))
    told = "; ".join(", ".join(filter(None, row)) for row in (board.header, *written) if row)
    bottom = y + 4 + height * len(board.rows) + MARGIN
    if cue.shown == 0:
        return Picture(width, bottom, "", ((), ()))
    return Picture(width, bottom, one_line(f"{board.title}: {told}."), (marks, words))


def _columns(board: Board) -> list[float]:
    """Their widths, in sizes of type."""
    rows = [row for row in (board.header, *board.rows) if row]
    return [
        GAP + max(width_of(cell, 1, bold=True) for cell in column)
        for column in zip(*rows, strict=True)
    ] or [1]
