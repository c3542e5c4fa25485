"""Typed lines, in the text box or in a file: `Ann Bob 2`, `1-2, 2-3`, `Ann -> Bob`, `Ann: Bob`."""

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from pnc.model.amounts import looks_like_amount
from pnc.model.errors import PncError, quoted

_QUOTED = re.compile(r'"(?:[^"\\]|\\.)*"|“[^”]*”')
_TOKEN = re.compile(rf'{_QUOTED.pattern}|=|[^\s="]+|"')
_WIDE = {"，": ",", "、": ",", "；": ";", "：": ": ", "＝": "=", "\u3000": " "}
_WIDE_OR_QUOTED = re.compile("|".join([_QUOTED.pattern, *_WIDE]))
_ARROW = re.compile(
    r"<?-{1,2}>|<-{1,2}|<?=>|[→↔←⟷]|(?<= )(?:--?|[–—])(?= )|(?<=\w)(?:--|—|–)(?=\w)"
)
_SURE_ARROW = re.compile("[-=]>|<-|--|[→↔←⟷]")
_ONE_WAY = re.compile("(?<![<=-])[-=]+>|<-+(?![->])|[→←]")
_DASH = re.compile("[ ]-[ ]|[–—]")
_YEAR_FIRST = re.compile(r"(?:19|20)\d\d-\d\d")
_MERMAID = re.compile(r"(?:graph|flowchart) (?:TD|TB|BT|LR|RL);?\n.*--")
_COLON = re.compile(r"[^:,;=]+:(?: [^:=]*)?")
_HYPHENS = re.compile(r"\w+(?:-\w+)+")
_SIGN = r"[^\w\s\x00-#%-\x7f]"  # $ or any sign beyond ASCII, for the reader of amounts to judge
_AMOUNT = rf"-?(?:{_SIGN} ?)?\.?\d(?:[\d.,/']| ?{_SIGN})*(?:[eE][+-]?\d+)?"
_WEIGHED = re.compile(rf"(.*?[^\s,;:=])(?:\s*[,;:=]\s*|\s+|\s*(?=\())\(?({_AMOUNT})\)?")
_FORMS = "Write Ann Bob 2 for a link, Cy for a consumer, or Ann = 3 for a value."
VALUE_LINE = re.compile(rf'\s*(?:"[^"]*"|[^\s=",;]+)\s*=\s*(?:(?:\d+ )*{_AMOUNT}|(?i:n/?a))\s*')


class Statement(NamedTuple):
    """A link with any weight or, without a friend, a consumer with any value."""

    name: str
    friend: str | None = None
    amount: str = ""


