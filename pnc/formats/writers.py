"""Networks as files. Each reads back to an equal market."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from xml.sax.saxutils import quoteattr

import numpy as np

from pnc.formats.alike import easily_confused
from pnc.formats.names import protect
from pnc.formats.sheets import Cell, Sheet, csv_file, network_workbook
from pnc.model.amounts import format_amount, nearest_double
from pnc.model.market import Market

LINK_TITLES = ("source", "target", "weight")
END_VALUES = ("source_value", "target_value")
VALUES_SUFFIX = ".values"  # of the consumers' table, x.values.csv, beside the links in x.csv


def links_csv(market: Market) -> bytes:
    """The links, with the intrinsic values of their ends if anybody has one."""
    market.require_ordinary("Writing a table of links")
    links = _links_sheet(market)
    if market.total_intrinsic:
        values: dict[Cell, Fraction] = dict(_consumers(market))
        rows = [(a, b, weight, values[a], values[b]) for a, b, weight in links.rows]
        links = links._replace(header=LINK_TITLES + END_VALUES, rows=rows)
    return csv_file(links)


def consumers_csv(market: Market) -> bytes:
    market.require_ordinary("Writing a table of consumers")
    return csv_file(_consumers_sheet(market))


def xlsx(market: Market) -> bytes:
    market.require_ordinary("Writing a workbook")
    return network_workbook(_links_sheet(market), _consumers_sheet(market))


def _links_sheet(market: Market) -> Sheet:
    """The links, and a row of weight 0 for each consumer who has none or looks like another."""
    linked = set(market.ends.ravel().tolist())
    alone = [name for place, name in enumerate(market.names) if place not in linked]
    declared = dict.fromkeys(alone + easily_confused(market.names))
    rows = [*market.named_links(), *((name, name, Fraction(0)) for name in declared)]
    return Sheet("Links", LINK_TITLES, rows)


def _consumers_sheet(market: Market) -> Sheet:
    return Sheet("Consumers", ("id", "value"), list(_consumers(market)))


def _consumers(market: Market) -> Iterator[tuple[str, Fraction]]:
    return zip(market.names, market.amounts(market.intrinsic), strict=True)


def as_double(amount: Fraction) -> tuple[str, str | None]:
    """The amount as a double, and as exact text where that or Gephi's float32 would change it."""
    number = nearest_double(amount)
    double = repr(number).removesuffix(".0")
    fits = number < 1e38 and np.float32(number).as_integer_ratio() == amount.as_integer_ratio()
    survives = fits and Decimal(double) == number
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
