"""A question for students, from the lecturer's dialog to the student's page."""

import re

from playwright.sync_api import expect

from pnc.cli import main
from pnc.formats.scenario_file import write_scenario
from pnc.networks import example
from tests.browser.driving import PHONE, POST
from tests.browser.scenes import button, revenue_so_far
from tests.browser.test_accessibility import assert_accessible

ANSWERS = re.compile(r"greedy|optim|single|best|why|\b1[234]\b", re.I)


def post(page, price):
    button(page, f"Price {price}").click()
    button(page, "Post").click()


def assert_nothing_is_given_away(page):
    assert not ANSWERS.search(page.title() + page.locator("body").aria_snapshot())


def test_the_offline_file_keeps_its_solution_until_it_is_asked_for(visit, tmp_path):
    (network := tmp_path / "n.json").write_bytes(write_scenario(example("clique-and-triangle")))
    main(["export", str(network), "--question", "How much?", "-o", str(tmp_path / "q.html")])
    page = visit((tmp_path / "q.html").as_uri(), PHONE, offline=True)
    expect(page.get_by_role("heading", name="A question")).to_be_visible()
    page.get_by_label("Next price").fill("99")
    button(page, "Post").click()
    expect(button(page, "This is my answer")).to_be_disabled()
    post(page, 5)
    expect(button(page, "Show solution")).to_have_count(0)
    button(page, "This is my answer").click()
    page.reload()
    expect(revenue_so_far(page)).to_have_text("5")
    assert_nothing_is_given_away(page)
    button(page, "Show solution").click()
    expect(page.get_by_text("5, 2, then 1, which earns 13.")).to_be_visible()
    assert_accessible(page)
    button(page, "Watch the best sale").click()
    expect(page.get_by_text("The seller asks 3.")).to_be_visible()
    button(page, "Back to my sale").click()
    expect(revenue_so_far(page)).to_have_text("5")
    button(page, "Try again").click()
    post(page, 2)  # which ends the sale
    expect(button(page, "Show solution")).to_be_visible()
    expect(page.locator(".pnc-scores, .pnc-solution")).to_have_count(0)
    expect(page.locator(".pnc-narration")).to_be_visible()
    expect(page.get_by_text("Other prices earn more, if")).to_be_visible()
    button(page, "Try again").click()
    post(page, 3)
    post(page, 1)
    expect(page.get_by_text("earned 14. No other prices earn more.")).to_be_visible()


def test_a_question_outlasts_a_reload_and_its_link_opens_without_the_routes(visit):
    page = visit("/")

    def question_box():
        button(page, "Share").click()
        button(page, "A question for students…").click()
        return page.get_by_label("Your question")

    expect(box := question_box()).to_be_enabled()
    page.on("dialog", lambda dialog: dialog.accept())
    page.route(POST, lambda route: None, times=1)  # it never arrives
    with page.expect_request(POST):
        box.fill("How much?")
    expect(page.get_by_role("textbox", name="Link")).to_have_value("")
    page.reload()
    expect(question_box()).to_have_value("How much?")
    link = page.get_by_role("link", name="Try it yourself").get_attribute("href")
    stored = page.evaluate("({ ...localStorage })")

    page.route(re.compile(r"/pnc-"), lambda route: route.abort())
    page.goto(link)
    post(page, 3)
    expect(page.get_by_text("How much?")).to_be_visible()
    expect(page.locator(".st-key-nav, .pnc-toolbar")).to_have_count(0)
    expect(button(page, "More")).to_have_count(0)
    assert (page.url, page.evaluate("({ ...localStorage })")) == (link, stored)
    assert page.title() == "A question · PNC"
    page.goto(link[:-9])
    expect(page.get_by_role("alert")).to_contain_text("damaged or was cut short")
    expect(page.locator(".pnc-stage")).to_have_count(0)
    page.go_back()
    expect(revenue_so_far(page)).to_have_text("12")
