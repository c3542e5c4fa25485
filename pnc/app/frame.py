"""The Streamlit page: the navigation, and the component in which the browser draws the rest."""

import gzip
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

import streamlit as st
from markupsafe import Markup
from streamlit.components.v2 import component
from streamlit.components.v2.types import ComponentRenderer

from pnc.app import serving
from pnc.app.classroom.room import plain_page
from pnc.app.pages import PAGES
from pnc.app.shared.controls import button, dialog_button
from pnc.app.shared.html import el
from pnc.app.shared.messages import PageName
from pnc.formats.link import QUESTION_PARAMETER
from pnc.views import assets, question
from pnc.views.maths_font import font_face

_STYLES = ("common", "stage", "presenter", "editor", "explain", *plain_page.STYLES, "app")
_BRAND = el(
    "p",
    button("Skip the navigation", None, look="skip", data_pnc_skip=True),
    el("b", "PNC"),
    el("small", Markup("Pricing with Negative externalities <br>and Complete information")),
    class_="pnc-brand",
)


def show(page: PageName) -> None:
    # Our own icon: Streamlit fetches emoji and named icons from outside hosts.
    icon = (assets.ASSETS / "icon.svg").read_text(encoding="utf-8")
    is_question = QUESTION_PARAMETER in st.query_params
    title = question.TITLE if is_question else page.capitalize()
    st.set_page_config(f"{title} · PNC", icon, layout="wide")
    with (hidden := st.container(key="hidden")):
        st.html(f"<style>{assets.styles(*_STYLES)}{font_face()}</style>")
        # The browser changes page by pressing a link, so every page needs one.
        _links(name for name, each in PAGES.items() if each.under)
    if st.query_params.get("view") != "stage" and not is_question:
        _navigation(page)
    scripts = {name: path for name, (path, _) in serving.scripts().items()}
    data = {"page": "question" if is_question else page, "scripts": scripts}
    asked = _place("page", data, on_asked_change=lambda: None).asked
    if asked:
        with hidden:
            _place("answer", {"number": asked["number"], "answer": _answer(asked)})


def _answer(asked: Mapping[str, str]) -> str:
    """What the routes would have given, for a host that does not pass them on."""
    if "script" in asked:
        return serving.scripts()[asked["script"]][1]()
    return gzip.decompress(serving.channel().send(asked["body"].encode()).result()).decode()


def _navigation(page: PageName) -> None:
    with st.container(key="nav", horizontal=True, vertical_alignment="center", gap="xsmall"):
        st.html(str(el("div", _BRAND, data_under=PAGES[page].under)), width="content")
        with st.container(key="pages", horizontal=True, wrap=False, gap=None):
            _links(name for name, each in PAGES.items() if not each.under)
        st.html(str(dialog_button("About", "about", "about")), width="content")
        st.html(str(dialog_button("Share", "share", "share")), width="content")


def _links(pages: Iterable[PageName]) -> None:
    for name in pages:
        st.page_link("app.py" if name == "play" else f"pages/{name}.py", label=name.capitalize())


def _place(key: str, data: Mapping[str, object], **callbacks: Any) -> Any:
    # In a list: Streamlit searches a dict for DataFrames, and imports 80 MB of pandas to do so.
    return _component()(key=key, data=[data], **callbacks)


@cache
def _component() -> ComponentRenderer:
    source = (assets.ASSETS / "app" / "component.js").read_text(encoding="utf-8")
    return component("pnc", js=source, isolate_styles=False)
