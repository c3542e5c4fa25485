"""A table's first rows under their columns' roles, beside a picture of what they make."""

from html import escape

import streamlit as st

from pnc.formats.options import ROLES, Preview, Role
from pnc.session.session import Session
from pnc.session.upload import Accept, Dismiss, MergeNames, Report, SetRole, Upload
from pnc.ui import binding, text
from pnc.ui.connection import send
from pnc.views.narration import counted

SHOWN_PAIRS = 12


def plan_panel(session: Session) -> None:
    upload, report = session.upload, session.upload.report
    if report is None or report.preview is None:
        return
    with st.container(key="plan", gap="xsmall"):
        if report.doubt:
            text.message(f"{report.doubt} Check the roles below; your network is unchanged so far.")
        with st.container(key="plan-body", horizontal=True, gap="small"):
            with st.container(key="plan-columns", horizontal=True, wrap=False, gap="xxsmall"):
                for place in report.columns:
                    _column(upload, report.preview, place)
            with st.container(key="plan-result", gap="xxsmall", width=190):
                _result(report)
        _look_alikes(upload, report)
        if report.doubt:
            with st.container(horizontal=True, gap="xsmall"):
                if report.trial:
                    st.button("Use this network", type="primary", on_click=send, args=(Accept(),))
                st.button("Keep my network", on_click=send, args=(Dismiss(),))


def _column(upload: Upload, preview: Preview, place: int) -> None:
    # The browser may repeat the last file's roles while it sends the next file.
    shown_at, title = upload.received, preview.titles[place]

    def message(role: Role) -> SetRole | None:
        return SetRole(place, role) if upload.received == shown_at else None

    with st.container(width=112, gap=None):
        binding.choice(
            st.selectbox,
            f"Role of column {place + 1}",
            ROLES,
            key=f"role-{shown_at}-{place}",
            value=preview.roles[place],
            sends=message,
            format_func=str.capitalize,
            label_visibility="collapsed",
            filter_mode=None,
        )
        cells = "".join(f"<li>{escape(cell)}</li>" for cell in preview.cells[place])
        head = f'<li class="pnc-plan-title" title="{escape(title)}">{escape(title)}</li>'
        head *= any(preview.titles.values())
        st.html(f'<ul class="pnc-plan-cells" data-role="{preview.roles[place]}">{head}{cells}</ul>')


def _result(report: Report) -> None:
    if report.picture:
        st.html(f'<img class="pnc-plan-picture" alt="The network as read" src="{report.picture}">')
    if reading := report.reading or report.trial:
        people = counted(reading.market.consumers, "consumer", "consumers")
        text.say(f"{people}, {counted(reading.market.links, 'link', 'links')}", "note")
    else:
        text.say("Not read yet. The Upload panel says why.", "note")


def _look_alikes(upload: Upload, report: Report) -> None:
    reading = report.reading or report.trial
    if not reading or not reading.alike:
        return
    with st.container(key="plan-alike", horizontal=True, vertical_alignment="center", gap="xsmall"):
        st.markdown("The same person?", width="content")
        for number, pair in enumerate(reading.alike[:SHOWN_PAIRS]):
            merged = pair in report.merges
            with st.container(
                horizontal=True, vertical_alignment="center", gap="xsmall", width="content"
            ):
                st.html(f"<b>{escape(pair[0])}</b> → <b>{escape(pair[1])}</b>", width="content")
                st.button(
                    "Keep apart" if merged else "Merge",
                    key=f"merge-{upload.received}-{number}-{merged}",
                    on_click=send,
                    args=(MergeNames((pair,), not merged),),
                )
        if len(left := [pair for pair in reading.alike if pair not in report.merges]) > 1:
            st.button(
                f"Merge all {len(left)}", on_click=send, args=(MergeNames(tuple(left), True),)
            )
