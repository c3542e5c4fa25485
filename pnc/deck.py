"""Scenes in order. A lesson and a lecturer's own talk are both decks."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

from pnc.networks.sat import Gadget
from pnc.scenario import OWN, Scenario

Shows = Literal["stage", "chart", "sale-map"]


@dataclass(frozen=True)
class Cue:
    """One press of the clicker."""

    step: int  # of the run; cues may repeat a step or go back to one
    says: str | None = None  # plain text; without it the stage narrates the round itself
    lit: int | None = None  # the board's row in hand
    shown: int | None = (
        None  # how many of the board's rows are written; None is all, and 0 hides it
    )
    close_up: tuple[int, ...] | None = None  # whom the camera frames, by place in the market
    prices: tuple[Fraction, ...] = ()  # for this click, played in place of the scene's strategy
    cap: Fraction | None = None  # marks cap / i over the i-th tallest bar
    ringed: tuple[int, ...] = ()  # who has a ring round them, by place in the market
    # Names a position that is only supposed. It replaces the sale's figures, and nobody is buying.
    supposing: str | None = None
    # Places in the market, each with a value to show as fallen, whether or not they have bought.
    fallen: tuple[tuple[int, Fraction], ...] = ()


@dataclass(frozen=True)
class Board:
    """Pseudocode or a table beside the network, in plain text."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]


@dataclass(frozen=True)
class Scene:
    title: str
    text: str  # the caption: Markdown, with maths between dollar signs
    scenario: Scenario  # says what is played: a strategy, two side by side, or the seller's game
    cues: Sequence[Cue] = ()  # without them a click is a beat
    board: Board | None = None
    payments: bool = False  # a coin at each end of each link
    boxes: Sequence[Gadget] = ()
    bars_first: bool = False  # the scene is about the bars, so a phone has them above the network
    shows: Shows = "stage"  # or else a still picture of the network's results
    reveals: bool = True  # a sale without cues ends with what each strategy earns

    def at(self, click: int) -> Scenario:
        """What is played after so many clicks, and at which step of its run."""
        if not self.cues:
            return replace(self.scenario, step=click)
        cue = self.cues[min(click, len(self.cues) - 1)]
        played = replace(self.scenario, step=cue.step)
        return replace(played, strategy=OWN, prices=cue.prices) if cue.prices else played


@dataclass(frozen=True)
class TextScene:
    """A slide of words alone."""

    title: str
    text: str  # written like a caption


@dataclass(frozen=True)
class Deck:
    title: str
    scenes: tuple[Scene | TextScene, ...] = ()
    source: str = ""  # shown beside each title, such as the theorem being taught
    # People who have left the talk's surveys but not its words, where pseudonyms must find them.
    former_names: tuple[str, ...] = ()

    @property
    def network_scenes(self) -> list[Scene]:
        """All but the slides of words alone."""
        return [each for each in self.scenes if isinstance(each, Scene)]
