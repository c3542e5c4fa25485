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
    """A ready-made sweep that tests one of the paper's ratios. `STUDIES` holds them by name.

    Attributes
    ----------
    name, title, family : str
    parameter : str
        The one that varies.
    values : tuple of int
    strategies : tuple of str
    line : function
        The paper's ratio for the first strategy, at a value of the parameter.

    Examples
    --------
    >>> from pnc.experiments import STUDIES
    >>> study = STUDIES["greedy"]
    >>> study.family, study.parameter, study.line(10)
    ('greedy-trap', 'k', 2.0)
    """

    name: str
    topic: str  # a word or two
    title: str
    source: str  # the result that it tests
    look_for: str  # one plain sentence
    family: str
    parameter: str
    values: tuple[int, ...]
    strategies: tuple[str, ...]
    line: Callable[[int], float]
    line_label: str
    settings: Mapping[str, Number] = field(default_factory=dict)
    trials: int = 1
    seconds: float = 0.5  # for each network
    detail: str = ""  # what the chart's labels leave out
    sample: Mapping[str, Number] = field(default_factory=dict)  # settings that are good to draw

    def run(self, seed: int = 0) -> Generator[Row, None, None]:
        """The study's sweep.

        Parameters
        ----------
        seed : int
            Another seed draws random networks afresh.

        Yields
        ------
        Row

        Examples
        --------
        >>> from pnc.experiments import STUDIES
        >>> first = next(STUDIES["greedy"].run())
        >>> print(first.settings, first.strategy, first.ratio[0])
        {'k': 1} greedy 3/2
        """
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
        "Greedy prices",
        "How much can greedy prices lose?",
        "Theorem 3.8",
        "When each of k people knows the same k + 1 others, greedy loses more as k grows, but "
        "never more than half of the best revenue (a ratio of 2).",
        "greedy-trap",
        "k",
        (1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40),
        ("greedy", "single"),
        _two,
        "at most 2",
        sample={"k": 3},
    ),
    Study(
        "forests",
        "No loops",
        "Is one price enough when friendships form no loops?",
        "Theorem 4.1",
        "Such a network is a forest. The better of the prices 1 and 2 earns at least two thirds of "
        "the best revenue (a ratio within 1.5), and usually more.",
        "forest",
        "n",
        (6, 10, 15, 20, 30, 50, 75, 100, 150),
        ("forest",),
        _one_and_a_half,
        "at most 1.5",
        settings={"trees": 2},
        trials=15,
        detail="Each forest has two trees.",
        sample={"n": 15},
    ),
    Study(
        "erdos-renyi",
        "Random crowds",
        "Is one price enough in a large random crowd?",
        "Theorem 4.3",
        "In a large random network everyone has nearly the same number of friends, so one price "
        "earns almost as much as the best prices.",
        "erdos-renyi",
        "n",
        (50, 75, 100, 150, 200, 300, 400, 600),
        ("erdos-renyi", "single"),
        _erdos_renyi_line,
        "at most (1 + δ)/(1 − δ)",
        settings={"p": _DENSITY},
        trials=3,
        seconds=0.1,
        detail="Any two people are friends with chance p = 0.5. The Erdős–Rényi price is "
        "(1 − δ)(n − 1)p, rounded up, where δ = √(2 ln n / ((n − 1)p)).",
        sample={"n": 10},
    ),
    Study(
        "barabasi-albert",
        "Popular people",
        "Is one price enough when a few people are very popular?",
        "Theorem 4.4",
        "Each newcomer makes β friends, most often with popular people. Charging everyone β "
        "does better than the paper promises.",
        "barabasi-albert",
        "beta",
        (1, 2, 3, 4, 5, 6),
        ("barabasi-albert", "greedy"),
        barabasi_albert.promised_ratio,
        "at most 2 − 2/(β + 2)",
        settings={"n": 100},
        trials=4,
        seconds=0.25,
        detail="Each network has 100 people.",
        sample={"n": 14, "beta": 2},
    ),
    Study(
        "cliques",
        "One price at its worst",
        "How far can one price fall behind?",
        "Example 4.5",
        "One person knows close-knit groups of k different sizes. The more sizes there are, the "
        "further one price falls behind, with no limit.",
        "cliques",
        "k",
        (1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40),
        ("single", "greedy"),
        _harmonic,
        "1 + 1/2 + … + 1/k",
        sample={"k": 3},
    ),
)
STUDIES: dict[str, Study] = {each.name: each for each in _ALL}
