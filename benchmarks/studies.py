"""How long each study keeps a visitor waiting: `python -m benchmarks.studies`.

Each runs as it does on the Experiments page, in a new process whose start is included.
"""

import sys
import time
from contextlib import closing

from pnc.app.experiments.designs import study_design
from pnc.experiments import STUDIES, Study
from pnc.experiments.reporting import Swept, sweep_reporting
from pnc.processes import Child

MOST_SECONDS = 10


def measure(study: Study) -> float:
    results: list[Swept] = []
    started = time.monotonic()
    design = study_design(study, seed=0)
    with closing(Child(low_priority=True)) as child:
        child.call(sweep_reporting, design, {}, range(design.networks), receive=results.append)
    seconds = time.monotonic() - started
    proved = [each.is_proved for each in results]
    print(f"| `{study.name}` | {len(proved)} | {sum(proved)} | {seconds:.1f} |")
    return seconds


if __name__ == "__main__":
    print("| Study | Networks | Optima proved | Seconds |\n|---|---|---|---|")
    if max([measure(study) for study in STUDIES.values()]) > MOST_SECONDS:
        sys.exit(f"A study took more than {MOST_SECONDS} s.")
