"""Formulas are whole on every screen."""

import pytest
from playwright.sync_api import expect

from pnc.deck import Deck, Scene
from pnc.networks import EXAMPLES, example
from pnc.views.offline import deck_html
from tests.browser.driving import PHONE

LONG = r"""Greedy earns
$$\begin{aligned}
R &= \sum_{t=1}^{T} p_t |B_t| = \sum_{i \in V} \nu_i + \sum_{ij \in E} w_{ij}
  + \sum_{ij \in S} w_{ij} + \sum_{ij \in U} w_{ij} + 2W - N \\
  &\ge \underbrace{N + W}_{\text{each link pays once}} \\ &\ge \boxed{\mathrm{OPT} / 2}
\end{aligned}$$
$$\left(a_1 + a_2 + a_3 + a_4 + a_5 + a_6 + a_7 + a_8 + a_9 + b_1 + b_2 + b_3 + b_4 + b_5
  + b_6 + b_7 + c_1 + c_2 + c_3 + c_4 + c_5 + c_6 + c_7 + c_8 + c_9 + d_1 + d_2\right)$$"""
IS_WHOLE = """() => {
  const caption = document.querySelector(".pnc-caption");
  return caption.scrollWidth <= caption.clientWidth + 1
    && caption.scrollHeight <= caption.clientHeight + 1
    && document.documentElement.scrollWidth <= innerWidth;
}"""


@pytest.fixture
def talk(tmp_path):
    path, scenario = tmp_path / "talk.html", example(next(iter(EXAMPLES)))
    path.write_bytes(deck_html(Deck("A talk", (Scene("Long", LONG, scenario),))))
    return path.as_uri()


def test_a_long_formula_is_whole_in_an_exported_talk(visit, talk):
    page = visit(talk, (1280, 720))
    expect(page.locator(".pnc-caption menclose")).not_to_have_css("border-top-width", "0px")
    for width, height in ((1280, 720), (1024, 500), PHONE):
        page.set_viewport_size({"width": width, "height": height})
        page.wait_for_function(IS_WHOLE)
    assert page.evaluate("""async () => (await document.fonts.load('1em "PNC Maths"')).length""")