class Notation:
    """What a whole text shows about its lines: whether hyphens join names, and spaces part them."""

    def __init__(self, lines: Sequence[str]) -> None:
        bare = [masked(line).strip() for line in lines]
        self.is_mermaid = bool(_MERMAID.match("\n".join(bare[:2])))
        one_way = any(_ONE_WAY.search(line) for line in bare if line[:1] not in "#%")
        self.notices = ["Links count both ways, so an arrow's direction is ignored."] * one_way
        self.hyphens_join = _hyphens_join(bare)
        self.dashes_in_names = _dashes_in_names(bare)
        lists = [line.partition(":") for line in bare if _COLON.fullmatch(line)]
        self.spaces_part = not any(" " in who.strip() or "," in named for who, _, named in lists)

    def joins(self, line: str) -> bool:
        """Whether the line has an arrow, a dash or a colon between names."""
        bare = masked(line).strip()
        if "->" in bare:
            bare = re.sub(rf"\t(?={_AMOUNT}$)", " ", bare)  # before a weight
        if "\t" in bare or (
            self.dashes_in_names and not _SURE_ARROW.search(bare) and _DASH.search(bare)
        ):
            return False  # a table's row
        hyphens = self.hyphens_join and _hyphenated(bare)
        return bool(hyphens or _ARROW.search(bare) or _COLON.fullmatch(bare))

    def read(self, line: str, where: str) -> Iterator[Statement]:
        if not self.joins(line):
            yield from _plain_line(line, where)
            return
        names: list[str] = []

        def hide(name: re.Match[str]) -> str:  # so that no sign inside quotes counts
            names.append(_name(name[0], where))
            return f'"{len(names) - 1}"'

        def shown(text: str) -> str:
            if hidden := re.fullmatch(r'"(\d+)"', text := text.strip()):
                return names[int(hidden[1])]
            if not text or re.search(r'["\[\](){}<>=:;,|]|\s[\d.]+\s+[\d.]+$', text):
                raise PncError(f"{where} cannot be read as links: {quoted(line.strip())}. {_FORMS}")
            return text

        bare = re.sub(
            r"^(?:[-*•]|\d+[.)]) +(?![-<=→↔–—])", "", _QUOTED.sub(hide, line).strip()
        ).rstrip(",; ")
        if self.hyphens_join and (found := _hyphenated(bare)):
            links = [(*pair, found[1]) for item in found[0] for pair in pairwise(item.split("-"))]
        elif _ARROW.search(bare):
            links = list(_arrows(bare))
        else:
            who, _, named = bare.partition(":")
            yield Statement(shown(who))
            links = [(who, *each) for each in self._listed(who.strip(), named.strip(), where)]
        yield from (Statement(shown(a), shown(b), weight) for a, b, weight in links)

    def _listed(self, who: str, named: str, where: str) -> Iterator[tuple[str, str]]:
        items = [item.strip() for item in re.split("[,;]", named) if item.strip()]
        if (
            self.spaces_part
            and len(items) == 1
            and (looks_like_amount(who) or not _weighed(who, named)[1])
        ):
            items = named.split()
        for item in items:
            if looks_like_amount(item) and not looks_like_amount(who):
                raise PncError(f"{where} has a number where a friend's name belongs. {_FORMS}")
            yield _weighed(who, item)


def statements(lines: Iterable[str], notation: Notation) -> Iterator[tuple[int, Statement]]:
    for number, line in enumerate(lines, 1):
        if not (line.lstrip().startswith(("#", "%")) or (notation.is_mermaid and number == 1)):
            for statement in notation.read(line.rstrip("\r\n"), f"Line {number}"):
                yield number, statement


def narrowed(line: str) -> str:
    """The line with ASCII for full-width punctuation, except inside quotes."""
    return _WIDE_OR_QUOTED.sub(lambda found: _WIDE.get(found[0], found[0]), line)


def masked(line: str) -> str:
    return _QUOTED.sub(lambda name: "·" * len(name[0]), line)


def _hyphenated(line: str) -> tuple[list[str], str] | None:
    """The items and weight of a line that is only like `a-b, c-d` or `a-b 2`."""
    items, weight = re.split(r"[\s,;:]+", line.strip(" ,;.")), ""
    if len(items) == 2 and re.fullmatch(_AMOUNT, items[1]):
        weight = items.pop()
    if all(_HYPHENS.fullmatch(item) and not _YEAR_FIRST.match(item) for item in items):
        return items, weight
    return None


def _hyphens_join(lines: list[str]) -> bool:
    """Whether `a-b` is a link here, and not a name such as Mary-Jane."""
    found = [each for line in lines if (each := _hyphenated(line))]
    items = [item for each, _ in found for item in each]
    others = {
        word for line in lines if not _hyphenated(line) for word in re.split(r"[\s,;:=]+", line)
    }
    in_pairs = all(len(each) == 2 for each, _ in found)  # as a table of hyphenated names would be
    if not items or not others.isdisjoint(items) or (in_pairs and len(set(items)) < len(items)):
        return False
    chains = [item.split("-") for item in items]
    parts = [part for chain in chains for part in chain]
    if all(part.isdecimal() for part in parts) or all(len(p) == 1 and p.isalpha() for p in parts):
        if not (in_pairs and len(found) > 1):
            return True
    elif any(len(chain) > 2 for chain in chains):
        return False
    if not {chain[0] for chain in chains}.isdisjoint(chain[-1] for chain in chains):
        return True
    return (
        not in_pairs
        and len(items) > 2
        and len(set(parts)) < len(parts)
        and all(map(str.isalpha, parts))
    )


