"""A survey's real names in real browsers: only where their box was ticked, and only once."""

from playwright.sync_api import expect

from pnc.formats import link
from tests.browser.driving import (
    PHONE,
    POST,
    Server,
    downloading,
    drawn,
    from_menu,
    from_more,
    go_to,
    settle,
)
from tests.survey import EVERYBODY, SURVEY, real_names_in


def click(page, label):
    page.get_by_role("button", name=label, exact=True).click()
    settle(page)


def test_a_survey_in_share_a_talk_and_a_room(visit):
    with Server() as server:
        page = visit(f"{server.url}/?s={link.encode(SURVEY)}")
        box, address = (
            page.get_by_label("Use real names, not"),
            page.get_by_label("Link", exact=True),
        )
        click(page, "Share")
        box.check()
        assert real_names_in(address.input_value()) == EVERYBODY
        page.keyboard.press("Escape")
        click(page, "Share")
        expect(box).not_to_be_checked()
        assert not real_names_in(address.input_value())
        with downloading(page) as saved:
            click(page, "Offline player")
        assert not real_names_in(saved[0].read_bytes())
        page.keyboard.press("Escape")

        from_more(page, "Add to talk")
        settle(page)
        go_to(page, "Teach")
        page.get_by_label("Use real names in the talk").check()
        for names in (EVERYBODY, set()):
            click(page, "Present")
            assert real_names_in(list(drawn(page))) == names
            page.keyboard.press("Escape")
            click(page, "Back to the talk")
            expect(page.get_by_label("Use real names in the talk")).not_to_be_checked()

        from_menu(page, "Open a room", "Students are the sellers")
        phone, replies = visit(page.locator(".pnc-lobby a").get_attribute("href"), PHONE), []

        def keep_reply(route):
            replies.append((reply := route.fetch()).text())
            route.fulfill(response=reply)

        phone.route(POST, keep_reply)
        phone.get_by_label("Nickname").fill("Student")
        click(phone, "Join")
        assert sorted(drawn(phone)) == ["Alder", "Aspen", "Beech", "Birch", "Cedar"]
        phone.unroute_all(behavior="wait")
        assert "Alder" in str(replies)
        assert not real_names_in(replies)
