"""Ready-made sweeps, one for each of the paper's ratios."""

from collections.abc import Callable, Generator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from pnc.experiments.rows import Row
from pnc.experiments.sweeps import sweep
from pnc.networks.family import Number
from pnc.strategies import barabasi_albert, erdos_renyi

_DENSITY = Fraction(1, 2)


@dataclass(frozen=True)
class Study:
    name: str
    title: str
    source: str  # the result that it tests
    look_for: str  # one plain sentence
    family: str
    parameter: str
    values: tuple[int, ...]
    strategies: tuple[str, ...]  # the first is the one that the line is about
    line: Callable[[int], float]  # the paper's ratio at a value of the parameter
    line_label: str
    settings: Mapping[str, Number] = field(default_factory=dict)
    trials: int = 1
    seconds: float = 0.5  # for each network

    def run(self, seed: int = 0) -> Generator[Row, None, None]:
        return sweep(
            self.family,
            {self.parameter: self.values},
            self.settings,
            trials=self.trials,
            seed=seed,
            seconds=self.seconds,
            strategies=self.strategies,
        )


# Named functions rather than lambdas, so that a study can be sent to another process.
def _two(k: int) -> float:
    return 2.0


def _one_and_a_half(n: int) -> float:
    return 1.5


def _erdos_renyi_line(n: int) -> float:
    return erdos_renyi.promised_ratio(erdos_renyi.margin(n, (n - 1) * _DENSITY))


def _harmonic(k: int) -> float:
    return sum(1 / i for i in range(1, k + 1))


_ALL = (
    Study(
        "greedy",
        "Greedy against its factor 2",
        "Theorem 3.8",
        "On K(k, k+1) greedy climbs towards the line and never crosses it, so no smaller factor "
        "could be promised.",
        "greedy-trap",
        "k",
        (1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40),
        ("greedy", "single"),
        _two,
        "2",
    ),
    Study(
        "forests",
        "Forests against 1.5",
        "Theorem 4.1",
        "Random forests stay well under the line; it takes a spider with many legs to come close.",
        "forest",
        "n",
        (6, 10, 15, 20, 30, 50, 75, 100, 150),
        ("forest", "greedy"),
        _one_and_a_half,
        "1.5",
        settings={"trees": 2},
        trials=20,
        seconds=0.03,
    ),
    Study(
        "erdos-renyi",
        "Erdős–Rényi approaching 1",
        "Theorem 4.3",
        "As the network grows its degrees bunch together, and one price closes in on the optimum.",
        "erdos-renyi",
        "n",
        (50, 75, 100, 150, 200, 300, 400, 600),
        ("erdos-renyi", "single"),
        _erdos_renyi_line,
        "(1 + δ)/(1 − δ)",
        settings={"p": _DENSITY},
        trials=3,
        seconds=0.1,
    ),
    Study(
        "barabasi-albert",
        "Barabási–Albert against 2 − 2/(β + 2)",
        "Theorem 4.4",
        "The price β stays under the line, with more room to spare as β grows.",
        "barabasi-albert",
        "beta",
        (1, 2, 3, 4, 5, 6, 8),
        ("barabasi-albert", "greedy"),
        barabasi_albert.promised_ratio,
        "2 − 2/(β + 2)",
        settings={"n": 150},
        trials=5,
        seconds=0.15,
    ),
    Study(
        "cliques",
        "One price falling behind without limit",
        "Example 4.5",
        "Each new size of clique adds 1/k to the ratio, a sum that grows slowly but never stops.",
        "cliques",
        "k",
        (1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40),
        ("single", "greedy"),
        _harmonic,
        "1 + 1/2 + … + 1/k",
    ),
)
STUDIES: dict[str, Study] = {each.name: each for each in _ALL}
