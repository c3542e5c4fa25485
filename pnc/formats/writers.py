"""Networks and results as files. Each network file reads back to an equal market."""

import csv
import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from xml.sax.saxutils import quoteattr

import numpy as np

from pnc.formats.names import protect, to_cell
from pnc.formats.numerals import nearest_double
from pnc.model.amounts import format_amount
from pnc.model.errors import PncError
from pnc.model.market import Market
from pnc.model.sale import Run, Sale
from pnc.strategies.strategy import Solution

LINK_TITLES = ("source", "target", "weight")
END_VALUES = ("source_value", "target_value")
VALUES_SUFFIX = ".values"  # of the consumers' table, x.values.csv, beside the links in x.csv
SHEET_ROWS = 1_048_576  # Excel's own limit


def csv_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> bytes:
    """A table in which amounts are exact, None is blank and no text can act as a formula."""
    out = io.StringIO()
    writer = csv.writer(out)
    writer.writerow(map(_cell, header))
    writer.writerows(map(_cell, row) for row in rows)
    text = out.getvalue()
    # Excel takes a file for UTF-8 only when it has a byte-order mark.
    return text.encode("ascii" if text.isascii() else "utf-8-sig")


def _cell(value: object) -> str:
    if isinstance(value, str):
        return to_cell(value)
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Fraction | int):
        return format_amount(value)
    return "" if value is None else str(value)


def links_csv(market: Market) -> bytes:
    """The links, with the intrinsic values of their ends if anybody has one."""
    market.require_ordinary("Writing a table of links")
    rows = _link_rows(market)
    if not market.total_intrinsic:
        return csv_table(LINK_TITLES, rows)
    values = dict(_consumers(market))
    valued = ((a, b, weight, values[a], values[b]) for a, b, weight in rows)
    return csv_table(LINK_TITLES + END_VALUES, valued)


def _link_rows(market: Market) -> list[tuple[str, str, Fraction]]:
    """The links, and a row of weight 0 for each consumer without any, so that all are named."""
    linked = set(market.ends.ravel().tolist())
    alone = (name for place, name in enumerate(market.names) if place not in linked)
    return [*market.named_links(), *((name, name, Fraction(0)) for name in alone)]


def consumers_csv(market: Market) -> bytes:
    market.require_ordinary("Writing a table of consumers")
    return csv_table(("id", "value"), _consumers(market))


def _consumers(market: Market) -> Iterator[tuple[str, Fraction]]:
    return zip(market.names, market.amounts(market.intrinsic), strict=True)


def xlsx(market: Market) -> bytes:
    """Links and consumers in typed cells, since Excel reads a CSV's 2/3 as a date and 007 as 7."""
    import openpyxl  # slow to import

    market.require_ordinary("Writing a workbook")
    links = _link_rows(market)
    if max(len(links), len(market.names)) >= SHEET_ROWS:
        raise PncError(f"A sheet holds {SHEET_ROWS:,} rows, too few for this network. Use CSV.")
    book = openpyxl.Workbook(write_only=True)
    for title, header, rows in (
        ("Links", LINK_TITLES, links),
        ("Consumers", ("id", "value"), _consumers(market)),
    ):
        sheet = book.create_sheet(title)
        sheet.append(header)
        for row in rows:
            sheet.append([_sheet_cell(each) for each in row])
    book.save(out := io.BytesIO())
    return out.getvalue()


def _sheet_cell(value: object) -> str | float:
    if isinstance(value, Fraction) and Fraction(f"{nearest_double(value):.15g}") == value:
        return float(value)
    return _cell(value)


def as_double(amount: Fraction) -> tuple[str, str | None]:
    """The amount as a double, and as exact text where that or Gephi's float32 would change it."""
    number = nearest_double(amount)
    double = repr(number).removesuffix(".0")
    survives = number < 1e38 and Fraction(double) == amount == Fraction(float(np.float32(number)))
    return double, None if survives else format_amount(amount)


