"""Text as LaTeX, and a file that both compiles by itself and can be `\\input`."""

import re
import unicodedata

from pnc.views.figures.shapes import one_line

_COMMANDS = {
    **{each: f"\\{each}" for each in "&%$#_{}"},
    **{each: f"{{{each}}}" for each in "[]*"},  # after \\ they would be its arguments
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\textquotedbl{}",
    "'": r"\textquotesingle{}",
    "`": r"\textasciigrave{}",
    "×": r"\texttimes{}",
    "·": r"\textperiodcentered{}",
    "…": r"\ldots{}",
    "≈": r"$\approx$",
    "−": "$-$",
    "≤": r"$\le$",
    "≥": r"$\ge$",
}
_GREEK = dict(
    zip(
        "αβγδεζηθικλμνξπρστυφχψω",
        """alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma
        tau upsilon varphi chi psi omega""".split(),  # noqa: SIM905
        strict=True,
    )
)
# By their combining marks. Those above go on first, as TeX can put one only on a bare letter.
_ACCENTS = {
    **dict(zip("\u0302\u0306\u0308\u0304\u0300\u0301\u0303\u030c", "^u\"=`'~v", strict=True)),
    "\u0309": "pnchook",
    "\u0323": "d",
    "\u031b": "pnchorn",
}

# LaTeX's first font encoding has no " or Þ.
FONT = r"\pncfont"
_FILE = r"""% Made by PNC. Compile this file by itself, or \input it into NEEDS.
% pdfLaTeX prints a letter that it lacks as its code. XeLaTeX and LuaLaTeX use your font's.
\providecommand\pncletter[2]{\ifdefined\Umathcode#1\else\ifcsname u8:\detokenize{#1}\endcsname#1\else#2\fi\fi}%
\providecommand\pnccode[2]{\vbox{\tiny\offinterlineskip\hbox{#1}\kern1pt\hbox{#2}}\kern1pt}%
\providecommand\pnchook[1]{\leavevmode{\setbox0\hbox{#1}\rlap{\raise\dimexpr\ht0-.95ex\hbox to\wd0{\hss'\hss}}\box0}}%
\providecommand\pnchorn[1]{\leavevmode{\setbox0\hbox{#1}\copy0\kern-.17em\raise\ifdim\wd0>.66em .25ex\else-.3ex\fi\hbox{'}\kern-.07em}}%
\providecommand\pncfont{\ifnum\ifdefined\Umathcode1\else\pdfstrcmp{\encodingdefault}{OT1}\fi=0 \fontencoding{T1}\selectfont\fi}%
\expandafter\ifx\csname @nodocument\endcsname\relax
  \def\pncalone#1{}\else\def\pncalone#1{#1}\fi
\pncalone{%
PREAMBLE
  \ifdefined\Umathcode\else\usepackage[T1]{fontenc}\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}\fi
  \pagestyle{empty}
  \begin{document}}%
"""  # noqa: E501


def escaped(words: str) -> str:
    words = unicodedata.normalize("NFC", one_line(words))
    return re.sub(r"([-,])(?=\1)", r"\1{}", "".join(map(_letter, words)))  # -- and ,, would join


def _letter(letter: str) -> str:
    if letter in _COMMANDS or letter.isascii():
        return _COMMANDS.get(letter, letter)
    if letter in "₀₁₂₃₄₅₆₇₈₉":
        return rf"\textsubscript{{{unicodedata.digit(letter)}}}"
    code = f"{ord(letter):04X}"
    stacked = rf"\pnccode{{{code[:-2]}}}{{{code[-2:]}}}"  # as wide as a letter
    otherwise = f"$\\{_GREEK[letter]}$" if letter in _GREEK else stacked
    otherwise = "Rs" if letter == "₹" else built(letter) or otherwise
    return rf"\pncletter{{{letter}}}{{{otherwise}}}"


def built(letter: str) -> str:
    """A Latin letter such as ệ, from its parts. Empty if LaTeX lacks one of them."""
    base, marks = (parts := unicodedata.normalize("NFD", letter))[0], parts[1:]
    if not (base.isascii() and base.isalpha() and set(marks) <= set(_ACCENTS)):
        return ""
    result = r"\i" if base == "i" and marks not in ("", "\u0323") else base
    for mark in sorted(marks, key=list(_ACCENTS).index):
        result = rf"\{_ACCENTS[mark]}{{{result}}}"
    return result


def tex_file(needs: str, preamble: list[str], body: list[str]) -> str:
    """`needs` says what kind of document can take the body."""
    top = _FILE.replace("NEEDS", needs).replace(
        "PREAMBLE", "\n".join(f"  {each}" for each in preamble)
    )
    return top + "\n".join([*body, r"\pncalone{\end{document}}%", ""])
