"""Networks as files. Each reads back to an equal market."""

from decimal import Decimal
from fractions import Fraction
from xml.sax.saxutils import quoteattr

import numpy as np

from pnc.formats.alike import easily_confused
from pnc.formats.names import protect
from pnc.formats.sheets import Sheet, csv_file, network_workbook
from pnc.model.amounts import format_amount, nearest_double
from pnc.model.market import Market

LINK_TITLES = ("source", "target", "weight")
END_VALUES = ("source_value", "target_value")
VALUES_SUFFIX = ".values"  # of the consumers' table, x.values.csv, beside the links in x.csv
_XML = '<?xml version="1.0" encoding="UTF-8"?>'


def links_csv(market: Market) -> bytes:
    """The links, with the intrinsic values of their ends if anybody has one."""
    market.require_ordinary("Writing a table of links")
    return csv_file(_links_sheet(market, with_values=bool(market.total_intrinsic)))


def consumers_csv(market: Market) -> bytes:
    market.require_ordinary("Writing a table of consumers")
    return csv_file(_consumers_sheet(market))


def xlsx(market: Market) -> bytes:
    market.require_ordinary("Writing a workbook")
    return network_workbook(_links_sheet(market), _consumers_sheet(market))


def _links_sheet(market: Market, with_values: bool = False) -> Sheet:
    """The links, and a row of weight 0 for each consumer who has none or looks like another."""
    linked = set(market.ends.ravel().tolist())
    alone = [name for place, name in enumerate(market.names) if place not in linked]
    declared = dict.fromkeys(alone + easily_confused(market.names))
    rows = [*market.named_links(), *((name, name, Fraction(0)) for name in declared)]
    if not with_values:
        return Sheet("Links", LINK_TITLES, rows)
    values = _values(market)
    valued = [(a, b, weight, values[a], values[b]) for a, b, weight in rows]
    return Sheet("Links", LINK_TITLES + END_VALUES, valued)


def _consumers_sheet(market: Market) -> Sheet:
    return Sheet("Consumers", ("id", "value"), list(_values(market).items()))


def _values(market: Market) -> dict[str, Fraction]:
    return dict(zip(market.names, market.amounts(market.intrinsic), strict=True))


def as_double(amount: Fraction) -> tuple[str, str | None]:
    """The amount as a double, and as exact text where that or Gephi's float32 would change it."""
    number = nearest_double(amount)
    double = repr(number).removesuffix(".0")
    fits = number < 1e38 and np.float32(number).as_integer_ratio() == amount.as_integer_ratio()
    survives = fits and Decimal(double) == number
    return double, None if survives else format_amount(amount)


def graphml(market: Market) -> bytes:
    market.require_ordinary("Writing GraphML")

    ids = {name: quoteattr(protect(name)) for name in market.names}

    def data(key: str, amount: Fraction) -> str:
        double, exact = as_double(amount)
        text = f'<data key="{key}_exact">{exact}</data>' if exact else ""
        return f'<data key="{key}">{double}</data>{text}'

    lines = [_XML, '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">']
    for name, owner in (("intrinsic", "node"), ("weight", "edge")):
        for key, kind in ((name, "double"), (f"{name}_exact", "string")):
            lines.append(f'  <key id="{key}" for="{owner}" attr.name="{key}" attr.type="{kind}"/>')
    lines.append('  <graph edgedefault="undirected">')
    for name, value in _values(market).items():
        lines.append(f"    <node id={ids[name]}>{data('intrinsic', value)}</node>")
    for a, b, weight in market.named_links():
        lines.append(f"    <edge source={ids[a]} target={ids[b]}>{data('weight', weight)}</edge>")
    return "\n".join([*lines, "  </graph>", "</graphml>", ""]).encode()


def gexf(market: Market) -> bytes:
    """GEXF 1.2, the version that both Gephi and networkx read."""
    market.require_ordinary("Writing GEXF")
    ids = {name: quoteattr(protect(name)) for name in market.names}

    def attvalues(**texts: str | None) -> str:
        tags = (f'<attvalue for="{key}" value="{text}"/>' for key, text in texts.items() if text)
        return f"<attvalues>{''.join(tags)}</attvalues>"

    lines = [
        _XML,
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
    ]
    for name, value in _values(market).items():
        double, exact = as_double(value)
        inner = attvalues(intrinsic=double, intrinsic_exact=exact)
        lines.append(f"      <node id={ids[name]} label={ids[name]}>{inner}</node>")
    lines += ["    </nodes>", "    <edges>"]
    for number, (a, b, weight) in enumerate(market.named_links()):
        double, exact = as_double(weight)
        start = f'      <edge id="{number}" source={ids[a]} target={ids[b]} weight="{double}"'
        lines.append(f"{start}>{attvalues(weight_exact=exact)}</edge>" if exact else f"{start}/>")
    return "\n".join([*lines, "    </edges>", "  </graph>", "</gexf>", ""]).encode()
