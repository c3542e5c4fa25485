"""The server's half of assets/app/main.js: data goes to a part, and its messages come back."""

import json
import zlib
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, Literal

import streamlit as st
from streamlit.components.v2 import component
from streamlit.components.v2.types import ComponentRenderer

from pnc.ui import state
from pnc.ui.state import Visitor
from pnc.views import assets

Message = dict[str, Any]
Handler = Callable[[Visitor, Message], None]


@cache
def _runtime() -> ComponentRenderer:
    return component(
        "pnc_runtime",
        js=assets.script("app/main.js") + "\nexport default () => {};",
        isolate_styles=False,
    )


@cache
def _part() -> ComponentRenderer:
    source = (assets.ASSETS / "app" / "component.js").read_text(encoding="utf-8")
    return component("pnc_part", js=source, isolate_styles=False)


def load_runtime() -> None:
    """Sent without data, so that Streamlit sends it to each browser only once."""
    st.html(f"<style>{assets.styles('common', 'stage', 'editor', 'app')}</style>")
    _runtime()(key="runtime")


def pack(content: object) -> str:
    return json.dumps(content, separators=(",", ":"))


def mount(
    kind: Literal["stage", "editor", "keeper"],
    key: str,
    content: Mapping[str, Any],
    parcels: Mapping[str, str],
    handle: Handler,
) -> None:
    """Show a part. `parcels` are bulky fields, already packed, that seldom change.

    `handle` gets each of the part's messages once, in order, before the page runs again.
    """
    visitor = state.visitor()
    acknowledged: list[Any] = visitor.slot(f"acknowledged {key}", lambda: ["", 0])

    def receive() -> None:
        outbox = (state.widget(key) or {}).get("outbox") or {}
        with visitor.lock:
            if outbox.get("sender") != acknowledged[0]:
                acknowledged[:] = outbox.get("sender"), 0
            for message in outbox.get("messages", ()):
                if message["number"] > acknowledged[1]:
                    acknowledged[1] = message["number"]
                    handle(visitor, message)

    ids = {name: f"{len(text)} {zlib.crc32(text.encode())}" for name, text in parcels.items()}
    data = {"kind": kind, "key": key, "content": content, "parcels": ids}
    with st.container(gap=None):
        _part()(key=key, data=data | {"acknowledged": acknowledged}, on_outbox_change=receive)
        for name, text in parcels.items():
            parcel = {"kind": "parcel", "key": f"{key} {name}", "id": ids[name], "json": text}
            _part()(key=f"{key}-{name}", data=parcel)
