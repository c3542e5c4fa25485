"""Text that may hold a user's words. Streamlit's own elements would read it as Markdown."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from html import escape
from typing import Literal

import streamlit as st

from pnc.model.errors import PncError


def message(text: str, kind: Literal["info", "error", "success"] = "info") -> None:
    role = "alert" if kind == "error" else "note"
    st.html(f'<p class="pnc-message pnc-message-{kind}" role="{role}">{escape(text)}</p>')


def say(text: str, style: Literal["", "note", "lead"] = "") -> None:
    st.html(f'<p class="pnc-text{"-" if style else ""}{style}">{escape(text)}</p>')


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    def line(tag: str, cells: Sequence[str]) -> str:
        return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>"

    body = "".join(line("td", row) for row in rows)
    st.html(
        f'<div class="pnc-table" tabindex="0"><table><thead>{line("th", header)}</thead>'
        f"<tbody>{body}</tbody></table></div>"
    )


@contextmanager
def showing_errors() -> Iterator[None]:
    """Bad input inside the block becomes a message on the spot."""
    try:
        yield
    except PncError as error:
        message(str(error), "error")
