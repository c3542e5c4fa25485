"""One HTML file that needs no server. The player, a talk and the course are all made here."""

import html
import re
from functools import cache

from pnc.deck import Deck
from pnc.lessons import LESSONS
from pnc.model.limits import DRAWN_LINKS
from pnc.model.market import parts
from pnc.playing import Pricer
from pnc.scenario import Scenario
from pnc.views import assets
from pnc.views.course import course_view
from pnc.views.deck import deck_view
from pnc.views.graph import pack
from pnc.views.handout import handout
from pnc.views.maths_font import embedded_font_face
from pnc.views.styles import colour
from pnc.views.thumbnail import thumbnail

SCENE_SECONDS = 1.0  # for each scene's optimum, unless the caller brings a pricer

_NO_ICON = '<link rel="icon" href="data:,">'
_PRINT = '<button class="pnc-button pnc-primary" onclick="print()">Print</button>'
_PAGE = """<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
{head}
<title>{title} · PNC</title>
<style>{styles}</style>
</head>
<body>
{body}
</body>
</html>
"""
_STAGE = """<noscript class="pnc pnc-still"><h1>{title}</h1>{picture}
<p>This is only a preview. Open the file in a web browser to step through the sale.</p>
{more}</noscript>
{home}<script type="application/json" id="pnc-data">{data}</script>
<script type="module">{script}</script>
<!-- This file includes vis-network.

{licence}-->"""


def page(title: str, styles: str, body: str, head: str = _NO_ICON) -> bytes:
    return _PAGE.format(title=html.escape(title), styles=styles, body=body, head=head).encode()


def stage_page(
    title: str, entry: str, data: object, pictured: Scenario | None, home: str, more: str = ""
) -> bytes:
    """Runs the script at assets/`entry`. Where scripts don't run it shows a picture and `more`."""
    body = _STAGE.format(
        title=html.escape(title),
        picture=picture(pictured, "The network") if pictured else "",
        more=more,
        home=home_link(home) if home else "",
        data=pack(data).replace("<", "\\u003c"),
        script=re.sub("<(?=/script|!--)", r"\\x3c", assets.script(entry), flags=re.I),
        licence=(assets.ASSETS / "offline" / "vis-network-licence.txt").read_text(encoding="utf-8"),
    )
    return page(
        title,
        assets.styles("common", "stage", "presenter", "offline", "handout")
        + embedded_font_face(more),
        body,
    )


def home_link(address: str) -> str:
    return f'<a class="pnc-home" href="{html.escape(address)}">Contents</a>'


def picture(scenario: Scenario, alt: str = "") -> str:
    if not 0 < parts(scenario.market) <= DRAWN_LINKS:
        return ""
    return f'<img alt="{alt}" src="{thumbnail(scenario, colour("greedy"))}">'


def deck_html(deck: Deck, pricer: Pricer | None = None, home: str = "") -> bytes:
    """`home` is the address of a page to link back to."""
    pricer = pricer or Pricer(SCENE_SECONDS)
    view, printed = deck_view(deck, pricer), handout(deck, pricer)
    return stage_page(deck.title or "A talk", "offline/deck.js", view, None, home, printed)


def handout_html(deck: Deck, pricer: Pricer) -> bytes:
    printed = handout(deck, pricer)
    styles = assets.styles("common", "presenter", "offline", "handout")
    body = f'<p class="pnc pnc-print">{_PRINT}</p>{printed}'
    return page(deck.title or "A talk", styles + embedded_font_face(printed), body)


@cache
def course_html(home: str = "") -> bytes:
    view, pictured = course_view(), next(iter(LESSONS.values())).scene(1).scenario
    text = "".join(
        f"<h2>{html.escape(each['title'])}</h2>{each['caption']}" for each in view["scenes"]
    )
    return stage_page(view["title"], "offline/deck.js", view, pictured, home, text)
