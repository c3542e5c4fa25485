"""Sets of homework that are awkward to print."""

from pnc.homework.homework import Homework, Variant
from pnc.model.market import Market
from pnc.scenario import Scenario
from pnc.story import Story
from tests.stories import MARKUP, told

LATIN = ["O'Brien", "a_b & c%", "#1 {x} \\ ~ ^ $", "[x] y", "*star", "<b>&amp;", "Łukasz", "Zoë"]
OTHERS = ["Nguyễn Thị Ánh", "王芳", "Дмитрий", "محمد", "Sam 😀"]
WORDY = Story(
    "exclusive distribution licence",
    "independent coffee roaster",
    "independent coffee roasters",
    "rival in the same district",
    "rivals in the same district",
    "thousand Swiss francs",
)


def awkward_names():
    variants = tuple(Variant(name, told(MARKUP)) for name in LATIN + OTHERS)
    return Homework("[50% of] <i>week</i> #2 & \\end{document}", variants)


def fullest():
    """The longest title and story, a longer name, and twelve people with intrinsic values."""

    def twelve(names):
        links = [(names[i], names[(i + 1) % 12], 9 + i) for i in range(12)]
        values = {name: 20 - place for place, name in enumerate(names)}
        return Scenario(Market.from_links(links, values), story=WORDY).placed()

    firms = twelve([f"Northern Consolidated Holdings {each}" for each in "ABCDEFGHIJKL"])
    variants = [
        Variant("Wolfeschlegelstein " * 20, each) for each in (firms, twelve("ABCDEFGHIJKL"))
    ]
    return Homework(("A VERY LONG TITLE, and more " * 8)[:200], tuple(variants))
