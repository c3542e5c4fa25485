"""A scene's script as the stage follows it: its cues, board, coins and boxes."""

from collections.abc import Sequence
from dataclasses import asdict
from fractions import Fraction
from typing import Any, TypedDict

from pnc.deck import Cue, Scene
from pnc.model.amounts import format_amount
from pnc.model.sale import Run
from pnc.playing import Pricer
from pnc.proofs import coins, proof_scene
from pnc.scenario import OWN, Scenario
from pnc.views.runs import RunView, run_data
from pnc.views.styles import EXAMPLE_PRICES, result_title


class CoinView(TypedDict):
    owner: int
    other: int | None  # None for an intrinsic value
    amount: str
    share: float  # for drawing only: how much of it the sale fills
    step: int | None  # at which it stops being empty


class CoinsView(TypedDict):
    coins: list[CoinView]
    key: list[tuple[str, str]]  # the looks that occur in this sale, and what each means


class ProofView(TypedDict):
    title: str
    run: RunView
    script: dict[str, Any]


def proof_view(scenario: Scenario, pricer: Pricer) -> ProofView:
    """The scenario's proof, for a stage that has no deck around it."""
    scene = proof_scene(scenario, pricer)
    played = pricer.play(scene.scenario)
    return {
        "title": scene.title,
        "run": run_data(played.run, played.strategy, result_title(played), scenario.story),
        "script": script_view(scene, [played.run], pricer) | {"proofTitle": scene.title},
    }


def script_view(scene: Scene, runs: Sequence[Run], pricer: Pricer) -> dict[str, Any]:
    """`runs` are those on the stage. A cue with prices of its own names one of the `asides`."""
    market, story = scene.scenario.market, scene.scenario.story
    asides = list(dict.fromkeys(cue.prices for cue in scene.cues if cue.prices))
    return {
        "cues": [_cue(cue, asides) for cue in scene.cues] or None,
        "asides": [
            run_data(pricer.replay(market, prices), OWN, EXAMPLE_PRICES, story) for prices in asides
        ],
        "board": scene.board and asdict(scene.board),
        "coins": [_coins(run) for run in runs if scene.payments],
        "boxes": [box._asdict() for box in scene.boxes],
    }


def _cue(cue: Cue, asides: list[tuple[Fraction, ...]]) -> dict[str, Any]:
    view = asdict(cue) | {"cap": format_amount(cue.cap) if cue.cap else None}
    view["fallen"] = [(place, format_amount(value)) for place, value in cue.fallen]
    view["aside"] = asides.index(cue.prices) if view.pop("prices") else None
    return view


def _coins(run: Run) -> CoinsView | None:
    every = coins.coins(run)
    if not every:
        return None
    key = list(coins.key(every).items())
    return {
        "coins": [
            {
                "owner": coin.owner,
                "other": coin.other,
                "amount": format_amount(coin.amount),
                "share": float(coin.paid / coin.amount),
                "step": coin.step,
            }
            for coin in every
        ],
        "key": [*key, *[("intrinsic", "intrinsic value")] * bool(run.market.total_intrinsic)],
    }
