"""Links, the address bar, the browser's storage and the offline player."""

import json
from html import unescape
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser.driving import (
    LAPTOP,
    Server,
    downloading,
    drawn,
    from_more,
    give_file,
    go_to,
    in_state,
    press,
    settle,
    status,
    upload,
)
from tests.browser.scenes import (
    button,
    draw,
    enter,
    hard_network,
    narration,
    open_tables,
    places,
    revenue_so_far,
    share,
    values,
)

FROZEN = Path(__file__).parents[1] / "data" / "frozen"
PUBLIC = "https://example.org/pnc"


def scene(page):
    return drawn(page), narration(page).inner_text(), page.locator(".pnc-head").inner_text()


def test_a_scene_made_by_hand_opens_on_a_restarted_server(visit):
    with Server(PNC_PUBLIC_URL=PUBLIC) as server:
        page = visit(f"{server.url}/build", LAPTOP)
        draw(page, [(0.2, 0.2), (0.7, 0.3), (0.4, 0.8), (0.8, 0.7)], ["AB", "BC", "CD"])
        enter(open_tables(page), "Intrinsic value of D", "1/3")
        enter(page, "Name of A", "Zoë")
        button(page, "Links").click()
        enter(page, "Weight of B – C", "9007199254740993")
        go_to(page, "Play")
        from_more(page, "More strategies", "Your prices")
        settle(page)
        enter(page, "Your prices", "7, 1/3")
        press(page, "PageDown", 5)
        settle(page)
        made = scene(page)
        link, snippet = (each.replace(PUBLIC, server.url) for each in share(page))
        expect(page.get_by_alt_text("QR code of the link")).to_be_visible()

        server.stop()
        server.start()
        opened = visit(link, LAPTOP)
        expect(status(opened)).to_contain_text("Round 2 of 2")
        assert scene(opened) == made

        embedded = visit(unescape(snippet.split('"')[1]))
        expect(embedded.locator(".st-key-nav, .pnc-toolbar")).to_have_count(0)
        assert (places(embedded), values(embedded)) == (places(opened), values(opened))


def test_stepping_outlives_the_server_and_work_outlives_its_restart(visit):
    with Server() as server:
        page = visit(f"{server.url}/build")
        enter(open_tables(page), "Intrinsic value of F", "10")
        go_to(page, "Play")
        server.stop()
        expect(page.get_by_text("No connection.")).to_be_visible()
        press(page, "PageDown", 5)
        assert (in_state(page, "owner"), in_state(page, "buying")) == (["F"], ["A"])
        server.start()
        expect(page.get_by_text("No connection.")).to_have_count(0, timeout=90_000)
        settle(page)
        assert in_state(page, "buying") == ["A"]
        go_to(page, "Build")
        expect(page.get_by_label("Intrinsic value of F")).to_have_value("10")
        page.reload()
        expect(page.get_by_label("Intrinsic value of F")).to_have_value("10")


def test_a_network_too_large_for_a_link_is_kept_by_the_browser(visit):
    page = visit("/build")
    upload(page, "large.csv", hard_network())
    before = places(page)
    assert len(page.url) < 200
    page.reload()
    page.wait_for_selector(".pnc-editor")
    settle(page)
    assert places(page) == before
    assert share(page) == []
    expect(page.get_by_role("dialog")).to_contain_text("too large for a link")
    with downloading(page) as files:
        page.get_by_role("dialog").get_by_role("button", name="Scenario file").click()
    assert len(json.loads(files[0].read_bytes())["consumers"]) == len(before)

    stranger = visit(page.url)
    expect(stranger.locator(".pnc-message-error")).to_contain_text("does not hold that network")
    assert len(drawn(stranger)) == 6


@pytest.mark.journey
def test_a_first_version_link_and_file_open_as_the_same_scene(visit):
    linked = visit("/?s=" + (FROZEN / "link-1.txt").read_text().strip())
    opened = visit("/build")
    give_file(opened, "scene.json", (FROZEN / "scenario-1.json").read_bytes())
    go_to(opened, "Play")
    expect(status(opened)).to_have_text("Round 2 of 3")
    for read in (places, values, lambda page: page.locator(".pnc-head").all_inner_texts()):
        assert read(opened) == read(linked)


def test_the_offline_player_steps_with_the_network_cut(visit, tmp_path):
    page = visit("/")
    share(page)
    with downloading(page) as files:
        page.get_by_role("button", name="Offline player").click()
    file = tmp_path / "player.html"
    file.write_bytes(files[0].read_bytes())

    preview = visit(file.as_uri(), java_script_enabled=False)
    expect(preview.get_by_alt_text("The network")).to_be_visible()
    assert "Permission is hereby granted" in file.read_text(encoding="utf-8")

    player = visit(file.as_uri(), offline=True)
    expect(status(player)).to_contain_text("Start")
    expect(player.locator(".pnc-scores")).to_have_count(0)
    press(player, "PageDown", 2)
    expect(status(player)).to_have_text("Round 1 of 3")
    assert in_state(player, "buying") == ["A"]
    player.get_by_role("combobox", name="Strategy").select_option(label="Optimal")
    press(player, "End")
    expect(revenue_so_far(player)).to_have_text("14")
    press(player, "PageDown")
    expect(player.locator(".pnc-scores b").nth(1)).to_have_text("14")
