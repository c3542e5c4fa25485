"""Finding people's names in free text, in any script, and putting other names in their place.

A name is found whole or by any of its words, whatever the accents. In Latin, Greek and Cyrillic
letters the word must stand alone, apart from an ending. Many other scripts run words together or
join particles to them, so in those a word counts wherever it stands.
"""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby

UNKNOWN = "somebody"  # for a word, such as a surname, that several people share

_ENDINGS = "а я у ю е и і ы о ом ем ои еи ою ым ого ому α η ο ε ου ασ ησ οσ"
_BETWEEN_WORDS = re.compile(r"[ \t.,'’_\\·・=-]{0,3}")
_SHORT_NUMBER = re.compile(r"\d{1,4}")  # more likely an amount than somebody's number


@dataclass(frozen=True)
class _Mention:
    start: int
    end: int
    words: tuple[str, ...]  # as the names have them
    people: frozenset[str]  # whose names have all of these words


class Renamer:
    """Replaces each mention of a name by the new name that `new_names` gives for it."""

    def __init__(self, new_names: Mapping[str, str]) -> None:
        self._new_names = new_names
        self._whole: dict[tuple[str, ...], list[str]] = {}
        self._people: dict[str, set[str]] = {}
        self._forms: dict[str, str] = {}  # what may be written, and the word that it stands for
        for name in new_names:
            words = words_of(name)
            self._whole.setdefault(tuple(sorted(words)), []).append(name)
            for word in words:
                for part in (word, *_halves(word)):
                    self._people.setdefault(part, set()).add(name)
        for word in self._people:
            self._forms |= dict.fromkeys(_inflections(word), word)
        self._forms |= {word: word for word in self._people}
        self._lengths = sorted({len(form) for form in self._forms}, reverse=True)

    def renamed(self, text: str) -> str:
        text = unicodedata.normalize("NFC", text)
        pieces, done = [], 0
        for mention in self._mentions(text):
            if self._is_meant(mention, text):
                hashed = text[: mention.start].endswith("#") and mention.words[0].isdecimal()
                pieces += [text[done : mention.start - hashed], self._new_name(mention, text)]
                done = mention.end
        return "".join([*pieces, text[done:]])

    def may_name_somebody(self, text: str) -> bool:
        """Stricter than `renamed`, for a text that can be dropped whole: capitals don't matter."""
        return any(
            (len(word) > 1 or not _has_case(word)) and not _SHORT_NUMBER.fullmatch(word)
            for mention in self._mentions(unicodedata.normalize("NFC", text))
            for word in mention.words
        )

    def _mentions(self, text: str) -> Iterator[_Mention]:
        """Words that follow each other and belong to one name make one mention."""
        last = None
        for each in self._words_in(text):
            if (
                last
                and _BETWEEN_WORDS.fullmatch(text, last.end, each.start)
                and each.words[0] not in last.words
                and (people := last.people & each.people)
            ):
                last = _Mention(last.start, each.end, last.words + each.words, people)
                continue
            if last:
                yield last
            last = each
        if last:
            yield last

    def _words_in(self, text: str) -> Iterator[_Mention]:
        folded = [(letter, at) for at, each in enumerate(text) for letter in _fold(each)]
        plain = "".join(letter for letter, _ in folded)
        at = 0
        while at < len(plain):
            form = "" if _inside_word(plain, at) else self._form_at(plain, at)
            if form:
                word, end = self._forms[form], folded[at + len(form) - 1][1] + 1
                yield _Mention(folded[at][1], end, (word,), frozenset(self._people[word]))
            at += len(form) or 1

    def _form_at(self, plain: str, at: int) -> str:
        for length in self._lengths:
            if (form := plain[at : at + length]) in self._forms and not _inside_word(
                plain, at + len(form)
            ):
                return form
        return ""

    def _is_meant(self, mention: _Mention, text: str) -> bool:
        """Whether this is a name, and not an amount, a command or a word that looks like one."""
        before, written = text[mention.start - 1 : mention.start], text[mention.start : mention.end]
        if before == "\\":
            return False
        if all(map(_SHORT_NUMBER.fullmatch, mention.words)):
            return before == "#"
        if len(mention.words) > 1:
            return True
        (word,) = mention.words
        is_whole = mention.words in self._whole
        if not _has_case(word):
            return is_whole or len(word) > 1
        if len(word) == 1:
            return written in self._new_names
        if not written.islower() or written in self._new_names:
            return True
        # In small letters a surname such as Price is just a word.
        return len(word) > 2 and (is_whole or any(map(str.islower, mention.people)))

    def _new_name(self, mention: _Mention, text: str) -> str:
        if (written := text[mention.start : mention.end]) in self._new_names:
            return self._new_names[written]
        people = self._whole.get(tuple(sorted(mention.words))) or list(mention.people)
        return self._new_names[people[0]] if len(people) == 1 else UNKNOWN


def words_of(name: str) -> list[str]:
    """A name's words, without capitals or accents."""
    plain = "".join(map(_fold, unicodedata.normalize("NFC", name)))
    return ["".join(letters) for kind, letters in groupby(plain, _kind) if kind]


def _fold(character: str) -> str:
    if character.isascii():
        return character.lower()
    parts = unicodedata.normalize("NFKD", character.casefold().replace("ı", "i"))
    kept = (
        each
        for each in parts
        if not unicodedata.combining(each) and unicodedata.category(each) != "Cf"
    )
    return unicodedata.normalize("NFC", "".join(kept)).casefold()


def _has_case(word: str) -> bool:
    """Whether it has small Latin, Greek or Cyrillic letters."""
    return any(letter < "\u0530" and letter.islower() for letter in word)


def _kind(letter: str) -> str | None:
    """What words this can be a part of: those between spaces, those that run on, or none."""
    if _has_case(letter) or letter.isdecimal():
        return "spaced"
    category = unicodedata.category(letter)
    return "running" if category[0] in "LM" or category == "So" else None


def _inside_word(plain: str, at: int) -> bool:
    return 0 < at < len(plain) and _kind(plain[at - 1]) == _kind(plain[at]) == "spaced"


def _halves(word: str) -> tuple[str, ...]:
    """The family name and given name in a Chinese, Japanese or Korean name without a space."""
    is_wide = all(unicodedata.east_asian_width(letter) == "W" for letter in word)
    if not is_wide or len(word) < 3 or len(word) > 6:
        return ()
    cuts = range(1, len(word))
    return tuple(part for at in cuts for part in (word[:at], word[at:]) if len(part) > 1)


def _inflections(word: str) -> list[str]:
    """The commonest forms that grammar gives a name, such as Marias, Анной and Νίκου."""
    if len(word) < 3 or not _has_case(word) or not word.isalpha():
        return []
    if word < "\u0370":  # any other ending would make English words of Tim, Sam and Theo
        return [word + "s"] * (len(word) > 3)
    stem = re.sub("[аеиоуыэюяіьαεηιουω]σ?$", "", word)
    return [stem + ending for ending in _ENDINGS.split()]
