"""Homework from a roster to the marks, in a real browser."""

import json
import zipfile

from playwright.sync_api import expect

from tests.browser.scenes import button
from tests.browser.test_accessibility import assert_accessible

SECOND_CLICK_ON_ARRIVAL = """() => addEventListener("click", ({ clientX, clientY }) => {
  new MutationObserver((_, observer) => {
    if (document.querySelector(".pnc-doubt")) return;
    observer.disconnect();
    const click = new MouseEvent("click", { clientX, clientY, detail: 1, cancelable: true });
    window.isSecondClickTaken = document.querySelector(".pnc-shifting button").dispatchEvent(click);
  }).observe(document.body, { childList: true, subtree: true });
}, { once: true })"""


def test_homework_is_set_marked_and_backed_up(visit):
    page = visit("/teach")
    button(page, "Set or mark homework").click()
    page.get_by_label("How many students?").fill("Ann Orr\n王芳")
    button(page, "Show three variants").click()
    expect(page.locator(".pnc-homework-variants img")).to_have_count(2)
    assert_accessible(page)
    page.get_by_label("Title").fill("Week 3")
    button(page, "Make all 2").click()
    with page.expect_download() as coming:
        button(page, "Everything as a zip").click()
    made = json.loads(zipfile.ZipFile(coming.value.path()).read("homework.json"))
    right = "{greedy},{single},{optimal}".format(**made["variants"][1]["answers"])
    rows = f"王芳,{right},1\nAn Orr,1,1,1,1\nAnn Or,2,2,2,2"
    table = f"student,greedy,single,optimal,prices\n{rows}".encode()
    page.get_by_role("radio", name="Mark it").click()
    file = {"name": "answers.csv", "mimeType": "text/csv", "buffer": table}
    page.get_by_label("The students' answers").set_input_files(file)
    expect(page.get_by_role("row", name="王芳")).to_contain_text("3 of 4")
    assert_accessible(page)
    button(page, "It is Ann Orr").first.click()
    expect(page.get_by_role("row", name="Ann Orr")).to_contain_text("0 of 4")

    # The second half of a slow double click falls on whatever has taken the button's place.
    expect(page.get_by_text("1 thing to settle")).to_be_visible()
    page.evaluate(SECOND_CLICK_ON_ARRIVAL)
    button(page, "Leave this row out").click()
    page.wait_for_function("window.isSecondClickTaken === false")

    address = page.url
    button(page, "What else can I make?").click()
    page.locator("[data-pnc-dialog=picker]").click()
    page.get_by_text("Back up or restore all your work").click()
    with page.expect_download() as coming:
        button(page, "Save a backup").click()
    page.evaluate("localStorage.clear()")
    page.locator("dialog input[type=file]").set_input_files(coming.value.path())
    expect(page.get_by_text("Restored 1 item.")).to_be_visible()
    page.goto(address)
    expect(page.get_by_role("heading", name="Week 3")).to_be_visible()
    expect(page.get_by_role("row", name="Ann Orr")).to_contain_text("0 of 4")
