"""The table of worst cases in docs/experiments.md. Name strategies to hunt for those alone."""

import math
import sys

from pnc.experiments import KINDS, Find, hunt
from pnc.strategies import STRATEGIES

CONSUMERS, STEPS = 10, 20_000
_EXACT = ("optimal", "split")


def _cells(find: Find) -> str:
    market = find.market
    parts = [f"{a}{b}{'' if weight == 1 else weight}" for a, b, weight in market.named_links()]
    values = zip(market.names, market.amounts(market.intrinsic), strict=True)
    parts += [f"{name}={value}" for name, value in values if value]
    ratio = "∞" if find.ratio == math.inf else f"{float(find.ratio):.3f}"
    return f"{ratio} | {find.optimum} / {find.revenue} | {market.consumers}: `{' '.join(parts)}`"


def main() -> None:
    print("| Strategy | Class | Ratio | Optimum / revenue | Market |\n|---|---|---|---|---|")
    for name in sys.argv[1:] or [name for name in STRATEGIES if name not in _EXACT]:
        for kind, consumers in [("unweighted", 7), *((kind, CONSUMERS) for kind in KINDS)]:
            *_, report = hunt(name, kind, consumers, seconds=math.inf, steps=STEPS)
            if report.worst:
                label = f"{kind}, all up to 7" if report.complete else kind
                print(f"| {name} | {label} | {_cells(report.worst)} |", flush=True)


if __name__ == "__main__":
    main()
