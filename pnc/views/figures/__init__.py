"""Figures for slides and papers. One description of the picture is written as SVG or TikZ."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Literal

from pnc.model.errors import PncError
from pnc.model.limits import BEAMER_PARTS, TIKZ_PARTS
from pnc.model.market import Market, parts
from pnc.model.sale import Run
from pnc.playing import Pricer
from pnc.proofs import proof_scene
from pnc.scenario import Scenario
from pnc.strategies.strategy import Solution
from pnc.views.figures.blank import blank_picture
from pnc.views.figures.drawing import Drawing
from pnc.views.figures.moments import last_step
from pnc.views.figures.sale_map import sale_map_picture
from pnc.views.figures.scenes import SceneDrawing
from pnc.views.figures.shapes import Picture
from pnc.views.figures.svg_writer import write_svg
from pnc.views.figures.tikz_writer import write_beamer, write_tikz
from pnc.views.styles import result_title

FigureKind = Literal["svg", "tikz", "beamer"]

SLIDE_PARTS = 100  # a slide's heading and legend cost LaTeX about as much as this many parts


def svg(scenario: Scenario, run: Run, step: int, label: str = "") -> str:
    """The run at that step, or at its end, as an element that can stand in a file or a page.

    `label` names the prices in the heading. Their colour is that of the scenario's strategy.
    """
    return write_svg(Drawing(scenario, run, label).at(step))


def tikz(scenario: Scenario, run: Run, step: int, label: str = "") -> str:
    """The same picture as a LaTeX file."""
    check_room("tikz", run.market)
    return write_tikz(Drawing(scenario, run, label).at(step))


def beamer(scenario: Scenario, run: Run, label: str = "") -> str:
    """A LaTeX file of one frame, with an overlay for each step."""
    if obstacle := beamer_obstacle(run):
        raise PncError(obstacle)
    drawing = Drawing(scenario, run, label)
    return write_beamer([drawing.at(step) for step in range(last_step(run) + 1)], scenario.title)


def figure_file(kind: FigureKind, scenario: Scenario, solution: Solution) -> bytes:
    """The solution at the scenario's step, under its strategy's name and colour."""
    scenario, label = replace(scenario, strategy=solution.strategy), result_title(solution)
    if kind == "beamer":
        return beamer(scenario, solution.run, label).encode()
    return (svg if kind == "svg" else tikz)(scenario, solution.run, scenario.step, label).encode()


def proof_file(kind: FigureKind, scenario: Scenario, pricer: Pricer) -> bytes:
    """The scenario's proof at its click, or every click as Beamer. Proofs fit in LaTeX."""
    scene = proof_scene(scenario, pricer)
    drawing = SceneDrawing(scene, pricer)
    if kind != "beamer":
        return picture_file(kind, drawing.at(scenario.step))
    pictures = [drawing.at(click) for click in range(drawing.last_click + 1)]
    return write_beamer(pictures, scene.title).encode()


def picture_file(kind: FigureKind, picture: Picture) -> bytes:
    """As SVG, or else TikZ."""
    return (write_svg if kind == "svg" else write_tikz)(picture).encode()


def sale_map_file(kind: FigureKind, scenario: Scenario, after: Sequence[Fraction] = ()) -> bytes:
    return picture_file(kind, sale_map_picture(scenario, after))


def blank_file(kind: FigureKind, scenario: Scenario) -> bytes:
    """The figure for a question. Nothing is priced."""
    return picture_file(kind, blank_picture(scenario))


def check_room(kind: FigureKind, market: Market) -> None:
    """Refuse a network that is too large for this kind of figure. It need not be priced first."""
    if kind != "svg" and (obstacle := tikz_obstacle(market)):
        raise PncError(obstacle)


def tikz_obstacle(market: Market) -> str | None:
    if parts(market) <= TIKZ_PARTS:
        return None
    return (
        f"LaTeX has room for {TIKZ_PARTS:,} consumers and links together, and this network has "
        f"{parts(market):,}. Use SVG."
    )


def beamer_obstacle(run: Run) -> str | None:
    slides, obstacle = last_step(run) + 1, tikz_obstacle(run.market)
    if obstacle or slides * (parts(run.market) + SLIDE_PARTS) <= BEAMER_PARTS:
        return obstacle
    return f"{slides:,} slides of this network are too many for one frame. Export single steps."
