"""A stranger draws a network and sells on it: with a finger, and with the keyboard alone."""

from playwright.sync_api import expect

from tests import oracle
from tests.browser.driving import LAPTOP, PHONE, drawn, press, settle
from tests.browser.scenes import button, spot, values


def tab_to(page, name):
    for _ in range(40):
        press(page, "Tab")
        focused = page.evaluate(
            "document.activeElement.ariaLabel ?? document.activeElement.innerText"
        )
        if focused == name:
            return
    raise AssertionError(f"Tab never reached {name}")


def test_the_instruction_leads_a_finger_from_nothing_to_a_sale(visit):
    page = visit("/build", PHONE)
    instruction, box = page.locator(".pnc-instruction :visible"), page.locator(".pnc-graph")
    place = box.bounding_box()
    button(page, "Start blank").tap()
    for across, says in ((0.25, "Tap anywhere"), (0.75, "a second person")):
        expect(instruction).to_contain_text(says)
        page.touchscreen.tap(**spot(page, across, 0.3))
    expect(instruction).to_contain_text("link them as friends")
    expect(instruction).to_be_in_viewport(ratio=1)
    settle(page)
    a, b = drawn(page).values()
    page.touchscreen.tap(a["x"], a["y"])
    expect(instruction).to_contain_text("when you have finished")
    form = page.locator(".pnc-inspector")
    for typed, total in (("4", "4"), ("x", "…"), ("0", "0")):
        form.get_by_label("Intrinsic value").fill(typed)
        expect(form).to_contain_text(f"Total value: {total}")
    button(page, "Link to a friend").tap()
    expect(instruction).to_contain_text("Now tap")
    page.touchscreen.tap(b["x"], b["y"])
    settle(page)
    assert box.bounding_box() == place
    page.set_viewport_size({"width": 740, "height": 340})
    expect(box).to_be_in_viewport(ratio=0.99)
    page.set_viewport_size({"width": PHONE[0], "height": PHONE[1]})
    button(page, "Sell on this network").tap()
    expect(page.get_by_role("button", name="Price 1")).to_be_visible()
    assert values(page) == {"A": "1", "B": "1"}


def test_the_keyboard_edits_and_each_change_is_announced(visit):
    page = visit("/build", LAPTOP)
    heard, people = page.locator(".pnc-announcer p"), page.get_by_role("table", name="people")
    expect(people.get_by_role("row").last.locator("*")).to_have_text(["F", "2", "0", "A, E"])
    expect(page.get_by_label("Name of A")).to_be_hidden()

    def at(name, *texts):
        tab_to(page, name)
        for place, text in enumerate(texts):
            press(page, "Tab", times=min(place, 1))
            page.keyboard.type(text)
        press(page, "Enter")

    at("Start blank")
    expect(heard).to_have_text(["The network is empty."])
    at("Tables: edit by typing")
    at("Links")
    at("New link from", "Ann", "Bob", "2")
    expect(heard.first).to_have_text("Added Ann. Added Bob. Linked Ann and Bob, with weight 2.")
    best = oracle.optimum({"Ann": 0, "Bob": 0}, [("Ann", "Bob", 2)])
    expect(heard.last).to_contain_text(f"Optimal earns {best}.")
    at("Weight of Ann – Bob", "3")
    expect(heard.first).to_have_text("The link between Ann and Bob now weighs 3.")
    at("Delete Ann – Bob")
    expect(heard.first).to_have_text("Deleted the link between Ann and Bob.")
    press(page, "Tab")  # the last row has gone, but the keyboard is still at its table
    expect(page.get_by_label("New link from")).to_be_focused()
    press(page, "Control+z")
    expect(heard.first).to_have_text("Linked Ann and Bob, with weight 3.")
    settle(page)
    page.reload()
    expect(page.get_by_label("Name of Ann")).to_be_visible()
