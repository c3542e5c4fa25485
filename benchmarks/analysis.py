"""The speed of the sale map and of what-if: `python -m benchmarks.analysis`."""

import timeit
from collections.abc import Callable

from benchmarks.targets import Targets
from pnc import analysis
from pnc.networks import example
from pnc.story import NO_STORY
from pnc.views.graph import pack
from pnc.views.seller import whole_game


def quickest(work: Callable[[], object]) -> float:
    return min(timeit.repeat(work, "gc.enable()", repeat=5, number=1))


def main() -> None:
    karate, novel = example("karate").market, example("les-miserables").market
    if analysis.sale_map(novel) is None or (game := whole_game(karate, NO_STORY)) is None:
        raise SystemExit("A classroom network has no map.")
    timed: list[tuple[str, Callable[[], object], float]] = [
        ("The karate club's map", lambda: analysis.sale_map(karate), 0.05),
        ("Les Misérables' map", lambda: analysis.sale_map(novel), 1),
        ("Karate without each of its 78 links", lambda: list(analysis.removing_links(karate)), 1),
    ]
    with Targets() as targets:
        for what, work, most in timed:
            targets.check(what, quickest(work), most, "s")
        targets.check("The karate club's game as JSON", len(pack(game)) / 1000, 200, "kB")


if __name__ == "__main__":
    main()
