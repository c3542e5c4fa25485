"""Build: draw, generate or upload a network, and set its values and weights."""

import streamlit as st

from pnc.ui import address, frame, sources, state, text
from pnc.ui.downloads import network_downloads
from pnc.ui.editor import editor
from pnc.ui.upload import upload_panel

with frame.page("Build"):
    canvas, panels = st.columns([2.6, 1])
    # The panels run first, so that the canvas shows what they did.
    with panels, st.container(key="end", gap="xsmall"):
        sources.give_back_button()
        picker = st.container()
        with st.expander("Upload a file", expanded=True):
            upload_panel()
        with st.expander("Generate a network"):
            sources.generator()
        with st.expander("Set all values or weights"):
            sources.amounts_at_once()
        with st.expander("Download"):
            network_downloads()
    with picker:
        sources.example_picker(label_visibility="collapsed")
    with canvas:
        editor(state.visitor(), "editor")
        if not address.is_kept():
            text.message(
                "This network is too large to survive a reload. Download its scenario file."
            )
