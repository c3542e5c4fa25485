"""The notation of Build's text box: `Ann Bob 2` is a link, `Cy` a consumer, `Ann = 3` a value."""

import json
import re
from fractions import Fraction

from pnc.model.amounts import format_amount, to_amount
from pnc.model.errors import PncError, quoted
from pnc.model.limits import check_size
from pnc.model.market import Market

_TOKEN = re.compile(r'"(?:[^"\\]|\\.)*"|“[^”]*”|=|[^\s="]+|"')
_BARE = re.compile(r'[^\s="“#%][^\s="]*(?<![,;])')
_FORMS = "Write Ann Bob 2 for a link, Cy for a consumer, or Ann = 3 for a value."


def parse_lines(text: str) -> Market:
    values: dict[str, Fraction | None] = {}
    links: dict[frozenset[str], tuple[str, str, Fraction]] = {}
    for number, line in enumerate(re.split(r"\r\n?|\n", text), 1):
        if line.lstrip().startswith(("#", "%")):
            continue
        where = f"Line {number}"
        match _TOKEN.findall(line):
            case []:
                pass
            case tokens if '"' in tokens:
                raise PncError(f"{where} has a quotation mark that is never closed.")
            case [token]:
                values.setdefault(_name(token, where), None)
            case [token, "=", amount]:
                name = _name(token, where)
                value = to_amount(amount, f"{where}: the value of {quoted(name)}")
                if values.get(name) not in (None, value):
                    raise PncError(f"{where} gives {quoted(name)} a second, different value.")
                values[name] = value
            case [first, second, *rest] if len(rest) < 2:
                a, b = _name(first, where), _name(second, where)
                pair = f"{quoted(a)} and {quoted(b)}"
                weight = to_amount(rest[0] if rest else 1, f"{where}: the weight between {pair}")
                if a == b:
                    raise PncError(f"{where} links {quoted(a)} to themselves.")
                if links.setdefault(frozenset((a, b)), (a, b, weight))[2] != weight:
                    raise PncError(f"{where} links {pair} again, with a different weight.")
                values.setdefault(a, None)
                values.setdefault(b, None)
            case _:
                raise PncError(
                    f"{where} has too many words. {_FORMS} Put double quotes round a name "
                    "with spaces."
                )
        if number % 10_000 == 0:
            check_size(len(values), len(links))
    check_size(len(values), len(links))
    return Market.from_links(links.values(), {name: value or 0 for name, value in values.items()})


def _name(token: str, where: str) -> str:
    if token == "=":
        raise PncError(f"{where} has an = out of place. {_FORMS}")
    if token.startswith('"'):
        try:
            name: str = json.loads(token, strict=False)
            name.encode()
        except ValueError:  # a backslash that escapes nothing stands for itself
            name = token[1:-1]
    elif token.startswith("“") and token.endswith("”"):  # as phones type quotation marks
        name = token[1:-1]
    elif token.endswith((",", ";")):
        raise PncError(f"{where} has {quoted(token)}. Separate the words with spaces only.")
    else:
        name = token
    if not name:
        raise PncError(f"{where} has an empty name.")
    return name


def write_lines(market: Market) -> str:
    market.require_ordinary("Writing the network as lines")
    shown = {name: _written(name) for name in market.names}
    lines = [
        f"{shown[a]} {shown[b]}" + ("" if weight == 1 else f" {format_amount(weight)}")
        for a, b, weight in market.named_links()
    ]
    linked = set(market.ends.ravel().tolist())
    for place, value in enumerate(market.amounts(market.intrinsic)):
        if value:
            lines.append(f"{shown[market.names[place]]} = {format_amount(value)}")
        elif place not in linked:
            lines.append(shown[market.names[place]])
    return "\n".join(lines)


def _written(name: str) -> str:
    if name.isprintable() and _BARE.fullmatch(name):
        return name
    return json.dumps(name, ensure_ascii=not name.isprintable())