def _dashes_in_names(lines: list[str]) -> bool:
    """Whether `Acme - UK` is a table's cell: it recurs, or has a plain name beside it."""
    rows = [re.split(r"\s*[,;]\s*", line.strip(",; ")) for line in lines if _DASH.search(line)]
    cells = [cell for row in rows if len(row) > 1 for cell in row if not looks_like_amount(cell)]
    return len(set(cells)) < len(cells) or not all(map(_DASH.search, cells))


def _weighed(other: str, text: str) -> tuple[str, str]:
    """A name and any weight after it. Beside `Agent 1`, the 2 of `Agent 2` is no weight."""
    match = _WEIGHED.fullmatch(text := text.strip())
    numbered = r".*[^\d\s,;:=] \d+"
    if not match or (re.fullmatch(numbered, other.strip()) and re.fullmatch(numbered, text)):
        return text, ""
    return (text, "") if looks_like_amount(match[1]) and "," in match[2] else (match[1], match[2])


def _arrows(line: str) -> Iterator[tuple[str, str, str]]:
    """Links in `a -> b, 2`, `a -> b, c`, `a -> b -> c` and `a -> b, c -> d`."""
    groups: list[str] = []
    for piece in re.split(r"(?=[,;])", line):
        if not groups or _ARROW.search(piece):
            groups.append(piece.lstrip(",;"))
        else:
            groups[-1] += piece
    for group in groups:
        *chain, last = _ARROW.split(group)
        if not chain:
            yield group, "", ""
            continue
        last, weight = _weighed(chain[-1], last)
        yield from ((a, b, weight) for a, b in pairwise(chain))
        friends = last.split(",")
        if (
            any(looks_like_amount(each) or _weighed(chain[-1], each)[1] for each in friends)
            or weight
        ):
            friends = [last]  # names and weights in a mix are refused
        yield from ((chain[-1], friend, weight) for friend in friends)


def _plain_line(line: str, where: str) -> Iterator[Statement]:
    match cells_of(line):
        case []:
            pass
        case tokens if '"' in tokens:
            raise PncError(f"{where} has a quotation mark that is never closed.")
        case _ if re.search(r"^\s*[\[({]|[-=]>|(?:^|\s)[|~+]\s", masked(line)):
            raise PncError(f"{where} is in a notation that PNC does not read. {_FORMS}")
        case [token]:
            yield Statement(_name(token, where))
        case [token, "=", *rest] if rest:
            yield Statement(_name(token, where), None, " ".join(rest))
        case [first, second, *rest] if len(rest) < 2 or (
            looks_like_amount(" ".join(rest)) and not "".join([second, *rest]).isdecimal()
        ):  # 5 € and 1 250 are weights, but a row of whole numbers is a matrix's
            yield Statement(_name(first, where), _name(second, where), " ".join(rest))
        case _:
            raise PncError(
                f"{where} has too many words. {_FORMS} Put double quotes round a name with spaces."
            )


def cells_of(line: str) -> list[str]:
    """A line may also be a table's row, cut at its semicolons, tabs or commas."""
    words = _TOKEN.findall(line)
    bare = masked(line)
    if '"' in bare or "=" in bare:
        return words
    decimal_comma = re.fullmatch(rf"\s*[^\s,]+\s+[^\s,]+\s+{_AMOUNT}\s*", bare)
    separator = ";" if ";" in bare else "," if "," in bare and not decimal_comma else None
    if separator in (None, ",") and re.search(r"[^\s,]\t\S", bare):
        separator = "\t"
    if separator is None:
        return words
    cells = re.finditer(f"(?:^|{separator})([^{separator}]*)", bare.rstrip(separator + " \t"))
    return [line[cell.start(1) : cell.end(1)].strip() for cell in cells]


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
    else:
        name = token
    if not name:
        raise PncError(f"{where} has an empty name.")
    return name
