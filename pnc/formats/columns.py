"""A table's column or a graph's attribute, and what its name and content say about it."""

import re
from array import array
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import chain, islice, pairwise
from operator import itemgetter

from pnc.model.amounts import looks_like_amount
from pnc.model.errors import PncError, quoted

MAX_COLUMNS = 20_000  # of a matrix
MAX_ATTRIBUTES = 2_000  # of nodes or links, and the columns of a list

_BETWEEN = "\x1f"  # the ASCII unit separator
_SAMPLE = 500
MISSING = frozenset(("NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NULL", "null", "None", "none"))
_DATE = re.compile(
    r"\s*(?:\d{4}(?:[-/年년]|\. ?) ?\d\d?(?:[-/月월]|\. ?) ?\d|\d\d?:\d\d"
    r"|\d\d?(?:/\d\d?/\d\d|(?:-\d\d?-|\. ?\d\d?\. ?)(?:\d{4}\b|\d\d )))"
)
_ID = re.compile(
    r"(.* )?(id|suid|uuid|key|index)( \d)?|id .*|(edge|link|row|node)id|unnamed \d+|row|"
)
_TIME = re.compile(
    r"(.* )?(timestamp|date|datetime|unixtime|epoch)( .*)?|((unix|start|end) ?)?time( step)?"
    r"|t|ts|year|month|week|day|start|timeset|timestep"
)


def is_number(text: str) -> bool:
    """Whether the text is meant as a number, in any country's spelling."""
    return looks_like_amount(text.strip().removesuffix("%"))


def is_date(text: str) -> bool:
    return bool(_DATE.match(text))


def is_missing(text: str) -> bool:
    """Whether the text is only a dash or the like, or how a program writes an empty cell."""
    return text in MISSING or not any(map(str.isalnum, text))


def plain_title(title: str) -> str:
    """A column's name as lower-case words without units: `FromNodeId (n)` is `from node id`."""
    title = re.sub(r"(?<=\S)\s?[(\[][^()\[\]]*[)\]]\s*$", "", title[:200])
    title = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z]|ID$)|(?<=[^\W\d])(?=\d)", " ", title)
    return " ".join(re.findall(r"[^\W_]+", title.casefold()))


def check_attributes(count: int) -> None:
    if count > MAX_ATTRIBUTES:
        raise PncError(
            f"The file has more columns or attributes than the limit, {MAX_ATTRIBUTES:,}."
        )


