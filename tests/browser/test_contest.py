"""Contests in real browsers: through reloads, restarts, bad wifi and the lowest limits."""

import csv
import random
import re
from concurrent.futures import ThreadPoolExecutor
from dataclasses import fields

from playwright.sync_api import expect

from benchmarks.contest import Seller
from pnc.app.shared.examples import DEFAULT_EXAMPLE, placed_example
from pnc.model.limits import Limits
from tests.browser.driving import PHONE, POST, Server, downloading, from_menu, press, status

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
        from_menu(lecturer, "Open a room", "Students are the sellers")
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
        expect(bob.get_by_text("reopen the room. Your game is kept.")).to_be_visible()
        expect(bob.get_by_role("button", name="New code")).to_be_visible()
        click(bob, "Submit")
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
        click(ann, "See my result")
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
        expect(news(ann)).to_contain_text("New game")
        expect(ann.get_by_label("Next price")).to_be_visible()
        expect(ann.locator("body")).not_to_contain_text("ptim", use_inner_text=True)
        from_menu(lecturer, "Games", "Game 1")
        expect(title).to_have_text("The first price")


def open_room(visit, address):
    """The lecturer's page, and the link for phones."""
    lecturer = visit(address)
    from_menu(lecturer, "Open a room", "Students are the sellers")
    return lecturer, lecturer.locator(".pnc-lobby a").get_attribute("href")


def test_a_phone_follows_the_timer_the_close_and_the_end(visit):
    lecturer, link = open_room(visit, "/teach?example=karate")
    phone = visit(link, PHONE)
    join(phone, "Rude")
    post(phone, "48")
    click(phone, "Rude")
    phone.get_by_label("New name").fill("\u3164")
    click(phone, "Change it")
    expect(phone.get_by_text("Type a nickname.")).to_be_visible()
    phone.get_by_label("New name").fill("Ann")
    click(phone, "Change it")
    expect(phone.get_by_role("button", name="Ann", exact=True)).to_be_visible()
    from_menu(lecturer, "Timer", "Close in 10 min")
    expect(phone.get_by_role("timer")).to_have_text(re.compile(r"[5-9]:\d\d left"))

    click(lecturer, "Close and reveal")
    expect(news(phone)).to_have_text("The game has closed.")
    expect(phone.get_by_role("button", name="Submit")).to_have_count(0)
    expect(phone.get_by_role("timer")).to_have_count(0)
    click(phone, "See my result")
    expect(phone.locator(".pnc-verdict")).to_contain_text("You earned 48. ")

    click(lecturer, "Back to Teach")
    from_menu(lecturer, "Erase the room", "Erase it")
    expect(phone.get_by_text("This room has ended.")).to_be_visible()
    from_menu(lecturer, "Open a room", "Students are the sellers")
    phone.get_by_label("Room code").fill(lecturer.locator(".pnc-room-code").inner_text())
    click(phone, "Join")
    expect(news(phone)).to_have_text("Earn as much as you can.")


def test_a_projector_whose_connection_hangs_says_so_and_still_closes(visit):
    lecturer, _ = open_room(visit, "/teach")
    lecturer.route(POST, lambda route: None)
    expect(lecturer.get_by_text("has not answered yet")).to_be_visible()
    with lecturer.expect_request(lambda request: "close game" in (request.post_data or "")):
        click(lecturer, "Close and reveal")
    lecturer.unroute(POST)
    expect(lecturer.locator(".pnc-reveal h1")).to_have_text("The game is closed")
    expect(lecturer.get_by_text("has not answered yet")).to_have_count(0)


def test_the_error_about_somebody_else_s_room_lapses(visit):
    lecturer = visit("/teach?room=BCDFGH")
    expect(lecturer.get_by_role("alert")).to_contain_text("Only the browser that opened")
    from_menu(lecturer, "Open a room", "Students are the sellers")
    expect(lecturer.locator(".pnc-room-code")).to_be_visible()
    expect(lecturer.get_by_text("Only the browser that opened")).to_have_count(0)


def test_thirty_phones_and_two_reloads_at_the_lowest_limits(visit):
    lowest = {each.name: 1 for each in fields(Limits)}
    market = placed_example(DEFAULT_EXAMPLE).market
    lowest |= {"consumers": len(market.names), "links": len(market.ends)}
    variables = {f"PNC_{name.upper()}": str(least) for name, least in lowest.items()}
    with Server(**variables) as server, ThreadPoolExecutor(29) as hall:
        lecturer, link = open_room(visit, f"{server.url}/teach")
        code = lecturer.locator(".pnc-room-code").inner_text()
        others = [Seller(server.url, code, f"Student {number}") for number in range(29)]

        joining = hall.map(Seller.attend, others)
        lecturer.reload()
        ann = visit(link, PHONE)
        join(ann, "Ann")
        list(joining)
        expect(lecturer.locator(".pnc-joined")).to_have_text("30")

        submitting = hall.map(lambda phone: phone.submit(random.Random(0)), others)
        lecturer.reload()
        post(ann, "0")
        click(ann, "Submit")
        list(submitting)
        expect(lecturer.locator(".pnc-finished")).to_have_text("30")

        click(lecturer, "Close and reveal")
        click(ann, "See my result")
        expect(news(ann)).to_have_text("Place 30 of 30.")
        with downloading(lecturer) as paths:
            from_menu(lecturer, "Download", "As CSV")
        assert len(paths[0].read_text(encoding="utf-8").splitlines()) == 1 + 30
        assert not any(phone.refusals for phone in others)


def test_a_phone_loads_little_and_says_what_goes_wrong(visit):
    with Server(path="/pnc", STREAMLIT_SERVER_BASE_URL_PATH="pnc") as server:
        lecturer = visit(f"{server.url}/teach?example=karate")
        from_menu(lecturer, "Open a room", "Students are the sellers")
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

        with phone.expect_request(lambda request: '"submitted":true' in (request.post_data or "")):
            phone.route(POST, lambda route: None)  # it hangs
            click(phone, "Submit")
        expect(phone.get_by_role("alert").first).to_contain_text("has not answered yet")
        click(lecturer, "Back to Teach")
        from_menu(lecturer, "Game 1 is still open", "Close game 1 and run again")
        phone.unroute(POST)
        expect(news(phone)).to_have_text("Too late for the last game. Here is a new one.")
        expect(phone.get_by_text("has not answered yet")).to_have_count(0)
