"""The fonts for a PNG. Unlike a browser, Pillow looks for no other when one lacks a letter."""

import unicodedata
from contextlib import suppress
from functools import cache, lru_cache
from itertools import groupby

from PIL import ImageFont, features
from PIL.ImageFont import FreeTypeFont

from pnc.views import assets

# Plain and bold, as macOS, Windows and Linux name them.
_USUAL = (
    ("Arial.ttf", "Arial Bold.ttf"),
    ("arial.ttf", "arialbd.ttf"),
    ("LiberationSans-Regular.ttf", "LiberationSans-Bold.ttf"),
    ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf"),
)
_EAST_ASIAN = (
    "Arial Unicode.ttf",
    "msyh.ttc",
    "NotoSansCJK-Regular.ttc",
    "DroidSansFallbackFull.ttf",
)
_NO_LETTER = "\U0010ffff"


def runs(words: str, size: float, bold: bool) -> list[tuple[str, FreeTypeFont]]:
    """The words in one font if any has all their letters, or else in pieces, each with its own."""
    words, fonts = unicodedata.normalize("NFC", words), _installed(bold)

    def font_for(letters: str) -> FreeTypeFont | None:
        return next((font for font in fonts if all(_has(font, each) for each in letters)), None)

    whole = font_for(words)
    pieces = groupby(words, lambda letter: whole or font_for(letter) or fonts[0])
    return [("".join(letters), _sized(font, size)) for font, letters in pieces]


def can_write(words: str, bold: bool) -> bool:
    """Whether this computer can draw the words, with no empty box and nothing backwards."""
    pieces = runs(words, 10, bold)
    if any(unicodedata.bidirectional(each) in ("R", "AL") for each in words) and (
        len(pieces) > 1 or not features.check("raqm")
    ):
        return False
    return all(_has(font, letter) for letters, font in pieces for letter in letters)


@cache
def _installed(bold: bool) -> list[FreeTypeFont]:
    """Best first. One comes inside a package, since a server may have none of its own."""
    shipped = str(assets.shipped_path("ziafont", "fonts/DejaVuSans.ttf"))
    fonts = []
    for name in (*(each[bold] for each in _USUAL), shipped, *_EAST_ASIAN):
        with suppress(OSError):
            fonts.append(ImageFont.truetype(name, 20))
    return fonts


@lru_cache(maxsize=64)
def _sized(font: FreeTypeFont, size: float) -> FreeTypeFont:
    return font.font_variant(size=size)


@lru_cache(maxsize=4096)
def _has(font: FreeTypeFont, letter: str) -> bool:
    """A font draws the same box, or the same blank, for every letter that it lacks."""
    return letter == " " or bytes(font.getmask(letter)) != bytes(font.getmask(_NO_LETTER))
