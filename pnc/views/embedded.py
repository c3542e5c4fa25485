"""The stage inside someone else's page, such as a notebook."""

from base64 import b64encode
from html import escape

from pnc.model.showing import Bundle
from pnc.scenario import Scenario
from pnc.views.comparison import Solutions
from pnc.views.figures.drawing import Drawing
from pnc.views.figures.moments import last_step
from pnc.views.figures.png_writer import write_png
from pnc.views.figures.svg_writer import write_svg
from pnc.views.player import player_html
from pnc.views.styles import result_title

# The frame keeps its scripts, styles and keys to itself. It takes the picture's place only by a
# script, so the picture stays where scripts are off or the host has stripped them. It is
# taller on a phone, where the stage stacks its parts.
_EMBEDDED = """<div style="position:relative;overflow:hidden;width:100%">
<img alt="{title}" style="max-width:100%" src="data:image/svg+xml;base64,{picture}">
<iframe title="{title}" sandbox="allow-scripts allow-forms allow-downloads" allowfullscreen
 style="position:absolute;top:0;visibility:hidden;width:100%;border:0;
 height:clamp(600px,1300px - 100vw,820px)"
 onload="this.previousElementSibling.style.display='none';
 this.style.position='static';this.style.visibility='visible'"
 srcdoc="{player}"></iframe>
</div>"""


def embedded_stage(scenario: Scenario, solutions: Solutions, pictured_step: int | None) -> Bundle:
    """The stage at its start, and a still picture of one step: the last, if None."""
    scenario, playing = scenario.placed(), solutions[scenario.strategy]
    step = last_step(playing.run) if pictured_step is None else pictured_step
    picture = Drawing(scenario, playing.run, result_title(playing) if step else "").at(step)
    page = _EMBEDDED.format(
        title=f"A network of {scenario.market.consumers:,} consumers",
        picture=b64encode(write_svg(picture).encode()).decode(),
        player=escape(player_html(scenario, solutions).decode()),
    )
    # No SVG of its own: nbconvert would need Inkscape for it, even beside a PNG.
    return {"text/html": page, "image/png": b64encode(write_png(picture)).decode()}
