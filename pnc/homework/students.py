"""Finding the roster's student from a name, id, email or variant in a table of answers."""

import difflib
import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Sequence

from pnc.formats.names import plain_letters
from pnc.homework.homework import Variant

# A phone curls the apostrophe in O'Neil, and pasted text brings marks that cannot be seen.
_SAME = str.maketrans("’‘ʼ‐", "'''-", "\u00ad\u200b\u200e\u200f\u2060")
_CLOSE = 0.8  # how alike two spellings of one name are


class Register:
    """The class, by all that the roster and the sheets call each student."""

    def __init__(self, variants: Sequence[Variant], in_file: Collection[str] = ()) -> None:
        self.students = [each.student for each in variants]
        self.is_counted = all(
            each == f"Student {number}" for number, each in enumerate(self.students, 1)
        )
        self._by_key: dict[str, set[str]] = defaultdict(set)
        self._by_spelling: dict[str, str] = {}
        self._by_word: dict[str, set[str]] = defaultdict(set)
        self._names: dict[str, str] = {}  # spellings; none where an id or email stands for a name
        for number, variant in enumerate(variants, 1):
            student = variant.student
            bare = re.sub(r" \([^()]*\)$", "", student)  # namesakes are "Ann Lee (007)"
            for name in filter(None, (student, bare, variant.id, variant.email)):
                self._by_key[_key(name)].add(student)
                if name.isdecimal() and name not in in_file:  # a spreadsheet makes 7 of 007
                    self._by_key[name.lstrip("0") or "0"].add(student)
                self._by_spelling[_spelling(name)] = student
            self._by_key[f"variant{number}"].add(student)
            if is_name(bare) and bare not in (variant.id, variant.email.partition("@")[0]):
                self._names[student] = _spelling(bare)
                for word in self._names[student].split():
                    self._by_word[word].add(student)

    def named(self, name: str) -> set[str]:
        """Those with this name, id or email, whatever its case, spaces and Unicode form."""
        key = _key(name)
        if self.is_counted:
            key = re.sub(r"^(?:student|variant|v|no\.?)?#?0*(?=\d+$)", "variant", key)
        found = self._by_key.get(key, set())
        return {name} if name in found and not name.isdecimal() else found

    def number(self, cell: str) -> int | None:
        """The variant in a cell such as 3, 3.0 or Variant 3, if the set has it."""
        found = re.fullmatch(r"[^\d-]*(\d{1,4})(?:\.0*)?", _key(cell))
        return int(found[1]) if found and 1 <= int(found[1]) <= len(self.students) else None

    def matching(self, names: Sequence[str]) -> list[str]:
        """Whom a row's cells name. Several, if the cells disagree or the roster has namesakes."""
        whole = [" ".join(names[at : at + 2]) for at in range(len(names) - 1)]  # first and last
        whole += [" ".join(names[at : at + 2][::-1]) for at in range(len(names) - 1)]
        found = [each for each in map(self.named, [*names, *whole]) if each]
        return sorted(set.intersection(*found) or set.union(*found)) if found else []

    def unknown(self, names: Sequence[str]) -> list[str]:
        return [each for each in names if not self.named(each)]

    def like(self, names: Sequence[str]) -> list[str]:
        """Whom the cells may name, the likeliest first. This is only ever a suggestion."""
        found: list[str] = []
        for spelling in map(_spelling, names):
            close = difflib.get_close_matches(spelling, self._by_spelling, cutoff=_CLOSE)
            words = set(spelling.split())
            fuller = [each for each in self._by_spelling if words and words < set(each.split())]
            found += [self._by_spelling[each] for each in close + fuller]
        return list(dict.fromkeys(found))[:3]

    def resembles(self, student: str, names: Sequence[str]) -> bool:
        """Whether a word starts as one of the student's does, as Bobby and Bob do."""
        starts = {word[:3] for word in self._names.get(student, "").split()}
        return any(word[:3] in starts for word in _spelling(" ".join(names)).split())

    def is_unlike(self, student: str, names: Sequence[str]) -> bool:
        """Whether the cells hold a name that has nothing in common with the student's."""
        written = [each for each in self.unknown(names) if is_name(each)]
        return bool(written) and student in self._names and not self.resembles(student, written)

    def rivals(self, student: str, names: Sequence[str]) -> list[str]:
        """Those whose name is close to one in the cells, and closer than the student's."""
        unknown = self.unknown(names)
        own, found = self._names.get(student, ""), set()
        for spelling in {*map(_spelling, unknown), _spelling(" ".join(filter(is_name, unknown)))}:
            if not (words := set(spelling.split())) <= set(own.split()):
                near = {self._names[s]: s for word in words for s in self._by_word.get(word, ())}
                best = difflib.get_close_matches(spelling, {own, *near}, 1, _CLOSE)
                found |= {near[each] for each in best if each != own}
        return sorted(found)


def is_name(cell: str) -> bool:
    """Whether it is words, and so no id, email or time."""
    return bool(re.search(r"[^\W\d_]", cell)) and not re.search(r"[\d@]", cell)


def _key(name: str) -> str:
    key = "".join(unicodedata.normalize("NFKC", name).casefold().translate(_SAME).split())
    return re.sub(r"^(\d+)\.0$", r"\1", key)  # pandas writes 1001.0 if any id is missing


def _spelling(name: str) -> str:
    """The same for "Lee, Zoë", "zoe lee" and zoe.lee@uni.edu."""
    return " ".join(sorted(re.findall(r"[^\W_]+", plain_letters(name[:200].partition("@")[0]))))
