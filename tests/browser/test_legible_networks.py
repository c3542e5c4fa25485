"""What is painted of a network can be read on a small canvas, and belongs to the right person."""

import json
import math
import random
from collections import Counter
from itertools import combinations
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser.driving import drawn, go_to
from tests.browser.scenes import button, query
from tests.naming import distance, is_attached, is_plainly_for, long_named_links

PHONES = [(360, 640), (375, 553), (740, 340)]
LONG_NAMES = [
    "Alexandria Montgomery",
    "Bartholomew Chen",
    "Christopher Okafor",
    "Dominique Fernandez",
    "Evangeline Park",
    "Fitzgerald Smith",
    "Guinevere Kowalski",
]


def thirty_people():
    dice = random.Random(2)
    names = [f"{start}{end}" for start in ("Al", "Mar", "Jul", "Ros", "Ver") for end in "aeiouy"]
    return query([(a, b, 1) for a, b in dice.sample(list(combinations(names, 2)), 65)])


def hub():
    spokes = [(0, k, weight) for k, weight in enumerate((3, 12, 5, 2, 7, 4), 1)]
    links = [*spokes, (1, 2, 2), (3, 4, 6), (5, 6, 1), (2, 4, 10)]
    return query([(LONG_NAMES[a], LONG_NAMES[b], weight) for a, b, weight in links])


@pytest.fixture
def watch(visit):
    def opened(route):
        page = visit(route, reduced_motion="reduce")
        page.evaluate(Path(__file__).with_name("painted.js").read_text(encoding="utf-8"))
        drawn(page)
        return page

    return opened


def painted(page, size, step=None):
    page.set_viewport_size({"width": size[0], "height": size[1]})
    return page.evaluate("step => painted(step)", step)


def collisions(words, gap=0):
    return [
        (a["text"], b["text"])
        for a, b in combinations(words, 2)
        if min(a["right"], b["right"]) + gap > max(a["left"], b["left"])
        and min(a["bottom"], b["bottom"]) > max(a["top"], b["top"])
    ]


def check_names(picture):
    """Returns those who are named. A name is judged by its ink, and a plate by its frame."""
    people = picture["people"]
    circles = [(each["at"], each["radius"]) for each in people]
    for label in picture["names"]:
        node, x, y, w, h = (label[key] for key in ("node", "x", "y", "w", "h"))
        box = {"left": x - w / 2, "right": x + w / 2, "top": y - h / 2, "bottom": y + h / 2}
        ink = [word for word in picture["words"] if word["x"] == x and abs(word["y"] - y) < h / 2]
        assert people[node]["name"].startswith(ink[0]["text"].strip("#…"))
        own, others = circles[node], circles[:node] + circles[node + 1 :]
        if label.get("onPlate"):
            may_hide = label["withValue"] or label.get("hides")  # its person then has a heavy rim
            assert is_attached(box, own, [] if may_hide else others), label
        else:
            ends = {"left": min, "top": min, "right": max, "bottom": max}
            inked = {side: end(word[side] for word in ink) for side, end in ends.items()}
            assert is_plainly_for(inked, own, others), label
    return {people[label["node"]]["name"] for label in picture["names"]}


def check_readable(picture):
    """Returns those who are named."""
    people, words = picture["people"], picture["words"]
    assert min(word["size"] for word in words) >= 11
    assert collisions(words) == []
    for a, b in combinations(people, 2):
        assert math.dist(a["at"], b["at"]) > 2.2 * picture["radius"]
    for person in people:
        inside = [word["text"] for word in words if distance(word, person["at"]) < 2]
        assert inside == [person["value"]] or (inside, person["value"]) == (["free"], "0")
    return check_names(picture)


@pytest.mark.parametrize(
    "route",
    ["?example=karate", "?example=florentine", thirty_people()],
    ids=["karate", "florentine", "thirty"],
)
def test_on_a_phone_every_value_is_in_its_circle_and_the_buyer_is_named(watch, route):
    page = watch(f"/{route}")
    for size in PHONES:
        for step in (0, 2, 3, 6, 99):
            picture = painted(page, size, step)
            named, people = check_readable(picture), picture["people"]
            lit = [each for each in people if each["isLit"] or not step]
            top = max((int(each["value"]) for each in lit), default=None)
            keenest = {each["name"] for each in lit if int(each["value"]) == top}
            assert keenest & named or not lit, (size, step)


@pytest.mark.parametrize(
    ("route", "least"),
    [
        ("?example=karate&versus=optimal", 10),
        *[(query(long_named_links(people, people)), least) for people, least in ((14, 8), (30, 2))],
    ],
    ids=["karate", "fourteen", "thirty"],
)
def test_at_every_step_a_name_is_plainly_its_own_persons(watch, route, least):
    page = watch(f"/{route}")
    for size in (PHONES[0], (1024, 768)):
        painted(page, size)
        for picture in json.loads(page.evaluate("paintedSteps()")):
            assert len(check_names(picture)) >= least


