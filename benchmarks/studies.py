"""How long each study keeps a visitor waiting: `python -m benchmarks.studies`.

Each runs as it does on the Experiments page, in a new process whose start is included.
"""

import sys
import time

from pnc.jobs import Job
from pnc.session.experiments import work
from pnc.session.experiments.designs import study_design

from pnc.experiments import STUDIES, Study

MOST_SECONDS = 10


def measure(study: Study) -> float:
    results: list[work.Swept] = []
    started = time.monotonic()
    design = study_design(study, seed=0)
    job = Job(
        work.sweeping, (design, range(design.networks), []), results.append, 10 * MOST_SECONDS
    )
    while job.active():
        time.sleep(0.02)
    seconds = time.monotonic() - started
    if job.status != "done":
        sys.exit(f"{study.name}: {job.status}. {job.error}")
    proved = [each.is_proved for each in results]
    print(f"| `{study.name}` | {len(proved)} | {sum(proved)} | {seconds:.1f} |")
    return seconds


if __name__ == "__main__":
    print("| Study | Networks | Optima proved | Seconds |\n|---|---|---|---|")
    if max([measure(study) for study in STUDIES.values()]) > MOST_SECONDS:
        sys.exit(f"A study took more than {MOST_SECONDS} s.")
