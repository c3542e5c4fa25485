"""Short ways to read a file and to state what it should hold."""

import io

import openpyxl
import pytest

from pnc import PncError
from pnc.formats import ReadOptions, read_network
from pnc.formats.lines import parse_lines


def read(content, values=None, **options):
    data, values = (each.encode() if isinstance(each, str) else each for each in (content, values))
    return read_network(data, ReadOptions(**options), values)


def facts(market):
    """A market without its order."""
    values = dict(zip(market.names, market.amounts(market.intrinsic), strict=True))
    return values, {frozenset((a, b)): weight for a, b, weight in market.named_links()}


def assert_reads(content, expected, values=None, **options):
    """`expected` is in the text box's notation, with / between the lines."""
    reading = read(content, values, **options)
    assert facts(reading.market) == facts(parse_lines(expected.replace(" / ", "\n")))
    return " ".join(reading.notices)


def refusal(content, values=None, **options):
    with pytest.raises(PncError) as caught:
        read(content, values, **options)
    return str(caught.value)


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()