def test_a_long_name_at_the_edge_slides_clear_of_its_circle_and_the_weights(watch):
    names = ["Waitrose & Partners", "B", "C", "D", "E", "F", "G"]
    spots = ((-489, 0), (-278, -200), (-278, 200), (0, 0), (278, -200), (278, 200), (500, 0))
    pairs = [(0, 1), (0, 2), (1, 2), (1, 3), (2, 3), (3, 4), (3, 5), (4, 5), (5, 6)]
    links = [(names[a], names[b], 2) for a, b in pairs]
    page = watch(f"/{query(links, positions=spots, versus='optimal')}")
    for width in (900, 960, 1024):
        picture = painted(page, (width, 900))
        assert check_readable(picture) == set(names)
        [label] = (each for each in picture["names"] if each["node"] == 0)
        assert (" ".join(label["lines"]), bool(label.get("onPlate"))) == (names[0], False)


def test_where_values_have_no_room_people_are_dots_and_the_keenest_keep_theirs(watch):
    picture = painted(watch("/?example=les-miserables&strategy=seller"), PHONES[1])
    assert max(each["radius"] for each in picture["people"]) < 5
    assert {"Valjean", "Marius"} <= check_names(picture)
    assert {"158", "104"} <= {word["text"] for word in picture["words"]}


def test_a_seller_on_a_phone_can_read_who_would_buy(watch):
    page = watch("/?example=karate&strategy=seller")
    page.locator(".pnc-prices").get_by_text("42", exact=True).click()
    for size in PHONES:
        picture = painted(page, size)
        assert {each["name"] for each in picture["people"] if each["isLit"]} == {"0", "33"}
        assert {"0", "33"} <= check_readable(picture), size
        buttons = picture["zoomButtons"]
        assert picture["hasZoomButtons"]
        assert all(
            distance(buttons, each["at"]) >= each["radius"] - 1 for each in picture["people"]
        )


def test_long_names_round_a_hub_leave_room_for_every_weight(watch):
    def check(picture):
        assert check_names(picture) == set(LONG_NAMES)
        places = [each["at"] for each in picture["people"]]
        for link in picture["links"]:
            (x, y), (last_x, last_y) = places[link["from"]], places[link["to"]]
            along = [(x + k / 20 * (last_x - x), y + k / 20 * (last_y - y)) for k in range(5, 16)]
            on_it = [w["text"] for w in picture["words"] if min(distance(w, p) for p in along) < 4]
            assert link["weight"] in on_it
            plates = [each["lines"] for each in picture["names"] if each.get("onPlate")]
            struck = [w["text"] for w in picture["words"] if any(not distance(w, p) for p in along)]
            assert all(text.isdigit() or any(text in each for each in plates) for text in struck)
        assert not picture["hasZoomButtons"]

    page = watch(f"/{hub()}")
    for step in (0, 3, 6):
        picture = painted(page, PHONES[0], step)
        check(picture)
        under_bars = sorted(picture["barWords"], key=lambda word: word["left"])
        names = [word["text"][:3] for word in under_bars if word["text"][0].isupper()]
        assert names == ["Ale", "Chr", "Eva", "Dom", "Fit", "Bar", "Gui"]
    page = watch(f"/explain{hub()}")
    for size in (PHONES[0], (1024, 768)):
        check(painted(page, size))


def test_side_by_side_names_are_by_their_owners_and_the_price_line_is_whole(watch):
    page = watch("/?example=karate&strategy=optimal&versus=greedy")
    for step in range(0, 40, 3):
        picture = painted(page, (1024, 768), step)
        assert len(check_readable(picture)) > 15
        assert picture["isLineWhole"], step
        assert collisions(picture["barWords"], gap=4) == [], step
    assert [word["text"] for word in picture["words"]].count("free") == 18
    assert "18 get it free" in [word["text"] for word in picture["barWords"]]
    assert picture["hasZoomButtons"]


def test_the_bars_explain_a_colour_once_it_is_in_the_picture(watch):
    page = watch("/")
    for step, key in ((0, set()), (2, {"revenue"}), (3, {"revenue", "value lost"})):
        words = {word["text"] for word in painted(page, (1024, 768), step)["barWords"]}
        assert words & {"revenue", "value lost"} == key


def test_a_triangle_on_a_phone_has_its_three_weights(watch):
    picture = painted(watch("/lessons?challenge=price-a-formula"), PHONES[0])
    written = Counter(word["text"] for word in picture["words"])
    assert (written["31"], written["32"]) == (6, 3)


def test_the_gadgets_of_a_reduction_have_every_weight(watch):
    picture = painted(watch("/lessons?lesson=hardness&scene=3&at=1"), (1024, 768))
    written = Counter(word["text"].replace(",", "") for word in picture["words"])
    assert Counter(link["weight"] for link in picture["links"]) <= written


def test_the_zoom_buttons_wait_until_they_are_of_use(watch):
    page = watch("/")
    sizes = [*PHONES, (1024, 768), (1440, 900)]
    for step in (0, 3):
        assert [size for size in sizes if painted(page, size, step)["hasZoomButtons"]] == []
    for title in ("Explain", "Build"):
        go_to(page, title)
        drawn(page)
        assert [size for size in sizes if painted(page, size)["hasZoomButtons"]] == [], title
    page.locator(".pnc-graph").hover()
    page.keyboard.down("Control")
    page.mouse.wheel(0, -100)
    page.keyboard.up("Control")
    button(page, "Show everyone").click()
    expect(button(page, "Show everyone")).to_be_focused()
    assert painted(page, sizes[-1])["hasZoomButtons"]
