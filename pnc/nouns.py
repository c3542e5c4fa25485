"""Guessing an English noun's singular or plural. Whoever typed the noun can correct the guess."""

import re

_IE_STEMS = "mov cook rook book food hood room zomb self newb tech hipp smooth brown calor aunt"
# An ending and what replaces it. The first that fits is used.
_TO_SINGULAR = (
    (r"(?<=[Pp])eople", "erson"),
    (r"(?<=hild)ren", ""),
    (r"(?<=[Mm])en", "an"),
    (r"(?<=wi)ves", "fe"),
    (r"(?:(?<=\b[Ss]er)|(?<=[Ss]pec))ies", "ies"),
    (rf"(?i:{'|'.join(f'(?<={stem})' for stem in _IE_STEMS.split())})ies", "ie"),
    (r"(?<=[a-z]{2})ies", "y"),
    (r"(?:(?<=ch|sh|ss)|(?<=x)|(?<=hero)|(?<=\bbus))es", ""),
    (r"(?<=\w[^\Ws])s", ""),
)
_TO_PLURAL = (
    (r"(?<=[Pp])erson", "eople"),
    (r"(?<=hild)", "ren"),
    (r"(?<=[^u])man", "men"),
    (r"(?<=[^aeiou])y", "ies"),
    (r"(?:(?<=ch|sh)|(?<=[sx]))", "es"),
    (r"(?<=[A-Za-zÀ-ž])", "s"),
)
_AFTER_THE_NOUN = re.compile(r" (?:of|in|on|at|with|from|for|per|next|who|that) ")


def singular(noun: str) -> str:
    """Such as "member of staff" for "members of staff"."""
    is_counted = noun.startswith(("thousand ", "million ", "billion "))  # 1 million euros
    return noun if is_counted else _inflected(noun, _TO_SINGULAR)


def plural(noun: str) -> str:
    return _inflected(noun, _TO_PLURAL)


def _inflected(phrase: str, endings: tuple[tuple[str, str], ...]) -> str:
    end = found.start() if (found := _AFTER_THE_NOUN.search(phrase)) else len(phrase)
    for old, new in endings:
        if ending := re.search(f"{old}$", phrase[:end]):
            return phrase[: ending.start()] + new + phrase[end:]
    return phrase