def graphml(market: Market) -> bytes:
    market.require_ordinary("Writing GraphML")

    def data(key: str, amount: Fraction) -> str:
        double, exact = as_double(amount)
        text = f'<data key="{key}_exact">{exact}</data>' if exact else ""
        return f'<data key="{key}">{double}</data>{text}'

    ids = {name: quoteattr(protect(name)) for name in market.names}
    return _xml(
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
        *(
            f'  <key id="{key}{end}" for="{owner}" attr.name="{key}{end}" attr.type="{kind}"/>'
            for key, owner in (("intrinsic", "node"), ("weight", "edge"))
            for end, kind in (("", "double"), ("_exact", "string"))
        ),
        '  <graph edgedefault="undirected">',
        *(
            f"    <node id={ids[name]}>{data('intrinsic', value)}</node>"
            for name, value in _consumers(market)
        ),
        *(
            f"    <edge source={ids[a]} target={ids[b]}>{data('weight', weight)}</edge>"
            for a, b, weight in market.named_links()
        ),
        "  </graph>",
        "</graphml>",
    )


def gexf(market: Market) -> bytes:
    """GEXF 1.2, the version that both Gephi and networkx read."""
    market.require_ordinary("Writing GEXF")
    ids = {name: quoteattr(protect(name)) for name in market.names}

    def attvalues(**texts: str | None) -> str:
        tags = (f'<attvalue for="{key}" value="{text}"/>' for key, text in texts.items() if text)
        return f"<attvalues>{inner}</attvalues>" if (inner := "".join(tags)) else ""

    def node(name: str, value: Fraction) -> str:
        double, exact = as_double(value)
        inner = attvalues(intrinsic=double, intrinsic_exact=exact)
        return f"      <node id={ids[name]} label={ids[name]}>{inner}</node>"

    def edge(number: int, a: str, b: str, weight: Fraction) -> str:
        double, exact = as_double(weight)
        start = f'<edge id="{number}" source={ids[a]} target={ids[b]} weight="{double}"'
        return (
            f"      {start}>{attvalues(weight_exact=exact)}</edge>" if exact else f"      {start}/>"
        )

    return _xml(
        '<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">',
        '  <graph mode="static" defaultedgetype="undirected">',
        '    <attributes class="node">',
        '      <attribute id="intrinsic" title="intrinsic" type="double"/>',
        '      <attribute id="intrinsic_exact" title="intrinsic_exact" type="string"/>',
        "    </attributes>",
        '    <attributes class="edge">',
        '      <attribute id="weight_exact" title="weight_exact" type="string"/>',
        "    </attributes>",
        "    <nodes>",
        *(node(name, value) for name, value in _consumers(market)),
        "    </nodes>",
        "    <edges>",
        *(edge(number, *link) for number, link in enumerate(market.named_links())),
        "    </edges>",
        "  </graph>",
        "</gexf>",
    )


def _xml(*lines: str) -> bytes:
    return "\n".join(('<?xml version="1.0" encoding="UTF-8"?>', *lines, "")).encode()


def rounds_csv(run: Run) -> bytes:
    rows, total = [], Fraction(0)
    for number, each in enumerate(run.rounds, 1):
        total += each.revenue
        rows.append((number, each.price, each.sold, each.revenue, total, "; ".join(each.buyers)))
    return csv_table(("round", "price", "sold", "revenue", "total_revenue", "buyers"), rows)


def outcomes_csv(run: Run) -> bytes:
    """One row for each consumer or group. Amounts are for one person.

    `last_value` is the value on buying, or after the last round for those who never buy.
    """
    market = run.market
    sale = Sale(market)
    bought: dict[int, tuple[int | None, Fraction | None, Fraction]] = {}
    for number, each in enumerate(run.rounds, 1):
        for place in each.indices:
            bought[place] = (number, each.price, market.amount(sale.values[place]))
        sale.post(each.price)
    starts = market.amounts(market.start_values)
    rows = [
        (name, int(market.sizes[place]), value, starts[place])
        + (bought.get(place) or (None, None, market.amount(sale.values[place])))
        for place, (name, value) in enumerate(_consumers(market))
    ]
    header = ("consumer", "people", "intrinsic", "start_value", "round", "price", "last_value")
    return csv_table(header, rows)


def comparison_csv(solutions: Mapping[str, Solution]) -> bytes:
    return csv_table(
        ("strategy", "revenue", "upper_bound", "proved_optimal", "rounds", "sold", "prices"),
        (
            (
                name,
                solution.revenue,
                solution.upper_bound,
                solution.proved_optimal,
                len(solution.rounds),
                sum(each.sold for each in solution.rounds),
                " ".join(map(format_amount, solution.prices)),
            )
            for name, solution in solutions.items()
        ),
    )
