"""A lecturer and three phones, through a reload and a restart."""

import csv

from playwright.sync_api import expect

from tests.browser.driving import PHONE, Server, downloading, press, status

MARKUP = "<b>*Cy*</b>"


def click(page, label):
    page.get_by_role("button", name=label, exact=True).click()


def join(phone, nickname):
    phone.get_by_label("Nickname").fill(nickname)
    click(phone, "Join")


def post(phone, price):
    phone.get_by_label("Next price").fill(price)
    click(phone, "Post")


def news(phone):
    return phone.locator(".pnc-seat [role=status]")


def test_a_contest(visit):
    with Server() as server:
        lecturer = visit(f"{server.url}/teach?example=path-of-three")
        click(lecturer, "Open a room")
        expect(lecturer.get_by_text("works only on this computer")).to_be_visible()
        expect(lecturer.get_by_alt_text("QR code of the link")).to_be_visible()
        code = lecturer.locator(".pnc-room-code").inner_text()
        link = lecturer.locator(".pnc-lobby a").get_attribute("href")
        finished, title = lecturer.locator(".pnc-finished"), lecturer.locator(".pnc-reveal h1")

        ann, bob, cy = visit(link, PHONE), visit(link, PHONE), visit(f"{server.url}/join", PHONE)
        cy.get_by_label("Room code").fill("AAAAAA")
        join(cy, MARKUP)
        expect(cy.get_by_text("No such room.")).to_be_visible()
        cy.get_by_label("Room code").fill(code.lower())
        for phone, nickname in ((ann, "Ann"), (bob, "Bob"), (cy, MARKUP)):
            join(phone, nickname)
        expect(lecturer.locator(".pnc-joined")).to_have_text("3")
        expect(cy).to_have_url(f"{server.url}/join?room={code}")

        post(ann, "1")
        expect(news(ann)).to_have_text("Submit, or it will not count.")
        ann.get_by_role("button", name="Submit").dblclick()
        expect(news(ann)).to_have_text("Submitted. You earned 3.")
        post(bob, "2")
        bob.reload()
        expect(bob.locator(".pnc-verdict")).to_contain_text("You earned 2")
        expect(bob.locator("body")).not_to_contain_text("ptim", use_inner_text=True)
        lecturer.reload()
        expect(finished).to_have_text("1")

        lecturer_address = lecturer.url
        lecturer.goto("about:blank")  # so that the phones come back first
        server.stop()
        post(cy, "0.5")
        click(cy, "Submit")
        expect(cy.get_by_text("No connection. Still trying…")).to_be_visible()
        server.start()
        click(bob, "Submit")
        expect(bob.get_by_text("No such room. Your game is kept.")).to_be_visible()
        lecturer.goto(lecturer_address)
        expect(lecturer.locator(".pnc-room-code")).to_have_text(code)
        expect(finished).to_have_text("3", timeout=90_000)

        click(lecturer, "Close and reveal")
        expect(title).to_have_text("The first price")
        server.stop()
        press(lecturer, "PageDown", 2)
        leaders = lecturer.locator(".pnc-tally li")
        expect(leaders).to_have_text(["1. Ann3", "2. Bob2", f"3. {MARKUP}1.5"])
        press(lecturer, "PageDown", 2)
        expect(title).to_have_text("The winning prices")
        expect(status(lecturer)).to_contain_text("1 of 1")
        press(lecturer, "PageUp", 2)
        expect(title).to_have_text("The leaders")

        for phone in (ann, cy):
            phone.goto("about:blank")
        server.start()
        click(lecturer, "Hide names")
        expect(leaders.first).to_contain_text("Player", timeout=90_000)
        expect(lecturer.get_by_role("button", name="Show names")).not_to_be_focused()
        lecturer.reload()
        expect(title).to_have_text("The leaders")
        ann.goto(link)
        expect(news(ann)).to_have_text("Place 1 of 3.")
        expect(ann.locator(".pnc-review")).to_contain_text("Optimal")
        with downloading(lecturer) as paths:
            click(lecturer, "Download")
            lecturer.get_by_role("dialog").get_by_text("As CSV").click()
        rows = csv.DictReader(paths[0].read_text(encoding="utf-8").splitlines())
        assert [row["nickname"] for row in rows] == ["Ann", "Bob", MARKUP]

        click(lecturer, "Run again")
        lecturer.get_by_text("On the same network").click()
        expect(finished).to_have_text("0")
        click(ann, "Next game")
        expect(news(ann)).to_contain_text("New game")
        expect(ann.get_by_label("Next price")).to_be_visible()
        expect(ann.locator("body")).not_to_contain_text("ptim", use_inner_text=True)


def test_a_phone_loads_little_and_says_what_goes_wrong(visit):
    with Server(path="/pnc", STREAMLIT_SERVER_BASE_URL_PATH="pnc") as server:
        lecturer = visit(f"{server.url}/teach?example=karate")
        click(lecturer, "Open a room")
        expect(lecturer.get_by_alt_text("QR code of the link")).to_be_visible()
        link = lecturer.locator(".pnc-lobby a").get_attribute("href")
        lecturer.route("**/pnc-request", lambda route: route.fulfill(json={"error": "Oh"}), times=1)
        phone = visit(link.replace("/join?", "/join/?"), PHONE, color_scheme="dark")
        join(phone, "W" * 24)
        post(phone, "1")
        expect(phone.get_by_role("button", name="Submit")).to_be_in_viewport(ratio=1)
        expect(phone.locator("body")).to_have_css("background-color", "rgb(14, 17, 23)")
        sizes = phone.evaluate("performance.getEntries().map((each) => each.transferSize ?? 0)")
        assert 100_000 < sum(sizes) <= 300_000
        expect(lecturer.locator(".pnc-joined")).to_have_text("1")  # it polled on after the error

        click(lecturer, "Close and reveal")
        click(lecturer, "Run again")
        lecturer.get_by_text("On the same network").click()
        expect(lecturer.get_by_text("game 2")).to_be_visible()
        phone.clock.install()
        phone.route("**/pnc-request", lambda route: None)  # it hangs
        click(phone, "Submit")
        phone.clock.fast_forward(11_000)
        expect(phone.get_by_role("alert").first).to_contain_text("has not answered yet")
        phone.unroute("**/pnc-request")
        phone.clock.fast_forward(21_000)
        expect(news(phone)).to_have_text("Too late for the last game. Here is a new one.")
        expect(phone.get_by_text("has not answered yet")).to_have_count(0)