class Column:
    """Texts by row, packed into long strings so that they take little more room than the file."""

    def __init__(self, title: str = "", number: int | None = None) -> None:
        self.title = title
        self.number = number  # from 1, in a table
        self.default = ""  # for rows without a text, where the file declares one
        self.drawing = False  # styles the picture, so it is a weight only when picked
        self._packs: list[tuple[Sequence[int], bytes]] = []
        self._rows: list[int] = []
        self._texts: list[str] = []

    @property
    def name(self) -> str:
        """What picks this column in ReadOptions."""
        return self.title or str(self.number)

    @property
    def place(self) -> int:
        """In a table's row, from 0."""
        return (self.number or 0) - 1

    def __str__(self) -> str:
        return quoted(self.title) if self.title else f"column {self.number}"

    def put(self, row: int, text: str) -> None:
        self._rows.append(row)
        self._texts.append(text)
        if len(self._rows) >= 200:
            self._flush()

    def extend(self, rows: Sequence[int], texts: Sequence[str]) -> None:
        packed = _BETWEEN.join(texts)
        if packed.count(_BETWEEN) >= len(texts):
            packed = _BETWEEN.join(text.replace(_BETWEEN, "\ufffd") for text in texts)
        if packed.strip():  # the separator counts as white space
            self._packs.append((rows, packed.encode(errors="replace")))

    def _flush(self) -> None:
        self.extend(array("i", self._rows), self._texts)
        self._rows, self._texts = [], []

    def __iter__(self) -> Iterator[tuple[int, str]]:
        """Each row that is filled, with its text."""
        self._flush()
        packs = (
            zip(rows, map(str.strip, packed.decode().split(_BETWEEN)), strict=True)
            for rows, packed in self._packs
        )
        return filter(itemgetter(1), chain.from_iterable(packs))

    def holds(self, character: bytes) -> bool:
        self._flush()
        return any(character in packed for _, packed in self._packs)

    @cached_property
    def sample(self) -> list[str]:
        return [text for _, text in islice(self, _SAMPLE)] or [self.default] * bool(self.default)

    @cached_property
    def is_numeric(self) -> bool:
        """A few faulty cells leave a column numeric, so that they are refused, not ignored."""
        meant = [text for text in self.sample if not is_missing(text)]
        return 2 * sum(map(is_number, meant)) >= len(meant) > 0

    @cached_property
    def is_time(self) -> bool:
        titled = _TIME.fullmatch(plain_title(self.title)) and self.title
        numbers = titled and any(map(str.isdigit, "".join(self.sample)))
        return bool(numbers or (self.sample and all(map(is_date, self.sample))))

    @property
    def is_id(self) -> bool:
        return bool(self.title and _ID.fullmatch(plain_title(self.title)))

    @property
    def is_weight(self) -> bool:
        return plain_title(self.title) in ("weight", "edge weight", "value")

    @property
    def is_payment(self) -> bool:
        return not {"value", "values", "intrinsic", "pay"}.isdisjoint(
            plain_title(self.title).split()
        )

    @cached_property
    def whole_numbers(self) -> list[int]:
        """The sample, if it holds nothing else."""
        is_whole = all(text.isdecimal() and len(text) < 30 for text in self.sample)
        return list(map(int, self.sample)) if is_whole else []

    @property
    def holds_ids(self) -> bool:
        """Whether it is titled as ids, counts the rows, or gives each row a code of its own."""
        numbers = self.whole_numbers
        counts = numbers[:1] in ([0], [1]) and all(b == a + 1 for a, b in pairwise(numbers))
        return self.is_id or counts or (self.holds_codes and len({*numbers}) == len(numbers))

    @property
    def holds_years(self) -> bool:
        numbers = self.whole_numbers
        return any(each % 100 for each in numbers) and 1900 <= min(numbers) <= max(numbers) <= 2100

    @property
    def holds_codes(self) -> bool:
        """Whether the numbers start with zeros, or are long, equally long and not round."""
        lengths, numbers = set(map(len, self.sample)), self.whole_numbers
        if len(numbers) > 2 and len(lengths) == 1 and min(lengths) > 3:
            return any(each % 50 for each in numbers)
        return bool(numbers) and any(text[0] == "0" != text for text in self.sample)

    @property
    def looks_like_time(self) -> bool:
        """Over 100 distinct numbers that hardly ever fall, or that are all Unix times."""
        try:
            numbers = array("d", (float(text.replace(",", ".")) for _, text in self))
        except ValueError:
            return False
        distinct = set()
        for number in numbers:
            distinct.add(number)
            if len(distinct) > 100:
                falls = sum(after < before for before, after in pairwise(numbers))
                low, high = min(numbers), max(numbers)
                unix = any(low > 6e8 * unit and high < 2.2e9 * unit for unit in (1, 1000))
                return unix or 100 * falls <= len(numbers) - 1
        return False


class Columns(dict[str, Column]):
    """Columns by title, made when first named."""

    def __missing__(self, title: str) -> Column:
        check_attributes(len(self) + 1)
        return self.setdefault(title, Column(title or "unnamed"))

    def titled(self, *titles: str) -> list[Column]:
        """The filled columns that bear the first of these plain titles to be found."""
        for title in titles:
            found = [each for each in self.values() if plain_title(each.title) == title]
            if found := [each for each in found if each.sample]:
                return found
        return []

    def picked(self, choice: str) -> Column | None:
        """The column that a user means by a name in any letter case, or by a number."""
        choice = choice.strip()
        columns = self.values()
        matches = [each for each in columns if each.title == choice]
        matches += [each for each in columns if each.title.casefold() == choice.casefold()]
        matches += [each for each in columns if each.number and str(each.number) == choice]
        return matches[0] if matches else None

    def numeric(self) -> list[Column]:
        return [
            each for each in self.values() if each.is_numeric and not each.title.endswith("_exact")
        ]
