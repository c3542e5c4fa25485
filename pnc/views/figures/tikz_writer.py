"""A picture as TikZ, and a series of them as one Beamer frame."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import groupby

from pnc.views.figures.latex import FONT, escaped, tex_file
from pnc.views.figures.shapes import (
    Circle,
    Line,
    Paint,
    Picture,
    Point,
    Polygon,
    Polyline,
    Shape,
    Text,
    number,
)

POINTS = 0.5  # in a unit of the picture, which then fits the text of a 4:3 slide or an article
SLIDE = 610, 430  # what a 4:3 slide holds under its title, in units of the picture


def tikz_lines(picture: Picture) -> list[str]:
    """The picture alone, for the body of a `tex_file`."""
    shapes = [shape for layer in picture.layers for shape in layer]
    return _environment(picture, shapes, map(_command, shapes))


def write_tikz(picture: Picture) -> str:
    """It shrinks to the width of the line that it is put in, and never grows."""
    width, height = (number(POINTS * side + 10) for side in (picture.width, picture.height))
    preamble = [
        r"\documentclass{article}",
        rf"\usepackage[paperwidth={width}pt,paperheight={height}pt,margin=4pt]{{geometry}}",
        r"\usepackage{tikz}",
        r"\setlength\parindent{0pt}",
    ]
    fitted = r"\noindent\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%"
    return tex_file("a document that loads tikz", preamble, [fitted, *tikz_lines(picture), "}%"])


def write_beamer(pictures: Sequence[Picture], title: str) -> str:
    """A slide for each picture. A shape is written once, with the slides that show it."""
    slides: dict[tuple[int, Shape], list[int]] = defaultdict(list)
    for slide, picture in enumerate(pictures, 1):
        for depth, layer in enumerate(picture.layers):
            for shape in dict.fromkeys(layer):
                slides[depth, shape].append(slide)
    ordered = sorted(slides, key=lambda each: each[0])
    commands = (
        _command(shape)
        if len(slides[depth, shape]) == len(pictures)
        else rf"\only<{_overlays(slides[depth, shape], len(pictures))}>{{{_command(shape)}}}"
        for depth, shape in ordered
    )
    preamble = [
        r"\documentclass{beamer}",
        r"\usepackage{tikz}",
        r"\setbeamertemplate{navigation symbols}{}",
    ]
    scale = min(1, SLIDE[0] / pictures[0].width, SLIDE[1] / pictures[0].height)
    drawn = _environment(pictures[0], [shape for _, shape in ordered], commands)
    body = [
        r"\begin{frame}",
        *([rf"\frametitle{{{FONT} {escaped(title)}}}"] if title else []),
        r"\centering",
        *(drawn if scale == 1 else [rf"\scalebox{{{scale:.3f}}}{{%", *drawn, "}"]),
        r"\end{frame}",
    ]
    return tex_file("a Beamer talk that loads tikz", preamble, body)


def _overlays(slides: list[int], last: int) -> str:
    """A handout, transparencies and an article have no overlays, and show the last slide alone."""
    return _ranges(slides) + ("" if last in slides else "|handout:0|trans:0|article:0")


def _ranges(slides: list[int]) -> str:
    """Such as 1-3,5."""
    spans = (
        [slide for _, slide in together]
        for _, together in groupby(enumerate(slides), lambda each: each[1] - each[0])
    )
    return ",".join(f"{span[0]}-{span[-1]}" if span[1:] else str(span[0]) for span in spans)


def _environment(picture: Picture, shapes: list[Shape], commands: Iterable[str]) -> list[str]:
    colours = {shape.colour for shape in shapes if isinstance(shape, Text)}
    for paint in {shape.paint for shape in shapes if not isinstance(shape, Text)}:
        colours.update(filter(None, (paint.fill, paint.stroke)))
    return [
        rf"\begin{{tikzpicture}}[x={POINTS}pt, y=-{POINTS}pt, every node/.style={{inner sep=0pt,",
        rf"  anchor=base, node font=\normalfont\sffamily\fontsize{{10}}{{12}}\selectfont{FONT}}}]",
        *(rf"\definecolor{{{_colour(each)}}}{{HTML}}{{{each[1:]}}}" for each in sorted(colours)),
        rf"\useasboundingbox (0,0) rectangle {_point((picture.width, picture.height))};",
        *commands,
        r"\end{tikzpicture}%",
    ]


def _command(shape: Shape) -> str:
    if isinstance(shape, Line):
        return rf"\path[{_paint(shape.paint)}] {_point(shape.start)} -- {_point(shape.end)};"
    if isinstance(shape, Polyline):
        return rf"\path[{_paint(shape.paint)}] {' -- '.join(map(_point, shape.points))};"
    if isinstance(shape, Circle):
        circle = f"circle[radius={number(POINTS * shape.radius)}pt]"
        return rf"\path[{_paint(shape.paint)}] {_point(shape.centre)} {circle};"
    if isinstance(shape, Polygon):
        return rf"\path[{_paint(shape.paint)}] {' -- '.join(map(_point, shape.corners))} -- cycle;"
    options = f"text={_colour(shape.colour)}, scale={POINTS * shape.size / 10:.3f}"
    options += "" if shape.centred else ", anchor=base west"
    words = rf"\textbf{{{escaped(shape.words)}}}" if shape.bold else escaped(shape.words)
    return rf"\node[{options}] at {_point(shape.at)} {{{words}}};"


def _paint(paint: Paint) -> str:
    options = [f"fill={_colour(paint.fill)}"] if paint.fill else []
    if paint.stroke:
        options += [f"draw={_colour(paint.stroke)}", f"line width={number(POINTS * paint.width)}pt"]
    if paint.dashed:
        options.append("dash pattern=on 1.5pt off 2pt")
    if paint.opacity < 1:
        options.append(f"opacity={number(paint.opacity)}")
    return ", ".join(options)


def _colour(colour: str) -> str:
    return f"pnc{colour[1:]}"


def _point(point: Point) -> str:
    return f"({number(point[0])},{number(point[1])})"
