"""The table of worst cases in docs/benchmarks.md. Name strategies to hunt for those alone."""

import math
import sys
from collections.abc import Iterator
from fractions import Fraction

from pnc.experiments import KINDS, Find, hunt
from pnc.experiments.sketch import ATLAS_CONSUMERS
from pnc.strategies import STRATEGIES

CONSUMERS, STEPS = 10, 20_000
_EXACT = ("optimal", "split")


def _cells(find: Find) -> str:
    if find.ratio == 1:
        return "1 | | Optimal on all"
    market = find.market
    parts = [f"{a}{b}{'' if weight == 1 else weight}" for a, b, weight in market.named_links()]
    values = zip(market.names, market.amounts(market.intrinsic), strict=True)
    parts += [f"{name}={value}" for name, value in values if value]
    ratio = "∞" if find.ratio == math.inf else f"{float(find.ratio):.3f}"
    return f"{ratio} | {find.optimum} / {find.revenue} | {market.consumers}: `{' '.join(parts)}`"


def _rows(name: str) -> Iterator[str]:
    """Each class holds the one before, so it gets a row only for a worse market."""
    hunts = [("unweighted", ATLAS_CONSUMERS), *((kind, CONSUMERS) for kind in KINDS)]
    worst: Fraction | float = 0
    for kind, consumers in hunts:
        find = _worst(name, kind, consumers)
        if find and find.ratio == 1 and consumers == CONSUMERS:
            find = _worst(name, kind, consumers := 2 * CONSUMERS)
        if find and find.ratio > worst:
            worst = find.ratio
            yield f"| `{name}` | {kind}, up to {consumers} | {_cells(find)} |"


def _worst(name: str, kind: str, consumers: int) -> Find | None:
    *_, report = hunt(name, kind, consumers, seconds=math.inf, steps=STEPS)
    if consumers == ATLAS_CONSUMERS and not report.complete:
        sys.exit(f"{name}: some optimum of a small network was not proved.")
    return report.worst


def main() -> None:
    print("| Strategy | Class | Ratio | Optimum / revenue | Market |\n|---|---|---|---|---|")
    for name in sys.argv[1:] or [name for name in STRATEGIES if name not in _EXACT]:
        for row in _rows(name):
            print(row, flush=True)


if __name__ == "__main__":
    main()
