"""Compare's chart as a figure: what each strategy earns, in all and round by round."""

from collections.abc import Collection, Iterator
from fractions import Fraction
from itertools import accumulate

from pnc.story import Story
from pnc.strategies.strategy import Solution
from pnc.views.comparison import Solutions, share_of_optimum
from pnc.views.figures.paragraphs import paragraph, width_of
from pnc.views.figures.shapes import (
    INK,
    LINE,
    PAPER,
    SOFT,
    Line,
    Paint,
    Picture,
    Shape,
    Text,
    baseline,
    one_line,
    rectangle,
)
from pnc.views.styles import colour, result_title
from pnc.words import counted

WIDTH = 960
MARGIN = 8
NAMES = 250  # the width of the column of names
BAR = 52
STRIDE = 104
SIZE = 20
MOST_DIVIDED = 60  # rounds; more would not show in a bar


def chart_picture(
    solutions: Solutions, story: Story, shown: Collection[str] | None = None
) -> Picture:
    """A bar for each strategy, cut into its rounds. Those not `shown` have only their names."""
    best = max(each.revenue for each in solutions.values())
    bound = next(iter(solutions.values())).upper_bound
    totals = max(width_of(story.money(each.revenue), 32, True) for each in solutions.values())
    room = WIDTH - NAMES - totals - 3 * MARGIN
    bars: list[Shape] = []
    words: list[Shape] = []
    told = []
    for place, (name, each) in enumerate(solutions.items()):
        y = MARGIN + STRIDE * place + BAR / 2
        words.append(Text((MARGIN, y - 3), result_title(each), 26, INK, True, centred=False))
        bars.append(Line((NAMES, y - BAR / 2), (NAMES, y + BAR / 2), Paint(stroke=LINE)))
        if shown is not None and name not in shown:
            continue
        total = one_line(story.money(each.revenue))
        length = room * float(each.revenue / best) if best else 0
        for shape in _rounds(each, story, colour(name), length, y):
            (words if isinstance(shape, Text) else bars).append(shape)
        words += [
            Text((MARGIN, y + 23), _share(each, solutions), 18, SOFT, centred=False),
            Text(baseline((NAMES + length + MARGIN, y), 32), total, 32, INK, True, centred=False),
        ]
        told.append(f"{result_title(each)}: {total}.")
    key = f"Each block is one round: its price × the {story.buyers} who buy."
    if best < bound:
        key += (
            f" The optimum is not proved: it lies between {story.money(best)} and "
            f"{story.money(bound)}."
        )
    lines, y = paragraph(key, (MARGIN, STRIDE * len(solutions)), WIDTH - 2 * MARGIN, SIZE, SOFT)
    description = " ".join(["What each strategy earns.", *told])
    return Picture(WIDTH, y + MARGIN, description, (bars, [*words, *lines]))


def _share(solution: Solution, solutions: Solutions) -> str:
    if solution.strategy == "optimal" and solution.proved_optimal:
        return "No prices earn more"
    return f"{share_of_optimum(solution, solutions)} of the best"


def _rounds(
    solution: Solution, story: Story, shade: str, length: float, y: float
) -> Iterator[Shape]:
    paid = [each for each in solution.rounds if each.revenue]
    ends = accumulate((each.revenue for each in paid), initial=Fraction(0))
    paint = Paint(shade, PAPER, 3)
    if len(paid) > MOST_DIVIDED:
        yield rectangle((NAMES + length / 2, y), length, BAR, paint)
        words = f"{counted(len(paid), 'round', 'rounds')}, too many to show"
        yield Text((NAMES, y + BAR / 2 + SIZE), words, SIZE, SOFT, centred=False)
        return
    for each, before in zip(paid, ends, strict=False):
        width = length * float(each.revenue / solution.revenue)
        x = NAMES + length * float(before / solution.revenue) + width / 2
        yield rectangle((x, y), width, BAR, paint)
        words = one_line(f"{story.money(each.price)} × {each.sold:,}")
        if width_of(words, SIZE) <= width:
            yield Text((x, y + BAR / 2 + SIZE), words, SIZE)
