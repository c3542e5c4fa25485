"""The card with which a feature offers itself among Teach's choices."""

from markupsafe import Markup

from pnc.app.shared.html import Child, column, el, say


def offer(title: str, picture: Markup, about: str, *controls: Child) -> Markup:
    """`about` is one sentence, and the first control shows an example."""
    return el(
        "section",
        el("div", el("h2", title), say(about), class_="pnc-offer-words"),
        el("div", picture, class_="pnc-offer-picture", aria_hidden="true"),
        column(*controls, name="offer-controls"),
        class_="pnc-offer",
        aria_label=title,
    )
