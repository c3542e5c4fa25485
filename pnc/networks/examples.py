"""The named examples."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction

from pnc.model.amounts import AmountLike
from pnc.model.market import Market
from pnc.networks.constructions import cliques, greedy_trap, spider
from pnc.scenario import OWN, Scenario


@dataclass(frozen=True)
class Example:
    name: str
    title: str
    blurb: str  # one plain sentence on why it is worth a look
    build: Callable[[], Scenario]


def _drawn(
    links: str, values: Mapping[str, AmountLike] | None = None, **places: tuple[int, int]
) -> Scenario:
    """People named by one letter each. `AB CD3` is a link of weight 1 and one of weight 3."""
    market = Market.from_links(
        [(link[0], link[1], link[2:] or 1) for link in links.split()],
        dict.fromkeys(places, 0) | dict(values or {}),
    )
    return Scenario(market, positions=tuple(places.values()))


def _clique_and_triangle() -> Scenario:
    return _drawn(
        "AB AC AD BC BD CD AE AF EF",
        A=(170, 85), B=(85, 0), C=(0, 85), D=(85, 170), E=(275, 25), F=(275, 145),
    )  # fmt: skip


def _path_of_three() -> Scenario:
    return _drawn("AB BC", A=(0, 70), B=(90, 0), C=(180, 70))


def _greedy_worst() -> Scenario:
    return _drawn(
        "AD AE AF BD BE BF CD CE CF CG",
        A=(0, 0), B=(100, 0), C=(200, 0), D=(0, 170), E=(100, 170), F=(200, 170), G=(290, 60),
    )  # fmt: skip


def _single_worst() -> Scenario:
    return _drawn(
        "AB AC BC DE FG",
        A=(60, 0), B=(0, 120), C=(120, 120), D=(200, 0), E=(200, 120), F=(280, 0), G=(280, 120),
    )  # fmt: skip


def _friends_and_rivals() -> Scenario:
    return _drawn(
        "AB3 AC2 BC1 BD4 CE2 DE1 DF2 EF3",
        {"A": 1, "B": 2, "C": 3, "D": 0, "E": 1, "F": 1},
        A=(0, 75), B=(85, 0), C=(85, 150), D=(205, 0), E=(205, 150), F=(290, 75),
    )  # fmt: skip


def _split() -> Scenario:
    return _drawn(
        "AB AC AD BC BD CD AE AF AG AH BH BI BJ CK",
        A=(120, 100), B=(240, 100), C=(240, 220), D=(120, 220), E=(10, 170), F=(0, 80),
        G=(60, 5), H=(180, 10), I=(300, 5), J=(360, 80), K=(350, 220),
    )  # fmt: skip


def _split_tie() -> Scenario:
    return _drawn(
        "AB AC AD BC BD CD BE AF BF AG CG DG",
        A=(150, 30), B=(260, 90), C=(100, 120), D=(160, 220), E=(350, 150), F=(250, -10),
        G=(0, 150),
    )  # fmt: skip


def _loners() -> Scenario:
    return _drawn(
        "AB",
        dict.fromkeys("ABCDEFGHIJ", Fraction(1, 4)),
        A=(85, 0), B=(185, 0), C=(0, 100), D=(90, 100), E=(180, 100), F=(270, 100),
        G=(0, 185), H=(90, 185), I=(180, 185), J=(270, 185),
    )  # fmt: skip


def _cliques_as_printed() -> Scenario:
    k, people = 3, 6
    printed = (Fraction(k * people), *(Fraction(people, i) for i in range(1, k + 1)))
    scene = cliques(k)
    return Scenario(scene.market, positions=scene.positions, strategy=OWN, prices=printed)


def _shipped_with_networkx(name: str) -> Scenario:
    import networkx as nx

    graph = getattr(nx, name)()
    links = graph.edges(data="weight", default=1)
    return Scenario(Market.from_links(links, dict.fromkeys(graph, 0)))


ALL = (
    Example(
        "clique-and-triangle",
        "A clique and a triangle",
        "Six people, from whom one price, greedy and the best prices all earn different amounts.",
        _clique_and_triangle,
    ),
    Example(
        "path-of-three",
        "A path of three",
        "The smallest network on which a single price beats greedy.",
        _path_of_three,
    ),
    Example(
        "greedy-trap",
        "The greedy trap, K(3, 4)",
        "Three people each know the same four. Greedy sells to the three, so the four pay nothing.",
        lambda: greedy_trap(3),
    ),
    Example(
        "spider",
        "A spider",
        "Short chains of friends meet at one person. Two prices earn much more here than one.",
        lambda: spider(6),
    ),
    Example(
        "cliques",
        "Cliques of many sizes (Example 4.5)",
        "A clique is a group who all know each other. No one price suits groups of every size.",
        lambda: cliques(3),
    ),
    Example(
        "greedy-worst",
        "Greedy at its worst",
        "Greedy's worst result among networks of up to seven people whose links all count as 1.",
        _greedy_worst,
    ),
    Example(
        "single-worst",
        "One price at its worst",
        "One price's worst result among networks of up to seven people whose links all count as 1.",
        _single_worst,
    ),
    Example(
        "friends-and-rivals",
        "Friends and rivals",
        "Some links matter more than others, and most people also like the product for itself.",
        _friends_and_rivals,
    ),
    Example(
        "split",
        "A split network",
        "A group who all know each other, and outsiders who know only people in that group.",
        _split,
    ),
    Example(
        "karate",
        "Zachary's karate club",
        "A real club with two rival leaders. A link counts more if the pair met in more places.",
        lambda: _shipped_with_networkx("karate_club_graph"),
    ),
    Example(
        "florentine",
        "Florentine families",
        "Marriages among the families of Renaissance Florence, with the Medici in the middle.",
        lambda: _shipped_with_networkx("florentine_families_graph"),
    ),
    Example(
        "les-miserables",
        "Les Misérables",
        "The novel's characters. A link counts more if the two appear together more often.",
        lambda: _shipped_with_networkx("les_miserables_graph"),
    ),
    Example(
        "split-tie",
        "Correction: a tie in a split network",
        "The paper's method sells to just one of two people with equal values, which no price can.",
        _split_tie,
    ),
    Example(
        "cliques-as-printed",
        "Correction: the prices of Example 4.5",
        "Once the person in the middle has bought, the paper's prices are 1 too high for the rest.",
        _cliques_as_printed,
    ),
    Example(
        "loners",
        "Correction: a forest with loners",
        "People with no friends who still want the product break the promise of Theorem 4.1.",
        _loners,
    ),
)
