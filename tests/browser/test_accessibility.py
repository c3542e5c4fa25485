"""axe-core on every page, light and dark. Streamlit's own markup is not ours to mend."""

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from pnc.app.pages import PAGES
from pnc.cli import main
from tests.browser.driving import PHONE, from_menu, from_more, give_file, go_to, press, settle
from tests.browser.scenes import button, click_node, enter, picker, play, share

VIOLATIONS = (
    "axe.run('[class*=pnc]', { resultTypes: ['violations'] }).then((all) => all.violations)"
)


def assert_accessible(page):
    page.locator("details").evaluate_all("all => all.forEach(each => (each.open = true))")
    if not page.evaluate("'axe' in window"):  # Axe.run would send its 500 kB each time
        page.evaluate(Axe().axe_script)
    for theme in ("dark", "light"):
        page.emulate_media(color_scheme=theme)
        expect(page.locator("html")).to_have_attribute("data-pnc-theme", theme)
        found = page.evaluate(VIOLATIONS)
        serious = {
            each["id"]: [node["html"] for node in each["nodes"]]
            for each in found
            if each["impact"] in ("serious", "critical")
        }
        assert serious == {}, (page.url, theme)


def test_every_page_and_dialog(visit):
    page = visit("/?step=3")
    dialogs = (share, picker, from_more, lambda page: from_more(page, "Export"))
    for open_dialog in (*dialogs, lambda page: button(page, "About").click()):
        open_dialog(page)
        assert_accessible(page)
        press(page, "Escape")
    play(page, "Be the seller")
    enter(page, "Next price", "1")
    click_node(page, "A")
    for name in PAGES:
        go_to(page, name.capitalize())
        assert_accessible(page)
    go_to(page, "Build")
    from_more(page, "Story")
    page.get_by_label("Who buys?").fill("firms")
    expect(page.get_by_label("One buyer")).to_have_value("firm")
    assert_accessible(page)
    give_file(page, "links.csv", b"source,target\nAnn,Bob\n")
    assert_accessible(page)


def test_a_lesson_the_challenges_and_the_lab(visit, server):
    page = visit("/lessons?lesson=greedy&scene=3&at=2")
    assert_accessible(page)
    for place in ("challenge=beat-greedy", "challenge=trap-greedy", "lab=sat"):
        page.goto(f"{server.url}/lessons?{place}")
        settle(page)
        assert_accessible(page)


def test_a_talk_a_room_and_a_phone(visit):
    page = visit("/teach")
    button(page, "Open the example talk").click()
    expect(button(page, "Present")).to_be_visible()
    assert_accessible(page)
    page = visit("/teach")
    from_menu(page, "Open a room", "Students are the sellers")
    phone = visit(page.locator(".pnc-lobby a").get_attribute("href"), PHONE)
    assert_accessible(phone)
    phone.get_by_label("Nickname").fill("Ann")
    button(phone, "Join").click()
    expect(button(phone, "Post")).to_be_visible()
    assert_accessible(phone)
    assert_accessible(page)


def test_the_site_and_its_offline_files(visit, tmp_path):
    main(["site", "-o", str(tmp_path)])
    for path in ("index.html", "course.html", "examples/karate.html"):
        assert_accessible(visit((tmp_path / path).as_uri()))
