"""The LaTeX files, compiled by pdflatex and read back from the PDF."""

import os
import re
import shutil
import subprocess
import warnings
from dataclasses import replace

import pytest

import pnc
from pnc.networks import example
from pnc.playing import Pricer
from pnc.proofs import proof_scene
from pnc.scenario import Scenario
from pnc.story import NO_STORY, Story
from pnc.views.figures import beamer, blank_file, proof_file, tikz
from pnc.views.figures.sale_map import sale_map_picture
from pnc.views.figures.table import board_table
from pnc.views.figures.table_writers import TABLE_WRITERS
from pnc.views.figures.tikz_writer import write_tikz
from tests.figures.names import ASCII, awkward
from tests.figures.test_svg import expected, in_a_row
from tests.markets import plain
from tests.stories import MARKUP, told

pytestmark = pytest.mark.slow


@pytest.fixture
def pages(tmp_path):
    """Compiles a file, with others beside it, and gives the text of each page."""
    if not (shutil.which("pdflatex") and shutil.which("pdftotext")):
        assert not os.environ.get("CI"), "pdflatex and pdftotext are needed"
        warnings.warn("NO PDFLATEX: THE LATEX FILES WERE NOT COMPILED", stacklevel=1)
        pytest.skip("NO PDFLATEX: .ci/run lists the packages")

    def run(*command):
        done = subprocess.run(command, cwd=tmp_path, capture_output=True)
        said = done.stdout.decode(errors="replace")
        assert done.returncode == 0, said[-2000:]
        return said

    def compiled(main, **others):
        for name, source in {"main": main, **others}.items():
            (tmp_path / f"{name}.tex").write_text(source, encoding="utf-8")
        log = run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "main")
        assert "Overfull" not in log
        return run("pdftotext", "-layout", "main.pdf", "-").split("\f")[:-1]

    return compiled


def latex_table(run):
    return TABLE_WRITERS["latex"].write(board_table(run, NO_STORY)).decode()


@pytest.mark.parametrize("kind", ["tikz", "table"])
def test_names_stay_text(pages, kind):
    scenario = awkward()
    run = pnc.simulate(scenario.market, [2])
    source = tikz(scenario, run, 2) if kind == "tikz" else latex_table(run)
    (page,) = pages(source)
    assert [
        name
        for name in [*ASCII, "Zoë Þór", "α"]
        if name.replace(" ", "") not in page.replace(" ", "")
    ] == []
    assert all(letter in source for letter in "李雷Иван")


def test_a_storys_words_stay_text_in_the_table(pages):
    table = board_table(pnc.simulate(told(MARKUP).market, [5, 0]), MARKUP)
    (page,) = pages(TABLE_WRITERS["latex"].write(table).decode())
    assert "".join(table.note.split()) in "".join(page.split())
    assert "Total (<u>#%)" in page


def test_each_overlay_has_the_oracles_amounts(pages):
    market, prices = example("clique-and-triangle").market, [5, 2, 0]
    scenario = replace(in_a_row(market), title=awkward().title)
    slides = pages(beamer(scenario, pnc.simulate(market, prices)))
    assert len(slides) == 10
    for step, slide in enumerate(slides):
        looks, revenue = expected(*plain(market), prices, step)
        row = r"\s+".join(str(looks[name][1]) for name in market.names)
        assert re.search(rf"^\s*{row}\s*$", slide, re.M), slide
        assert re.findall(r"so far (\d+)", slide) == ([str(revenue)] if step else [])
        assert scenario.title in slide


@pytest.mark.parametrize(
    "start",
    [
        r"\documentclass[handout]{beamer}",
        r"\documentclass[trans]{beamer}",
        r"\documentclass{article}\usepackage{beamerarticle}",
    ],
)
def test_without_overlays_the_frame_shows_the_last_step_alone(pages, start):
    market = example("clique-and-triangle").market
    scenario, run = in_a_row(market), pnc.simulate(market, [5, 2, 1])
    talk = start + r"\usepackage{tikz,lmodern}\begin{document}@\end{document}"
    (page,) = pages(talk.replace("@", r"\input{sale}"), sale=beamer(scenario, run))
    alone = r"\begin{frame}\centering\input{step}\end{frame}"
    (last,) = pages(talk.replace("@", alone), step=tikz(scenario, run, 9))
    assert "so far 13" in page
    assert sorted(page.split()) == sorted(last.split())


def test_the_files_can_be_input_into_a_talk(pages):
    market = pnc.Market.from_groups(
        {'"hub"': (1, 0), "Þór": (10**6, 0)}, [('"hub"', "Þór", 2, 10**6)]
    )
    scenario, run = Scenario(market), pnc.simulate(market, [2])
    talk = r"""\documentclass[aspectratio=169]{beamer}\usepackage{tikz,lmodern}\begin{document}
        \input{sale}
        \begin{frame}{One step}\input{step}\end{frame}
        \begin{frame}{The table}\input{values}\end{frame}
        \begin{frame}The end\end{frame}\end{document}"""
    slides = pages(
        talk, sale=beamer(scenario, run), step=tikz(scenario, run, 2), values=latex_table(run)
    )
    assert ["× 1,000,000" in slide for slide in slides] == [True] * 6 + [False]


def test_a_long_and_wide_table_fits_its_pages(pages):
    run = pnc.solve(example("les-miserables").market, "greedy").run
    text = "".join(pages(latex_table(run)))
    totals = [each for line in re.findall(r"Total(.*)", text) for each in line.split()]
    assert len(totals) == len(run.rounds) and totals[-1] == f"{int(run.revenue):,}"
    assert all(name in text for name in run.market.names)


def test_what_latex_cannot_hold_is_refused():
    market = pnc.Market.from_links([(0, each) for each in range(1, 3500)])
    with pytest.raises(pnc.PncError, match="Use SVG"):
        tikz(Scenario(market), pnc.simulate(market, [1]), 0)
    few = pnc.Market.from_links(["AB"])
    with pytest.raises(pnc.PncError, match="601 slides"):
        beamer(Scenario(few), pnc.simulate(few, [9] * 200))


def test_the_sale_map_compiles_alone_and_shrinks_to_a_documents_line(pages):
    figure = write_tikz(sale_map_picture(example("karate")))
    document = r"\documentclass{article}\usepackage{tikz}\begin{document}\input{map}\end{document}"
    for (page,) in (pages(figure), pages(document, map=figure)):
        assert "The best total is 259" in page


def test_a_proof_and_a_blank_figure_print_any_currency(pages):
    story = Story(friends="R&D_rivals", currency="£€$¥₹%")
    scenario = replace(example("clique-and-triangle"), story=story, proof="single-price")
    slides = pages(proof_file("beamer", scenario, Pricer(1)).decode())
    assert len(slides) == len(proof_scene(scenario, Pricer(1)).cues)
    for page in (slides[-1], *pages(blank_file("tikz", scenario).decode())):
        assert "R&D_rivals" in page and "£€$¥Rs%" in page
