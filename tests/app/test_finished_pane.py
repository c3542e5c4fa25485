"""A figure of a pane whose sale ended before its neighbour's shows what the screen shows."""

from pnc.app.play.exporting import download_figure
from pnc.views.styles import BUYING
from tests.app.browser import Tab


def test_a_finished_pane_has_owners_and_no_buyers():
    tab = Tab("/?example=clique-and-triangle&versus=single")
    (_, buying), (name, finished) = (tab.download(download_figure("svg", 1, k)) for k in (3, 9))
    stars = [each.decode().count(f'fill="{BUYING}"') - 1 for each in (buying, finished)]
    assert stars == [4, 0]  # not counting the legend's
    assert name.endswith("step-3.svg")
