"""What the Share dialog's QR code holds."""

from dataclasses import replace

import pytest

from pnc.app.shared import sharing
from pnc.formats import link
from tests.app.browser import Tab


@pytest.fixture(autouse=True)
def readable_codes(monkeypatch):
    monkeypatch.setattr(sharing, "qr_code", str)


def offer(tab):
    return tab.do(sharing.share()).view.answer


@pytest.mark.parametrize(
    "address",
    [
        "/?example=karate",
        "/?example=karate&strategy=optimal&versus=greedy&step=4",
        "/?example=karate&strategy=seller",
        "/compare?example=karate&all=1",
    ],
)
def test_an_untouched_example_has_a_short_code_that_opens_what_the_link_does(address):
    shared = offer(Tab(address))
    assert shared["qr"] == f"https://pnc.example{address}"
    scanned, linked = Tab(shared["qr"]), Tab(shared["link"])
    assert (scanned.scenario, scanned.work.step) == (linked.scenario, linked.work.step)


def test_an_example_with_prices_or_moved_people_keeps_the_whole_link():
    tab = Tab("/compare?example=karate")
    moved = replace(tab.scenario, positions=tab.scenario.positions[::-1])
    tab.enter("Your prices", "13")
    for each in (tab, Tab(f"/?s={link.encode(moved)}")):
        shared = offer(each)
        assert shared["qr"] == shared["link"]
