"""What every page has: the state loaded, the navigation, and no traceback."""

import logging
import os
from collections.abc import Iterator
from contextlib import contextmanager

import streamlit as st
from streamlit import config

from pnc.model.errors import PncError
from pnc.model.limits import limits
from pnc.ui import address, bridge, share, state, text
from pnc.views.assets import ASSETS

PAGES = {
    "Play": "app.py",
    "Build": "pages/build.py",
    "Compare": "pages/compare.py",
    "Lessons": "pages/lessons.py",
    "Experiments": "pages/experiments.py",
}


def is_embedded() -> bool:
    """Whether to show the stage alone."""
    return st.query_params.get("view") == "stage"


def go_to(title: str) -> None:
    st.switch_page(PAGES[title])


@contextmanager
def page(title: str) -> Iterator[None]:
    # `pnc` says when it serves one's own machine. Anything else may be facing the public.
    os.environ.setdefault("PNC_PROFILE", "hosted")
    st.set_page_config(f"{title} · PNC", _icon(), layout="wide")
    with st.container(key="hidden"):
        bridge.load_runtime()
        keeper = st.container()
    try:
        config.set_option("server.maxUploadSize", limits().upload_mb)
        _begin(title)
        if address.is_restoring():
            text.say("Opening the network that this browser kept…", "note")
            with keeper:
                address.keep()
            st.stop()
    except PncError as error:  # the host set a limit wrongly
        text.message(str(error), "error")
        st.stop()
    try:
        with text.showing_errors():
            yield
    except Exception:
        logging.getLogger(__name__).exception("The %s page failed", title)
        text.message("Something went wrong on this page. Your network is as it was.", "error")
    address.write()
    with keeper:
        address.keep()


def _begin(title: str) -> None:
    address.read()
    address.write()
    if not is_embedded():
        with st.container(key="nav", horizontal=True, vertical_alignment="center", gap="xsmall"):
            st.html('<p class="pnc-brand">PNC</p>', width="content")
            for label, script in PAGES.items():
                st.page_link(script, label=label)
            st.space("stretch")
            share.button(title)
    with st.container():
        if notice := state.visitor().notice:
            text.message(notice, "error")


def _icon() -> str:
    # Our own file: Streamlit fetches emoji and named icons from outside hosts.
    return (ASSETS / "icon.svg").read_text(encoding="utf-8")
