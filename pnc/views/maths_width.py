"""A rough width for MathML, to tell before any browser draws it whether it will fit a slide."""

from xml.etree.ElementTree import Element

LETTER, SIGN, SCRIPT = 0.55, 1.2, 0.7  # ems for a letter and for a spaced sign; a script's scale
_SPACED = {*"+−×=<>≤≥≠≈≡→⇒⇔∑∏"}
_STACKED = ("mfrac", "mover", "munder", "munderover", "mtable")
_SCRIPTED = ("msub", "msup", "msubsup")


def ems(element: Element) -> float:
    """About how wide it is, on one line."""
    widths = [ems(child) for child in element]
    if not widths:
        return SIGN if element.text in _SPACED else LETTER * len(element.text or "")
    if element.tag in _STACKED:
        return max(widths)
    if element.tag in _SCRIPTED:
        return widths[0] + SCRIPT * max(widths[1:], default=0)
    return sum(widths)
