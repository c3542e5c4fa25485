"""Writing a page's HTML. Text is always escaped, so a user's words can never become markup."""

from collections.abc import Iterable, Sequence
from typing import Literal

from markupsafe import Markup, escape

Child = str | None | Literal[False]  # None, False and "" are left out
_LEFT_OUT = Markup("<!---->")
_EMPTY = ("img", "input", "br")


def join(*children: Child) -> Markup:
    """What is left out leaves a comment, so that the browser can match the rest by their places."""
    return Markup().join(each or _LEFT_OUT for each in children)


def el(tag: str, *children: Child, **attributes: object) -> Markup:
    """An element. `class_` and `aria_label` stand for class and aria-label.

    An attribute that is None or False is left out.
    """
    written = "".join(
        f' {name.rstrip("_").replace("_", "-")}="{"" if value is True else escape(value)}"'
        for name, value in attributes.items()
        if value is not None and value is not False
    )
    end = "" if tag in _EMPTY else f"{join(*children)}</{tag}>"
    return Markup(f"<{tag}{written}>{end}")


def row(*children: Child, name: str = "") -> Markup:
    """Things side by side, which wrap. `name` is for the style sheet, as `.pnc-NAME`."""
    return el("div", *children, class_=f"pnc-across {name and f'pnc-{name}'}".strip())


def column(*children: Child, name: str = "") -> Markup:
    return el("div", *children, class_=f"pnc-down {name and f'pnc-{name}'}".strip())


def say(text: str, style: Literal["", "note", "lead"] = "") -> Markup:
    return el("p", text, class_=f"pnc-text{style and '-'}{style}")


def message(text: str, kind: Literal["info", "error", "success"] = "info") -> Markup:
    role = "alert" if kind == "error" else "note"
    return el("p", text, class_=f"pnc-message pnc-message-{kind}", role=role)


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> Markup:
    def line(tag: str, cells: Sequence[str]) -> Markup:
        return el("tr", *(el(tag, cell) for cell in cells))

    body = el("tbody", *(line("td", each) for each in rows))
    whole = el("table", el("thead", line("th", header)), body)
    return el("div", whole, class_="pnc-table", tabindex=0)


def folded(summary: str, *children: Child) -> Markup:
    """A section that opens when pressed. The browser alone knows whether it is open."""
    return el("details", el("summary", summary), column(*children), class_="pnc-folded")


def progress(share: float, text: str) -> Markup:
    return el("label", text, el("progress", value=f"{share:.3f}"), class_="pnc-progress")
