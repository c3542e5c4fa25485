"""The app inside a stand-in for Community Cloud's frame, and on other plain hosts."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.driving import PROJECTOR, Server, press, settle, status
from tests.browser.scenes import button, share

HOST = """<!doctype html><meta name="viewport" content="width=device-width">
<style>
  body { margin: 0 } iframe { position: fixed; width: 100%; height: 100%; border: 0 }
  div { position: fixed; right: 0; background: gray }
</style>
<iframe allow="fullscreen" title="app"></iframe>
<div style="top: 0; width: 240px; height: 44px"></div>
<div style="bottom: 0; width: 137px; height: 46px"></div>
<script>
  document.querySelector("iframe").src = "/~/+/" + location.search;
  addEventListener("message", ({ data }) => {
    if (data.stCommVersion === 1 && data.type === "SET_QUERY_PARAM")
      history.replaceState({}, "", "/" + data.queryParams);
  });
</script>"""


@pytest.fixture(scope="module")
def cloud(browser):
    with Server(path="/~/+", STREAMLIT_SERVER_BASE_URL_PATH="~/+") as server:
        yield server.url.removesuffix("~/+")


@pytest.mark.parametrize("size", [PROJECTOR, (390, 664)])
def test_the_hosts_frame_hides_nothing_and_follows_the_step(browser, cloud, size):
    with browser.new_context(viewport={"width": size[0], "height": size[1]}) as context:
        page = context.new_page()
        outer = re.compile(re.escape(cloud) + r"(\?.*)?$")
        page.route(outer, lambda route: route.fulfill(content_type="text/html", body=HOST))
        page.goto(f"{cloud}?example=karate")
        app = page.query_selector("iframe").content_frame()
        app.wait_for_selector(".pnc-stage", timeout=90_000)
        settle(app)
        press(page, "PageDown", 4)  # with no click first
        expect(status(app)).to_contain_text("Round 2")
        expect(page).to_have_url(f"{cloud}?example=karate&step=4")

        for control in (
            button(app, "Share"),
            app.locator(".pnc-switches button:visible").last,
            app.locator(".pnc-scrubber"),
        ):
            control.scroll_into_view_if_needed()
            box = control.bounding_box()
            right = box["x"] + box["width"] - 1
            corners = [[right, box["y"] + 1], [right, box["y"] + box["height"] - 1]]
            on_top = "corners => corners.map(each => document.elementFromPoint(...each).tagName)"
            assert page.evaluate(on_top, corners) == ["IFRAME", "IFRAME"]
        assert share(app)[0].startswith(f"{cloud}?s=")


def test_a_path_that_ends_like_a_page_is_kept_and_links_are_copied_without_https(visit):
    path = "/econ-lessons"
    with Server(path=path, STREAMLIT_SERVER_BASE_URL_PATH=path[1:]) as server:
        page = visit(f"{server.url}/")
        page.evaluate("Object.defineProperty(navigator, 'clipboard', { value: undefined })")
        (link,) = share(page)
        assert link.startswith(f"{server.url}/?s=")
        expect(page.get_by_role("dialog")).to_contain_text("pnc app --address 0.0.0.0")
        button(page, "Copy link").click()
        expect(button(page, "Copied")).to_be_visible()
        page.evaluate("document.querySelector('dialog input').readOnly = false")
        page.get_by_label("Link", exact=True).fill("")
        press(page, "ControlOrMeta+v")
        expect(page.get_by_label("Link", exact=True)).to_have_value(link)
