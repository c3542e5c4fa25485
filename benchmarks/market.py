"""The class as the buyers, on one hosted server: `python -m benchmarks.market [--students N]`.

A price is posted. Each student answers at a moment of their own, once their phone has shown it, and
every fifth changes their mind. The projector's lag runs from a student's first press until it lists
the answer. Phones poll throughout, and at the end the table is compared with what each last sent.
"""

import argparse
import random
import time
from concurrent.futures import ThreadPoolExecutor

from benchmarks.room import Lecturer, Phone
from benchmarks.targets import Targets
from tests.browser.driving import Server

ROUND_SECONDS = 10
LAST_PRESS_SECONDS = 8


class Buyer(Phone):
    poll_seconds = 1.5, 2.5  # as in assets/classroom/market/answers.js

    def answer(self, buys: bool, serial: int) -> None:
        question = self.view["seat"]["question"]["key"]
        self.ticket["answer"] = {"question": question, "buys": buys, "serial": serial}
        self.attend()


def play(phone: Buyer, start: float) -> float:
    """When the student first pressed Buy or Wait."""
    chance = random.Random(phone.ticket["nickname"])
    time.sleep(chance.uniform(0, max(phone.poll_seconds)))
    phone.attend()
    phone.poll_until(start + chance.uniform(0, LAST_PRESS_SECONDS), chance)
    pressed, buys = time.monotonic(), chance.random() < 0.5
    phone.answer(buys, 1)
    if chance.random() < 0.2:
        phone.answer(not buys, 2)
    phone.poll_until(start + ROUND_SECONDS, chance)
    return pressed


def market(targets: Targets, url: str, students: int) -> None:
    lecturer = Lecturer(url, "market")
    names = map("Student {}".format, range(students))
    phones = {name: Buyer(url, lecturer.code, name) for name in names}

    def move(name: str, **more: str) -> None:
        lecturer.do({"do": name, "at": f"{lecturer.game['key']} {lecturer.game['step']}", **more})

    with ThreadPoolExecutor(students) as pool:
        list(pool.map(Buyer.attend, phones.values()))
        start = time.monotonic()
        move("post to class", price="3")
        plays = {name: pool.submit(play, phone, start) for name, phone in phones.items()}
        seen = lecturer.watch(", answered", plays.values())
    errors = [each.exception() for each in plays.values() if each.exception()]
    lags = [at - plays[name].result() for name, at in seen.items() if not plays[name].exception()]
    targets.check(f"{students} buyers: errors", len(errors), 0)
    move("close round")
    rows = (row for row in lecturer.results() if row["chosen_by"] == "student")
    bought = {row["nickname"]: row["choice"] == "buy" for row in rows}
    sent = {name: phone.ticket.get("answer", {}).get("buys", "") for name, phone in phones.items()}
    targets.check("Answers lost or changed", sum(bought.get(n) != sent[n] for n in sent), 0)
    last = max(seen.values(), default=start)
    targets.check("Until the last answer showed", last - start, ROUND_SECONDS, "s")
    targets.check("The projector's longest lag", max(lags, default=0), 1, "s")
    print(*errors[:3], sep="\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=200)
    students = parser.parse_args().students
    with Server(PNC_PROFILE="hosted") as server, Targets() as targets:
        market(targets, server.url, students)


if __name__ == "__main__":
    main()
