"""The optimal search against its targets. Prints the tables of docs/solver.md.

Run it from the project's root: python -m benchmarks.solver --earlier FOLDER
"""

import argparse
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import geometric_mean

import networkx as nx

import pnc
from benchmarks.awkward import AWKWARD
from benchmarks.baseline import baseline
from benchmarks.checkouts import time_proofs
from benchmarks.measuring import Measured, Result, Solver, measure
from benchmarks.unseen import UNSEEN
from pnc.files import read
from pnc.model.limits import PROFILES
from pnc.strategies import STRATEGIES
from pnc.strategies.strategy import Budget, Progress

HERE = Path(__file__).resolve().parent
REAL = HERE.parents[1] / "shared" / "files" / "real"
MISSED = " MISSED"

# The optimum, and how many times faster than each rival we must prove it.
PROVABLE: dict[str, tuple[int, dict[str, int]]] = {
    "les-miserables": (1020, {"baseline": 1, "cpsat": 100}),
    "weighted-er-50": (1298, {"baseline": 1, "cpsat": 100}),
    "weighted-er-100": (2555, {"baseline": 1}),
    "weighted-er-150": (3555, {"baseline": 5}),
    "weighted-er-200": (4742, {"baseline": 5}),
    "weighted-ba-300": (6572, {"baseline": 5}),
    "ba-1000": (3238, {"baseline": 1}),
    "ba-10000": (32489, {"baseline": 5}),
    "ERDOS971.NET": (1454, {"baseline": 1}),
    "CA-GrQc.txt": (18758, {}),
}
RIVALS = {"baseline": "Baseline", "cpsat": "CP-SAT"}
FASTER = 1.5  # than the earlier checkout, by geometric mean; and none may be slower
# The best revenue that the baseline's method has found.
HARD = {
    "weighted-er-500": 11914,
    "asoiaf-all-edges.csv": 34766,
    "CA-GrQc.txt": 18758,
    "facebook_combined.txt": 98077,
}
RUNS = ((5, "hosted"), (20, "local"), (60, "local"))
# The lowest revenue and the highest bound allowed in a run. Any run named here is made too.
TARGETS = {
    "facebook_combined.txt": {
        (20, "hosted"): (98_050, 122_000),
        (20, "local"): (98_050, 122_000),
        (60, "local"): (98_050, 116_000),
    },
    "weighted-er-500": {(5, "hosted"): (11_914, 14_000), (60, "local"): (11_914, 12_850)},
}


def ours(market: pnc.Market, seconds: float) -> Result:
    heard: list[tuple[float, Progress]] = []
    budget = Budget(seconds, report=lambda progress: heard.append((time.monotonic(), progress)))
    STRATEGIES["optimal"].plan(market, budget)
    ended, (began, _), (_, last) = time.monotonic(), heard[0], heard[-1]
    marks = [(when - began, int(each.revenue * market.scale)) for when, each in heard]
    revenue, bound = marks[-1][1], int(last.upper_bound * market.scale)
    return Result(revenue, bound, last.expanded, (*marks, (ended - began, revenue)))


def lookahead(market: pnc.Market, seconds: float) -> Result:
    return Result(int(pnc.solve(market, "lookahead").revenue * market.scale), None, None)


def _solver(name: str) -> Solver:
    if name == "cpsat":
        from benchmarks.cpsat import cpsat  # OR-Tools is needed only here

        return cpsat
    return baseline


def _markets(names: list[str]) -> Iterator[tuple[str, pnc.Market]]:
    for name in names:
        links, values = (HERE / "markets" / f"{name}{end}.csv" for end in ("", ".values"))
        if name == "les-miserables":
            yield name, pnc.from_networkx(nx.les_miserables_graph())
        elif name in UNSEEN:
            yield name, UNSEEN[name]()
        elif links.exists():
            yield name, read(links, values if values.exists() else None)
        elif (REAL / name).exists():
            yield name, read(REAL / name)
        else:
            print(f"Skipped {name}: it is not ours to include, and not in {REAL}.", file=sys.stderr)


def _row(*cells: object) -> str:
    return "| " + " | ".join(f"{c:,}" if isinstance(c, int) else str(c) for c in cells) + " |"


def _heading(*titles: str) -> str:
    return f"\n{_row(*titles)}\n{'|---' * len(titles)}|"


def _outcome(run: Measured) -> tuple[object, ...]:
    revenue, bound, expanded, _ = run.result
    shown = "proved" if bound == revenue else bound or "–"
    return revenue, shown, f"{run.seconds:.3g}", expanded or "–", round(run.megabytes)


