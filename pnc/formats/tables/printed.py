"""Cells as programs print them: lists of pairs, and matrices in brackets or in LaTeX."""

import re
from dataclasses import replace

from pnc.formats.draft import Draft
from pnc.formats.format import Format
from pnc.formats.options import ReadOptions
from pnc.formats.tables import read_table
from pnc.formats.tables.cells import Row, Table
from pnc.formats.text import MB, check_depth
from pnc.formats.wording import cut_short
from pnc.model.errors import PncError, quoted

LARGEST_MB = 8  # the text is parsed whole
_COMMENTS = r"(?:\s|#[^\r\n]*+)*+"
_LEAD = r"(?:[\w.]++ *+(?:=|<-) *+)?(?:[\w.]++\((?=\s*[\[(]))*+"  # edges = np.array(
_BRACKETS = re.compile(
    (
        rf"{_COMMENTS}(?:{_LEAD}(?:[\[({{]{_COMMENTS}[\[(]|\[[-\d.,\s]++;)|[\w.]++ *+= *+[\[({{]"
        r"|\{++\w++, *+\w++(?:, *+\w++)*+\}"
        r"|[\[(][^\[\](){}\r\n,]++,[^\[\](){}\r\n]++[\])] *+(?:,? *+(?:[\r\n]|\Z)|, *+[\[(]))"
    ).encode()
)
_LATEX = re.compile(rb"[\s$]*+(?:\\\[\s*+)?(?:\w++ *= *)?(?:\\begin\{|[^\r\n&]*+&[^\r\n]*\\\\)")
_AROUND_LATEX = re.compile(
    r"^[\s$]*(?:\\\[\s*)?(?:\w+ *= *(?=\\begin))?|\\begin\{(?:array|tabular)\}\{[^{}]*\}"
    r"|\\(?:begin|end)\{\w+\*?\}|\\(?:hline|toprule|midrule|bottomrule|\])|\$"
)
_WEIGHT = re.compile(r"\{\s*(?:['\"]weight['\"]\s*:\s*([^,{}]+))?\}")
_NUMPY = re.compile(r"np\.(?:int|float|str_)\d*\(([^()]*)\)|,\s*dtype=[\w.]+")
_TOKEN = re.compile(r"""#.*|'[^'\n]*'|"[^"\n]*"|[^\s,;\[\](){}'"]+|[^\s,]""")
_CLOSING = {"[": "]", "(": ")", "{": "}"}


def recognises(data: bytes) -> bool:
    return bool(_BRACKETS.match(data) or _LATEX.match(data))


def read(data: bytes, options: ReadOptions) -> Draft:
    if len(data) > LARGEST_MB * MB:
        raise PncError(f"A printed list is past its size limit, {LARGEST_MB} MB. Save it as CSV.")
    text = re.sub(r"\r\n?", "\n", data.decode())
    if _LATEX.match(data):
        rows = _latex_rows(text)
    else:
        rows, are_tuples = _bracketed_rows(text)
        options = replace(options, header=options.header or "no")
        if are_tuples and all(len(cells) in (2, 3) for _, cells in rows):
            options = replace(options, table=options.table or "links")
    return read_table(Table(lambda: iter(rows)), options)


def _latex_rows(text: str) -> list[Row]:
    rows = []
    for number, row in enumerate(_AROUND_LATEX.sub("", text).split("\\\\"), 1):
        row = re.sub(r"\\[dt]?frac\{(\d+)\}\{(\d+)\}", r"\1/\2", row)
        if "\\" in row:
            raise PncError(f"Row {number} has LaTeX that PNC cannot read: {quoted(row.strip())}.")
        if row.replace("&", "").strip():
            rows.append((number, [cell.strip() for cell in row.split("&")]))
    return rows


def _bracketed_rows(text: str) -> tuple[list[Row], bool]:
    """What the innermost brackets hold, and whether those are round."""
    text = re.sub(rf"\A{_COMMENTS}({_LEAD})", lambda lead: "(" * lead[1].count("("), text)
    text = _WEIGHT.sub(lambda each: each[1] or "", _NUMPY.sub(lambda each: each[1] or "", text))
    rows: list[Row] = []
    opened: list[str] = []
    cells: list[str] | None = None  # None between rows
    are_tuples = True
    for token in _TOKEN.findall(text):
        if token in _CLOSING and not cells:
            opened.append(token)
            check_depth(len(opened))
            cells = []
        elif opened and token in (_CLOSING[opened[-1]], ";"):
            if cells and any(cell.strip() for cell in cells):
                rows.append((len(rows) + 1, cells))
                are_tuples &= token == ")"
            cells = [] if token == ";" else None
            opened = opened if token == ";" else opened[:-1]
        elif token == "...":
            raise cut_short("the program that printed it left out a part, shown as ...")
        elif cells is not None and token[0] in "'\"" and len(token) > 1:
            cells.append(token[1:-1])
        elif cells is not None and not re.search(r"""[\[\](){}'":#=]""", token):
            cells.append(token.removesuffix("."))
        elif token[0] != "#" and token != ";":
            raise PncError(
                f"PNC reads brackets as a list of pairs or a matrix, and cannot place "
                f"{quoted(token)}. Write it like [(1, 2), (2, 3)]."
            )
    if opened:
        raise cut_short(f"a {opened[-1]} is never closed")
    return rows, are_tuples


FORMAT = Format("lists of pairs and printed matrices", recognises, read)
