"""A talk on paper: each scene's words and picture, and what its clicks say."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from html import escape

from pnc.deck import Deck, Scene, TextScene
from pnc.model.errors import PncError
from pnc.model.market import parts
from pnc.model.sale import Run
from pnc.playing import Pricer, played
from pnc.proofs import refusal, worked_out
from pnc.scenario import OWN, SELLER, Scenario
from pnc.story import Story
from pnc.strategies.strategy import Solution
from pnc.views.caption import caption_html
from pnc.views.figures.blank import blank_obstacle, blank_picture
from pnc.views.figures.scenes import SceneDrawing
from pnc.views.figures.shapes import Picture
from pnc.views.figures.svg_writer import write_svg
from pnc.views.stills import frames
from pnc.views.styles import caveat, result_title
from pnc.words import figure

MOST_PICTURED = 600  # consumers and links; more would print as a blot
MOST_WRITTEN = 30  # consumers and links, in a blank figure half a page wide
MOST_ROUNDS = 15  # rows of a table
EMPTY_ROUNDS = 5  # for the reader to fill in
_ROUND_HEADINGS = ("Round", "Price", "Who buys", "Earns")


def handout(deck: Deck, pricer: Pricer) -> str:
    """HTML that needs no script. assets/handout/handout.css lays it out."""
    printed = f"<h1>{escape(deck.title or 'A talk')}</h1>{_paragraph(deck.source)}"
    for number, scene in enumerate(deck.scenes, 1):
        heading = f"<h2>{number}. {escape(scene.title or 'Untitled scene')}</h2>"
        caption = f'<div class="pnc-caption">{caption_html(scene.text)}</div>'
        is_title_slide = number == 1 and scene == TextScene(deck.title, scene.text)
        section = f"<section>{heading}{caption}{_shown(scene, pricer)}</section>"
        printed += caption if is_title_slide else section
    return f'<article class="pnc-handout">{printed}</article>'


def _shown(scene: Scene | TextScene, pricer: Pricer) -> str:
    if isinstance(scene, TextScene):
        return ""
    if scene.shows != "stage":
        return _still(scene, pricer)
    if reason := refusal(scene.scenario):
        return _paragraph(reason)
    scene = worked_out(scene, pricer)
    if scene.scenario.strategy == SELLER:
        return _game(scene, pricer)
    return _told(scene, pricer) if scene.cues else _sales(scene, pricer)


def _still(scene: Scene, pricer: Pricer) -> str:
    try:
        shown = frames(scene, pricer)
    except PncError as error:
        return _paragraph(str(error))
    return _beside(
        _figure(shown[-1].picture), _paragraph(" ".join(each.sentence for each in shown))
    )


def _game(scene: Scene, pricer: Pricer) -> str:
    """The reader plays it on paper, so it has no answer."""
    rows = [(str(number), "", "", "") for number in range(1, EMPTY_ROUNDS + 1)]
    table = _table("Your prices", _ROUND_HEADINGS, [*rows, ("Total", "", "", "")], "pnc-to-fill")
    task = _paragraph("Choose a price for each round, and work out who buys and what you earn.")
    return _beside(_before_the_sale(scene.scenario, pricer), f"<div>{task}{table}</div>")


def _told(scene: Scene, pricer: Pricer) -> str:
    """A scene with cues: a picture, its board or its sale, and what is said at each click."""
    # Coins and bars are there to be filled in. Without them, the start shows every value.
    steps = [cue.step for cue in scene.cues]
    click = len(steps) if scene.payments or scene.bars_first else steps.index(min(steps))
    said = "".join(f"<li>{escape(cue.says)}</li>" for cue in scene.cues if cue.says)
    if board := scene.board:
        table = _table(board.title, board.header, board.rows)
    else:
        table = _rounds(pricer.play(scene.scenario), scene.scenario.story, "The sale")
    return _beside(_network(scene, pricer, click), table) + (said and f"<ol>{said}</ol>")


def _sales(scene: Scene, pricer: Pricer) -> str:
    scenario = scene.scenario
    names = played(scenario)
    tables = "".join(_rounds(pricer.play(scenario, name), scenario.story) for name in names)
    note = _paragraph(said) if (said := caveat(*names)) else ""
    return _beside(_before_the_sale(scenario, pricer), f"<div>{tables}{note}</div>")


def _rounds(solution: Solution, story: Story, title: str = "") -> str:
    run = solution.run
    listed = run.rounds if len(run.rounds) <= MOST_ROUNDS else run.rounds[: MOST_ROUNDS - 1]
    rows = [
        (
            str(number),
            story.money(each.price),
            story.who(run.market, each.indices)[0] if each.sold else "Nobody",
            story.money(each.revenue),
        )
        for number, each in enumerate(listed, 1)
    ]
    if later := run.rounds[len(listed) :]:
        buyers = story.people(sum(each.sold for each in later))
        earned = story.money(Run(run.market, later).revenue)
        rows.append((f"{len(listed) + 1} to {figure(len(run.rounds))}", "", buyers, earned))
    rows.append(("Total", "", "", story.money(run.revenue)))
    return _table(title or result_title(solution), _ROUND_HEADINGS, rows, "pnc-totalled")


def _before_the_sale(scenario: Scenario, pricer: Pricer) -> str:
    """With every weight and intrinsic value, where they can be read."""
    if parts(scenario.market) <= MOST_WRITTEN and not blank_obstacle(scenario.market):
        return _figure(blank_picture(scenario))
    unplayed = replace(scenario, strategy=OWN, versus=None, prices=())
    return _network(Scene("", "", unplayed), pricer)


def _network(scene: Scene, pricer: Pricer, click: int = 0) -> str:
    if parts(scene.scenario.market) > MOST_PICTURED:
        return _paragraph("This network is too large to draw on a handout.")
    return _figure(SceneDrawing(scene, pricer, with_board=False, with_sentence=False).at(click))


def _figure(picture: Picture) -> str:
    return f'<figure style="--width: {picture.width:.0f}px">{write_svg(picture)}</figure>'


def _beside(*columns: str) -> str:
    return f'<div class="pnc-beside">{"".join(columns)}</div>'


def _paragraph(text: str) -> str:
    return text and f"<p>{escape(text)}</p>"


def _table(title: str, header: Sequence[str], rows: Iterable[Sequence[str]], look: str = "") -> str:
    def line(tag: str, cells: Sequence[str]) -> str:
        return f"<tr>{''.join(f'<{tag}>{escape(cell)}</{tag}>' for cell in cells)}</tr>"

    head = f"<thead>{line('th', header)}</thead>" if header else ""
    body = "".join(line("td", row) for row in rows)
    caption = f"<caption>{escape(title)}</caption>"
    return f'<table class="{look}">{caption}{head}<tbody>{body}</tbody></table>'
