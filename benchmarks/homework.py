"""How long a set of homework takes: `python -m benchmarks.homework`."""

import statistics
import subprocess
import sys
import tempfile
import time

from benchmarks.targets import Targets

SETS = {
    "200 variants": [],
    "200 unweighted variants": ["--weights", "1"],
    "200 variants whose optimum needs 3 prices": ["--rounds", "3"],
}


def seconds_for(options: list[str], seed: int) -> float:
    """From the start of the command until every file is written."""
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "pnc", "homework", "--students", "200", "-o", folder]
        started = time.perf_counter()
        subprocess.run([*command, "--seed", str(seed), *options], check=True, capture_output=True)
        return time.perf_counter() - started


def main() -> None:
    with Targets() as targets:
        for title, options in SETS.items():
            seconds = statistics.median(seconds_for(options, seed) for seed in (1, 2, 3))
            targets.check(title, seconds, 20, "s")


if __name__ == "__main__":
    main()
