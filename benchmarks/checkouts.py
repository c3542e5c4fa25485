"""The time that `pnc solve` reports in each of several checkouts of PNC, side by side."""

import csv
import json
import math
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from pnc.model.market import Market

MOST_RUNS = 5
ENOUGH_SECONDS = 3  # once a checkout's runs add up to this, there are no more


def time_proofs(market: Market, folders: Sequence[Path], seconds: float) -> tuple[str, list[float]]:
    """The optimum that all the checkouts prove, and the quickest time of each. They take turns."""
    times: list[list[float]] = [[] for _ in folders]
    optima = set()
    with TemporaryDirectory() as scratch:
        links, values = Path(scratch, "links.csv"), Path(scratch, "values.csv")
        _write(links, [("source", "target", "weight"), *market.named_links()])
        intrinsic = zip(market.names, market.amounts(market.intrinsic), strict=True)
        _write(values, [("id", "value"), *intrinsic])
        command = [sys.executable, "-m", "pnc", "solve", str(links), "--values", str(values)]
        command += ["--seconds", str(seconds), "--json"]
        while len(times[0]) < MOST_RUNS and max(map(math.fsum, times)) < ENOUGH_SECONDS:
            for folder, taken in zip(folders, times, strict=True):
                done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
                if done.returncode:
                    raise SystemExit(f"{folder} failed on {market}: {done.stderr}")
                answer = json.loads(done.stdout)
                if not answer["proved_optimal"]:
                    raise SystemExit(f"{folder} found no proof for {market} in {seconds:g} s.")
                optima.add(answer["revenue"])
                taken.append(answer["seconds"])
    if len(optima) > 1:
        raise SystemExit(f"The checkouts prove different optima for {market}: {optima}.")
    return optima.pop(), [min(taken) for taken in times]


def _write(path: Path, rows: Sequence[Sequence[object]]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)
