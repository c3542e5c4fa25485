"""The Share button: the link, its QR code, an embed snippet, and files to take away."""

from html import escape

import segno
import streamlit as st

from pnc.formats.link import share_link
from pnc.model.errors import PncError
from pnc.ui import address, downloads, state, text

SCANNABLE_CHARACTERS = 1000  # a denser code defeats a phone at the back of the room


def button(page: str) -> None:
    with st.container(key="share", width="content"):
        if st.button("Share", icon=":material/share:"):
            _dialog((st.context.url or "").rstrip("/").removesuffix(f"/{page.lower()}"))


@st.dialog("Share this scene", width="medium")
def _dialog(base: str) -> None:
    visitor = state.visitor()
    try:
        link = share_link(address.for_sharing(visitor.scenario), base)
    except PncError as error:
        kept = "This browser keeps" if address.is_kept() else "This browser has no room to keep"
        text.message(f"{error} {kept} it over a reload.")
    else:
        _offer(link)
    with st.container(horizontal=True):
        downloads.scenario_download(visitor)
        downloads.player_download(visitor.scenario)
    text.say("The offline player is one HTML file that needs no Python and no network.", "note")


def _offer(link: str) -> None:
    text.say("This link holds the whole scene: network, positions, prices and step.")
    st.code(link, language=None)
    if len(link) <= SCANNABLE_CHARACTERS:
        code = segno.make(link, error="L").png_data_uri(scale=8, border=4)
        st.html(f'<img class="pnc-qr" alt="QR code of the link" src="{code}">')
    else:
        text.say("The link is too long for a QR code that a phone could scan.", "note")
    text.say("To put the stage alone in a web page:")
    source = escape(link.replace("?", "?embed=true&view=stage&", 1))
    st.code(
        f'<iframe src="{source}" title="PNC" width="100%" height="640" allowfullscreen></iframe>',
        language=None,
    )
