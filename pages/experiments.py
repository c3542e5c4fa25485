"""Experiments: ready-made studies, the visitor's own sweep, and the hunt for bad cases."""

import streamlit as st

from pnc.ui import frame
from pnc.ui.experiments.custom import sweep_panel
from pnc.ui.experiments.hunting import hunt_panel
from pnc.ui.experiments.studies import studies_panel

PANELS = {"Studies": studies_panel, "Your own sweep": sweep_panel, "Worst cases": hunt_panel}

with frame.page("Experiments"):
    chosen = st.segmented_control(
        "Kind of experiment",
        list(PANELS),
        default="Studies",
        required=True,
        key="experiment",
        persist_state="session",
        label_visibility="collapsed",
    )
    with st.container(key="end", gap="xsmall"):
        PANELS[chosen]()
