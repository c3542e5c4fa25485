"""Printing measurements beside their targets, as a Markdown table."""

from typing import Self


class Targets:
    """On leaving the block, the program fails if any target was missed."""

    def __enter__(self) -> Self:
        self.missed = 0
        print("| What | Measured | Target |\n|---|--:|--:|")
        return self

    def check(self, what: str, measured: float, most: float, unit: str = "") -> None:
        self.missed += measured > most
        figure = f"{measured:,.0f}" if measured >= 100 else f"{measured:.3g}"
        verdict = " MISSED" if measured > most else ""
        print(f"| {what} | {figure} {unit} | {most:,} {unit}{verdict} |", flush=True)

    def __exit__(self, error: object, *_: object) -> None:
        if self.missed and not error:
            raise SystemExit(f"Targets missed: {self.missed}")
