"""Words broken into lines, for a figure's heading and key."""

from collections.abc import Iterable, Sequence

from pnc.views.figures.shapes import INK, Point, Text, ems, one_line

BOLD = 1.07  # times as wide as plain letters
LEADING = 1.3


def width_of(words: str, size: float, bold: bool = False) -> float:
    return ems(words) * size * (BOLD if bold else 1)


def broken(words: Iterable[str], width: float, size: float, bold: bool = False) -> list[str]:
    """As many words to a line as fit."""
    lines: list[str] = []
    for word in words:
        if lines and width_of(f"{lines[-1]} {word}", size, bold) <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


def balanced(words: Sequence[str], width: float, size: float, bold: bool = False) -> list[str]:
    """As few lines as `broken` makes, but of like lengths, so that no word is left alone."""
    lines = broken(words, width, size, bold)
    while 1 < len(lines) < len(words):
        width -= size / 2
        if len(narrower := broken(words, width, size, bold)) > len(lines):
            break
        lines = narrower
    return lines


def paragraph(
    words: str, corner: Point, width: float, size: float, colour: str = INK, bold: bool = False
) -> tuple[list[Text], float]:
    """The lines below a top left corner, and where they end."""
    (x, y), lines = corner, broken(filter(None, one_line(words).split(" ")), width, size, bold)
    return [
        Text((x, y + size * (1 + LEADING * place)), line, size, colour, bold, centred=False)
        for place, line in enumerate(lines)
    ], y + size * LEADING * len(lines)
