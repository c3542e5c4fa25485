"""Finding the roster's student from a name, id or email in a table of answers."""

import difflib
import re
import unicodedata
from collections.abc import Collection, Sequence

from pnc.formats.names import plain_letters
from pnc.homework.homework import Variant

# A phone curls the apostrophe in O'Neil, and pasted text brings marks that cannot be seen.
_SAME = str.maketrans("’‘ʼ‐", "'''-", "\u00ad\u200b\u200e\u200f\u2060")


class Register:
    """The class, by all that the roster calls each student."""

    def __init__(self, variants: Sequence[Variant], in_file: Collection[str] = ()) -> None:
        self.students = [each.student for each in variants]
        self._by_key: dict[str, set[str]] = {}
        self._by_spelling: dict[str, str] = {}
        for variant in variants:
            for name in filter(None, (variant.student, variant.id, variant.email)):
                keys = [_key(name)]
                if name.isdecimal() and name not in in_file:  # a spreadsheet makes 7 of 007
                    keys.append(name.lstrip("0") or "0")
                for key in keys:
                    self._by_key.setdefault(key, set()).add(variant.student)
                self._by_spelling[_spelling(name)] = variant.student

    def named(self, name: str) -> set[str]:
        """Those with this name, id or email, whatever its case, spaces and Unicode form."""
        found = self._by_key.get(_key(name), set())
        return {name} if name in found and not name.isdecimal() else found

    def matching(self, names: Sequence[str]) -> list[str]:
        """Whom a row's cells name. Several, if the cells disagree or the roster has namesakes."""
        whole = [" ".join(names[at : at + 2]) for at in range(len(names) - 1)]  # first and last
        whole += [" ".join(names[at : at + 2][::-1]) for at in range(len(names) - 1)]
        found = [each for each in map(self.named, [*names, *whole]) if each]
        return sorted(set.intersection(*found) or set.union(*found)) if found else []

    def like(self, names: Sequence[str]) -> list[str]:
        """Whom the cells may name, the likeliest first. This is only ever a suggestion."""
        found: list[str] = []
        for spelling in map(_spelling, names):
            close = difflib.get_close_matches(spelling, self._by_spelling, cutoff=0.8)
            words = set(spelling.split())
            fuller = [each for each in self._by_spelling if words and words < set(each.split())]
            found += [self._by_spelling[each] for each in close + fuller]
        return list(dict.fromkeys(found))[:3]


def _key(name: str) -> str:
    return "".join(unicodedata.normalize("NFKC", name).casefold().translate(_SAME).split())


def _spelling(name: str) -> str:
    """The same for "Lee, Zoë", "zoe lee" and zoe.lee@uni.edu."""
    return " ".join(sorted(re.findall(r"[^\W_]+", plain_letters(name[:200].partition("@")[0]))))
