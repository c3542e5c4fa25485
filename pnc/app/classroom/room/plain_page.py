"""The page at /join. It is plain HTML, so that a phone loads nothing of Streamlit."""

from urllib.parse import quote

from pnc.views import assets
from pnc.views.offline import page

STYLES = ("classroom/room", "classroom/contest", "classroom/market")
_HEAD = """<meta name="color-scheme" content="light dark">
<base href="{root}">
<link rel="icon" href="data:image/svg+xml,{icon}">
<script type="module" src="{script}"></script>"""
_BODY = """<p class="pnc-joining">Loading the room…
If this stays, reload the page, or tell your lecturer.</p>"""


def join_page(script: str, root: str) -> str:
    """`root` leads from the page's address to the app's, and `script` goes on from there."""
    icon = quote((assets.ASSETS / "icon.svg").read_text(encoding="utf-8"))
    head = _HEAD.format(root=root, icon=icon, script=script)
    return page("Join", assets.styles("common", "stage", *STYLES), _BODY, head).decode()
