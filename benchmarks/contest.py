"""A contest on one hosted server: `python -m benchmarks.contest [--students N] [--seconds S]`.

Students arrive in the first half of the time, and submit in the second. The projector's lag runs
from a student pressing Submit until the projector lists the entry. Phones poll throughout, and at
the end the game is closed and its results are compared with what each student sent.
"""

import argparse
import json
import random
import time
from concurrent.futures import ThreadPoolExecutor

from benchmarks.room import Lecturer, Phone
from benchmarks.targets import Targets
from pnc.model.limits import ROOM_PLAYERS
from tests.browser.driving import Server

SPARE_SECONDS = 5  # between the last student's Submit and the end of the time


class Seller(Phone):
    def submit(self, chance: random.Random) -> None:
        """Sell to the end, at prices chosen by chance."""
        game = json.loads(self.view["seat"]["sale_map"])
        state, prices = game["states"][game["start"]], []
        while state["prices"]:
            branch = chance.choice(state["branches"])
            state = game["states"][branch["next"]]
            prices.append(branch["price"])
        self.ticket |= {"heat": self.view["seat"]["game"], "prices": prices, "submitted": True}
        self.attend()


def play(phone: Seller, start: float, seconds: float) -> float:
    """When the student pressed Submit."""
    chance = random.Random(phone.ticket["nickname"])
    time.sleep(chance.uniform(0, seconds / 2))
    phone.fetch(phone.fetch("join").decode().partition(' src="')[2].partition('"')[0])
    phone.attend()
    phone.poll_until(start + chance.uniform(seconds / 2, seconds - SPARE_SECONDS), chance)
    pressed = time.monotonic()
    phone.submit(chance)
    phone.poll_until(start + seconds, chance)
    return pressed


def contest(targets: Targets, url: str, students: int, seconds: float) -> None:
    lecturer = Lecturer(url, "contest")
    phones = {
        name: Seller(url, lecturer.code, name) for name in map("Student {}".format, range(students))
    }
    with ThreadPoolExecutor(students) as pool:
        start = time.monotonic()
        plays = {name: pool.submit(play, phone, start, seconds) for name, phone in phones.items()}
        seen = lecturer.watch("Finished", plays.values())
    errors = [each.exception() for each in plays.values() if each.exception()]
    lags = [at - plays[name].result() for name, at in seen.items() if not plays[name].exception()]
    targets.check(f"{students} students: errors", len(errors), 0)
    lecturer.do({"do": "close game", "game": lecturer.game["key"]})
    results = {row["nickname"]: row["prices"].split() for row in lecturer.results()}
    lost = [name for name, phone in phones.items() if results.get(name) != phone.ticket["prices"]]
    targets.check("Entries lost or changed", len(lost), 0)
    last = max(seen.values(), default=start)
    targets.check("Until the last entry showed", last - start, seconds, "s")
    targets.check("The projector's longest lag", max(lags, default=0), 2, "s")
    print(*errors[:3], sep="\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=ROOM_PLAYERS)
    parser.add_argument("--seconds", type=int, default=60)
    given = parser.parse_args()
    with Server(PNC_PROFILE="hosted") as server, Targets() as targets:
        contest(targets, server.url, given.students, given.seconds)


if __name__ == "__main__":
    main()