def proofs(names: list[str], earlier: Path | None, seconds: float) -> Iterator[str]:
    """PNC's time to a proof, and each rival's with how many times as long that is."""
    rivals = [each for each in RIVALS if names[0] in PROVABLE]
    titles = [f"{RIVALS[each]}, s" for each in rivals] + ["Earlier checkout, s"] * bool(earlier)
    yield _heading("Market", "Optimum", "PNC, s", *titles)
    folders, ratios = [HERE.parent, *filter(None, [earlier])], []
    for name, market in _markets(names):
        proved, (taken, *before) = time_proofs(market, folders, seconds)
        optimum, factors = PROVABLE.get(name, (int(proved), {}))
        if int(proved) != optimum:
            raise SystemExit(f"PNC is wrong on {name}: {proved}.")
        cells = dict.fromkeys(rivals, "")
        for rival, factor in factors.items():
            run = measure(_solver(rival), market, seconds)
            revenue, bound = run.result[:2]
            if not revenue <= optimum <= (bound or optimum):
                raise SystemExit(f"{RIVALS[rival]} is wrong on {name}: {revenue} to {bound}.")
            cells[rival] = "over " * (bound != revenue) + _beside(run.seconds, taken, factor)
        ratios += [each / taken for each in before]
        compared = [_beside(each, taken, 1) for each in before]
        yield _row(name, optimum, f"{taken:.2g}", *cells.values(), *compared)
    if ratios:
        mean = geometric_mean(ratios)
        verdict = f"{mean:.2f}×{MISSED * (mean < FASTER)}"
        yield _row("Geometric mean", *[""] * (2 + len(rivals)), verdict)


def _beside(theirs: float, ours: float, factor: float) -> str:
    shown = f"{theirs:.2g}" if theirs < 10 else f"{theirs:.0f}"
    return f"{shown} ({theirs / ours:,.1f}×){MISSED * (theirs < factor * ours)}"


def hard(names: list[str]) -> Iterator[str]:
    outcome = "Revenue", "Bound", "Seconds", "Sets expanded", "Peak MB"
    yield _heading("Market", "Run", *outcome, "Best known, when it was reached, and targets")
    for name, market in _markets(names):
        yield _row(name, "lookahead", *_outcome(measure(lookahead, market, 0)), "")
        targets = TARGETS.get(name, {})
        for budget, profile in sorted({*RUNS, *targets}):
            run = measure(ours, market, budget, profile)
            revenue, bound, _, marks = run.result
            reached = [when for when, earned in marks if earned >= HARD[name]]
            verdict = f"{HARD[name]:,}" + (f" at {reached[0]:.1f} s" if reached else MISSED)
            if (budget, profile) in targets:
                least, most = targets[budget, profile]
                verdict += f"; revenue {least:,}{MISSED * (revenue < least)}"
                verdict += f"; bound {most:,}{MISSED * ((bound or 0) > most)}"
            verdict += f"; memory{MISSED}" * (run.megabytes > PROFILES[profile].search_mb)
            yield _row(name, f"{budget:g} s, {profile}", *_outcome(run), verdict)
            if revenue == bound:
                break


def budgets(names: list[str]) -> Iterator[str]:
    yield _heading(
        "Market", "Groups", "Linked pairs", "Lookahead, s",
        "Of 0.25 s", "Of 5 s", "Peak MB", "Limit, MB",
    )  # fmt: skip
    for name in names:
        profile, build = AWKWARD[name]
        market, spent, peak = build(), [], 0.0
        for budget in (0.25, 5):
            run = measure(ours, market, budget, profile)
            taken, peak = run.result.marks[-1][0], max(peak, run.megabytes)
            spent.append(f"{taken:.2f}{MISSED * (taken > 1.1 * budget + 0.2)}")
        limit, quick = PROFILES[profile].search_mb, measure(lookahead, market, 0).seconds
        size, memory = (len(market.names), len(market.ends)), f"{peak:.0f}{MISSED * (peak > limit)}"
        yield _row(name, *size, f"{quick:.2f}", *spent, memory, limit)


def main() -> int:
    tables = PROVABLE, UNSEEN, HARD, AWKWARD
    every = list(dict.fromkeys(name for table in tables for name in table))
    parser = argparse.ArgumentParser(description="Measure the optimal search against its targets.")
    parser.add_argument(
        "--markets", nargs="+", choices=every, default=every, metavar="NAME", help=", ".join(every)
    )
    parser.add_argument(
        "--earlier",
        type=Path,
        metavar="FOLDER",
        help="another checkout of PNC, to time beside this",
    )
    parser.add_argument("--seconds", type=float, default=90, help="the limit for a proof")
    given = parser.parse_args()
    # Anywhere else, `python -m pnc` would quietly run the installed copy.
    if given.earlier and not (given.earlier / "pnc" / "__main__.py").exists():
        parser.error(f"{given.earlier} is not a checkout of PNC.")
    provable, unseen, difficult, awkward = (
        [name for name in table if name in given.markets] for table in tables
    )
    missed = False
    for names, rows in (
        (provable, proofs(provable, given.earlier, given.seconds)),
        (unseen, proofs(unseen, given.earlier, given.seconds)),
        (difficult, hard(difficult)),
        (awkward, budgets(awkward)),
    ):
        for row in rows if names else ():
            print(row, flush=True)
            missed |= MISSED in row
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
