"""A maths font for devices that have none, where brackets and roots would not stretch.

It is STIX Two Math, from inside the ziamath package, cut down to the characters that are needed.
"""

import base64
import io
import re
from functools import lru_cache
from html import unescape

from pnc.views import assets

ADDRESS = "pnc-maths.1.woff"  # browsers keep it for ever, so raise the number if it changes
# Latin, accents and Greek; punctuation, arrows and operators; brackets; styled letters.
_USUAL = (
    *range(0x20, 0x100),
    *range(0x2C6, 0x3F7),
    *range(0x2010, 0x2330),
    *range(0x239B, 0x23E2),
    *range(0x27E6, 0x2800),
    *range(0x1D400, 0x1D800),
)
# A browser draws these unasked: the root sign, and the italic form of each letter.
_IMPLIED = (ord("√"), ord("ℎ"), *range(0x1D434, 0x1D468), *range(0x1D6E2, 0x1D71C))


def font_face(address: str = ADDRESS) -> str:
    """The CSS that names the font. A browser fetches it only if it has no maths font."""
    return f'@font-face {{ font-family: "PNC Maths"; src: url({address}); font-display: swap }}'


def served_font() -> bytes:
    """The app's font, which must suit any caption."""
    return _font_of(frozenset(_USUAL))


def embedded_font_face(html: str) -> str:
    """The CSS that holds the font for the maths in this HTML, or nothing if it has none."""
    formulas = "".join(re.findall("<math.*?</math>", html, re.S))
    if not formulas:
        return ""
    font = _font_of(frozenset((*map(ord, unescape(formulas)), *_IMPLIED)))
    return font_face(f"data:font/woff;base64,{base64.b64encode(font).decode()}")


@lru_cache(maxsize=8)
def _font_of(characters: frozenset[int]) -> bytes:
    from fontTools import subset, ttLib  # slow to load

    path = assets.shipped_path("ziamath", "fonts/STIXTwoMath-Regular.ttf")
    # All its names are kept, as they hold the copyright and the licence.
    options = subset.Options(hinting=False, layout_features=["ssty", "dtls"], name_IDs=["*"])
    cutter, written = subset.Subsetter(options), io.BytesIO()
    cutter.populate(unicodes=characters)
    with ttLib.TTFont(path, recalcTimestamp=False) as font:
        cutter.subset(font)
        font.flavor = "woff"
        font.save(written)
    return written.getvalue()
