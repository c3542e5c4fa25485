"""Six phones are the buyers for three rounds, and the reveal is counted again by the oracle."""

import csv
import re
from fractions import Fraction

from playwright.sync_api import expect

from pnc.app.shared.examples import DEFAULT_EXAMPLE, placed_example
from tests import oracle
from tests.browser.driving import PHONE, downloading, from_menu, press
from tests.browser.test_accessibility import assert_accessible
from tests.browser.test_contest import click, join
from tests.markets import plain

VALUES, LINKS = plain(placed_example(DEFAULT_EXAMPLE).market)
CLICKER_READY = "body:not(.pnc-clicker-rests)"
PRESS_AGAIN_AT_THE_RESULT = """() => new MutationObserver((_, observer) => {
    if (!document.querySelector(".pnc-market-result")) return;
    observer.disconnect();
    document.dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown" }));
}).observe(document.body, { childList: true, subtree: true, attributes: true })"""
# Each round's price, and what each person presses. D gives no answer in the second.
ROUNDS = [
    ("3", {"A": "Wait", "B": "Buy", "C": "Wait", "D": "Wait", "E": "Buy", "F": "Wait"}),
    ("1.5", {"A": "Buy", "C": "Wait", "F": "Wait"}),
    ("0.5", {"C": "Wait", "F": "Buy"}),
]


def counted():
    """(round, person, who chose, value, whether they bought), for everyone who could buy."""
    waiting, choices = set(VALUES), []
    for number, (price, presses) in enumerate(ROUNDS, 1):
        for name, value in oracle.worth(VALUES, LINKS, set(waiting)).items():
            buys = presses[name] == "Buy" if name in presses else value >= Fraction(price)
            choices.append(
                (number, name, "student" if name in presses else "no answer", value, buys)
            )
            waiting -= {name} if buys else set()
    return choices


def test_six_buyers_play_three_rounds(visit):
    lecturer, phones = visit("/teach"), {}
    from_menu(lecturer, "Open a room", "Students are the buyers")
    link = lecturer.locator(".pnc-lobby a").get_attribute("href")
    for number in range(6):
        join(phone := visit(link, PHONE), f"<b>{number}")
        expect(title := phone.locator(".pnc-buyer header h2")).to_contain_text("You are")
        phones[title.inner_text().removeprefix("You are ")] = phone
    choices = counted()

    for number, (price, presses) in enumerate(ROUNDS, 1):
        lecturer.locator(".pnc-market-moves input").fill(price)
        lecturer.get_by_role("button", name="Post").dblclick()
        for name, label in presses.items():
            expect(
                phones[name].get_by_text(f"Round {number}: the price is {price}")
            ).to_be_visible()
            if (number, name) == (2, "A"):
                click(phones[name], "Wait")
                phones[name].reload()
                expect(phones[name].get_by_text("You chose Wait.")).to_be_visible()
                assert_accessible(phones[name])
            click(phones[name], label)
            expect(phones[name].get_by_text(f"You chose {label}.")).to_be_visible()
        bought = [each[-1] for each in choices if each[0] == number]
        expect(lecturer.locator(".pnc-answered")).to_have_text(f"{len(presses)} of {len(bought)}")
        lecturer.wait_for_selector(CLICKER_READY, state="attached")
        lecturer.evaluate(PRESS_AGAIN_AT_THE_RESULT)  # which must not skip it
        press(lecturer, "PageDown")
        expect(lecturer.locator(".pnc-market-result h1")).to_have_text(
            f"Round {number}: {sum(bought)} of {len(bought)} bought at {price}"
        )
    assert_accessible(lecturer)
    lecturer.wait_for_selector(CLICKER_READY, state="attached")
    press(lecturer, "PageDown")  # nobody who is left would pay, so it ends the sale

    prices, figures = [Fraction(price) for price, _ in ROUNDS], lecturer.locator(".pnc-tally b")
    revenue = sum(prices[each[0] - 1] for each in choices if each[-1])
    predicted = oracle.revenue(VALUES, LINKS, prices)
    expect(figures).to_have_text([f"{float(each):g}" for each in (revenue, predicted)])
    press(lecturer, "PageDown", 2)
    sold = [
        re.compile(rf"(^|= ){count}$")  # after the students' and the computer's parts
        for number, model in enumerate(oracle.play(VALUES, LINKS, prices), 1)
        for count in (sum(each[-1] for each in choices if each[0] == number), len(model))
    ]
    expect(figures).to_have_text(sold)
    press(lecturer, "PageDown", 2)
    expect(figures).to_have_text(
        ["kept 0.5", "0 in round 1", "kept 1.5", "2 in round 1", "kept 0", "0.5 in round 2"]
    )
    assert_accessible(lecturer)
    with downloading(lecturer) as paths:
        from_menu(lecturer, "Download", "As CSV")
    rows = list(csv.DictReader(paths[0].read_text(encoding="utf-8").splitlines()))
    assert len(rows) == 6 * 3
    assert sorted(choices) == sorted(
        (int(r["round"]), r["person"], r["chosen_by"], Fraction(r["value"]), r["choice"] == "buy")
        for r in rows
        if r["value"]
    )
    expect(phones["E"].get_by_text("In round 1 you bought at 3 and lost 1.")).to_be_visible()
