"""Play's Export dialog, and the charts' cameras."""

from dataclasses import replace
from pathlib import Path
from urllib.parse import urlsplit

from playwright.sync_api import expect

from pnc.formats.link import share_link
from pnc.networks import example
from tests.browser.driving import from_more, press
from tests.browser.scenes import button


def saved(page, control):
    with page.expect_download() as download:
        control.dblclick()
    return download.value.suggested_filename, Path(download.value.path()).read_bytes()


def test_the_step_on_screen_is_exported(visit):
    page = visit("/")
    press(page, "PageDown", 5)
    from_more(page, "Export")
    name, figure = saved(page, button(page, "SVG"))
    assert name.endswith("-greedy-step-5.svg") and b"Revenue so far 11" in figure
    assert saved(page, button(page, "PNG"))[0] == name.replace(".svg", ".png")

    page.get_by_text("Table of values").click()
    total = page.locator(".pnc-values tfoot tr").last.locator("td")
    expect(total).to_have_text(["5", "11"])
    expect(page.locator(".pnc-values mark")).to_have_text(["5", "2", "2", "2"])
    page.get_by_label("Whole sale").check()
    expect(total).to_have_text(["5", "11", "13"])
    assert b"total,5,11,13" in saved(page, button(page, "CSV"))[1]

    page.get_by_text("Figures for a problem sheet").click()
    assert saved(page, button(page, "Blank figure as SVG"))[0] == "blank-figure.svg"


def test_either_side_can_be_exported(visit):
    scenario = replace(example("clique-and-triangle"), versus="optimal", step=6)
    page = visit("/?" + urlsplit(share_link(scenario, "http://127.0.0.1")).query)
    from_more(page, "Export")
    page.get_by_role("dialog").get_by_label("Strategy").select_option("Optimal")
    name, figure = saved(page, button(page, "TikZ"))
    assert name.endswith("-optimal-step-6.tex") and b"Revenue so far 14" in figure


def test_a_chart_is_saved_as_svg(visit):
    page = visit("/compare")
    chart = page.locator(".js-plotly-plot").first
    chart.hover()
    with page.expect_download() as download:
        chart.locator(".modebar-btn").click()
    assert download.value.suggested_filename.endswith(".svg")
    assert b"Greedy" in Path(download.value.path()).read_bytes()
