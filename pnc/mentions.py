"""Finding people's names in free text, in any script, and putting other names in their place.

A name is found whole or by any of its words, whatever the accents. In Latin, Greek and Cyrillic
letters the word must stand alone, apart from an ending. Many other scripts run words together or
join particles to them, so in those a word counts wherever it stands.
"""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby, pairwise

from pnc.formats.names import plain_letters

UNKNOWN = "somebody"  # for a word, such as a surname, that several people share

_ENDINGS = "а я у ю е и і ы о ом ем ои еи ою ым ого ому α η ο ε ου ασ ησ οσ"
_ADDRESSES = ("老{}", "小{}", "{}同学", "{}同學", "{}先生", "{}小姐", "{}さん")
_LATIN_ENDINGS = ("s", "a", "u", "em", "owi", "ovi")
_SPELT_OUT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ø": "oe", "å": "aa", "đ": "dj"})
# Parts of names that, in small letters, are far more likely to be ordinary words.
_ORDINARY_TEXT = (
    "and are best bill black bond brown buy can cash chance day del den der does don edu else even "
    "fair few field for frank gain good grant gray green grey had has her high hill him his hope "
    "how king last law least less light like link little long low main man many mark max may min "
    "more new now one our park pay per power price read real red rich rose round said sale same "
    "say see sell she short small son soon star still strong sum ten than the then they thin this "
    "too top true two van von was way week well white who will win wise worth yes you young"
)
_ORDINARY = frozenset(_ORDINARY_TEXT.split())
_BETWEEN_WORDS = re.compile(r"[ \t.,'’_@\\·・=-]{0,3}")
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
            self._whole.setdefault(tuple(sorted(words_of(name))), []).append(name)
            for part in _parts(name):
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

    def mentioned(self, text: str) -> set[str]:
        """Everybody whom the text may mean."""
        mentions = self._mentions(unicodedata.normalize("NFC", text))
        return {name for each in mentions for name in each.people}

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
                and not _is_next_in_a_list(text[last.end : each.start], each, people)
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
        return len(word) > 2 and (is_whole or word not in _ORDINARY)

    def _new_name(self, mention: _Mention, text: str) -> str:
        if (written := text[mention.start : mention.end]) in self._new_names:
            return self._new_names[written]
        people = self._whole.get(tuple(sorted(mention.words))) or list(mention.people)
        return self._new_names[people[0]] if len(people) == 1 else UNKNOWN


def words_of(name: str) -> list[str]:
    """A name's words, without capitals or accents."""
    plain = "".join(map(_fold, unicodedata.normalize("NFC", name)))
    return ["".join(letters) for kind, letters in groupby(plain, _kind) if kind]


def _parts(name: str) -> Iterator[str]:
    """What may stand for the name: its words, also as typed without accents or run together."""
    spelt_out = unicodedata.normalize("NFC", name).casefold().translate(_SPELT_OUT)
    for words in (words_of(name), words_of(spelt_out)):
        yield from words
        yield from (part for word in words for part in _halves(word))
        joined = ("".join(words), *map("".join, pairwise(words)))
        yield from filter(str.isalpha, joined)


def _is_next_in_a_list(between: str, word: _Mention, people: frozenset[str]) -> bool:
    """Whether "Ann, Lee" may be two people, because somebody else is called Lee too."""
    return "," in between and word.people != people and not any("," in name for name in people)


@lru_cache(4096)
def _fold(character: str) -> str:
    kept = (
        each
        for each in plain_letters(character)
        if not unicodedata.combining(each) and unicodedata.category(each) != "Cf"
    )
    return unicodedata.normalize("NFC", "".join(kept))


def _has_case(word: str) -> bool:
    """Whether it has small Latin, Greek or Cyrillic letters."""
    return any(letter < "\u0530" and letter.islower() for letter in word)


@lru_cache(4096)
def _kind(letter: str) -> str | None:
    """What words this can be a part of: those between spaces, those that run on, or none."""
    if _has_case(letter) or letter.isdecimal():
        return "spaced"
    category = unicodedata.category(letter)
    return "running" if category[0] in "LM" or category == "So" else None


def _inside_word(plain: str, at: int) -> bool:
    return 0 < at < len(plain) and _kind(plain[at - 1]) == _kind(plain[at]) == "spaced"


def _halves(word: str) -> tuple[str, ...]:
    """The family name and given name in a Chinese, Japanese or Korean name without a space.

    One character is too common a word, so it counts only as people are addressed: 老王, 王同学.
    """
    is_wide = all(unicodedata.east_asian_width(letter) == "W" for letter in word)
    if not is_wide or not 1 < len(word) < 7:
        return ()
    halves = (part for at in range(1, len(word)) for part in (word[:at], word[at:]))
    addressed = (form.format(word[0]) for form in _ADDRESSES)
    return (*(part for part in halves if len(part) > 1), *addressed)


def _inflections(word: str) -> list[str]:
    """The commonest forms that grammar gives a name, such as Marias, Анной and Νίκου."""
    if len(word) < 3 or not _has_case(word) or not word.isalpha():
        return []
    if word < "\u0370":  # more endings would make English words of Tim, Sam and Theo
        forms = (word + ending for ending in (_LATIN_ENDINGS if len(word) > 4 else "s"))
        return [form for form in forms if form not in _ORDINARY]
    stem = re.sub("[аеиоуыэюяіьαεηιουω]σ?$", "", word)
    return [stem + ending for ending in _ENDINGS.split()]
