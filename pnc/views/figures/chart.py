"""Compare's chart as a figure: what each strategy earns, in all and round by round."""

from collections.abc import Collection, Iterator
from itertools import accumulate, pairwise

from pnc.story import Story
from pnc.strategies.strategy import Solution
from pnc.views.comparison import Solutions, share_of_optimum
from pnc.views.figures.paragraphs import paragraph, width_of
from pnc.views.figures.shapes import (
    INK,
    PAPER,
    SOFT,
    Line,
    Paint,
    Picture,
    Point,
    Shape,
    Text,
    one_line,
    rectangle,
)
from pnc.views.styles import colour, result_title
from pnc.words import counted

WIDTH = 640
MARGIN = 4
BAR = 30
STRIDE = 108  # from one bar to the next
SIZE = 20
NAME = 26
THINNEST_LABELLED = 8
MOST_DIVIDED = 60  # rounds; more would not show in a bar


def chart_picture(
    solutions: Solutions, story: Story, shown: Collection[str] | None = None
) -> Picture:
    """A bar for each strategy, cut into its rounds. Those not `shown` have only their names."""
    shown = solutions if shown is None else shown
    is_complete = len(shown) == len(solutions)  # until then, a share would give the optimum away
    best = max(each.revenue for each in solutions.values())
    bars: list[Shape] = []
    marks: list[Shape] = []
    told = []
    for place, (name, each) in enumerate(solutions.items()):
        revenue = one_line(story.money(each.revenue)) if name in shown else "?"
        y, heading = NAME + STRIDE * place, f"{result_title(each)}: {revenue}"
        if name in shown:
            told.append(f"{heading}.")
            length = (WIDTH - 2 * MARGIN) * float(each.revenue / best) if best else 0
            middle = y + 9 + BAR / 2
            bars.append(rectangle((MARGIN + length / 2, middle), length, BAR, Paint(colour(name))))
            marks += _rounds(each, story, (MARGIN, middle), length)
        marks.append(Text((MARGIN, y), heading, NAME, INK, bold=True, centred=False))
        x, share = MARGIN + width_of(heading, NAME, True) + SIZE, _share(each, solutions)
        if is_complete and x + width_of(share, SIZE) <= WIDTH:
            marks.append(Text((x, y), share, SIZE, SOFT, centred=False))

    def key(words: str, y: float) -> tuple[list[Text], float]:
        return paragraph(words, (MARGIN, y), WIDTH - 2 * MARGIN, 17, SOFT)

    blocks = f"Each block is one round: the number of {story.buyers} who buy × its price."
    lines, bottom = key(blocks, STRIDE * len(solutions))
    doubt = ""
    if best < (bound := next(iter(solutions.values())).upper_bound):
        between = f"{story.money(best)} and {story.money(bound)}"
        doubt = f"The optimum is not proved: it lies between {between}."
    last, bottom = key(doubt, bottom)
    description = " ".join(["What each strategy earns.", *told, doubt * is_complete]).strip()
    layers = bars, marks, lines + last * is_complete
    return Picture(WIDTH, bottom + MARGIN, description, layers)


def _share(solution: Solution, solutions: Solutions) -> str:
    is_proved = any(each.proved_optimal for each in solutions.values())
    if solution.strategy == "optimal" and solution.proved_optimal:
        return "No prices earn more"
    return f"{share_of_optimum(solution, solutions)} of the {'best' if is_proved else 'optimum'}"


def _rounds(solution: Solution, story: Story, start: Point, length: float) -> Iterator[Shape]:
    """The cuts in a bar, and a label under each block."""
    left, y = start
    paid, foot = [each for each in solution.rounds if each.revenue], y + BAR / 2
    if len(paid) > MOST_DIVIDED:
        words = f"{counted(len(paid), 'round', 'rounds')}, too many to show"
        yield Text((left, foot + 26), words, SIZE, SOFT, centred=False)
        return
    earned = accumulate(each.revenue for each in paid)
    cuts = [left, *(left + length * float(each / solution.revenue) for each in earned)]
    for before, x, after in zip(cuts, cuts[1:], cuts[2:], strict=False):
        width = min(2, (x - before) / 3, (after - x) / 3)  # a thin block must not vanish
        yield Line((x, y - BAR / 2), (x, foot), Paint(stroke=PAPER, width=width))
    blocks = [
        (one_line(f"{each.sold:,} × {story.money(each.price)}"), (a + b) / 2, b - a)
        for each, (a, b) in zip(paid, pairwise(cuts), strict=True)
        if b - a >= THINNEST_LABELLED
    ]

    def needs(words: str) -> float:
        return width_of(words, SIZE) + 14

    all_fit = sum(needs(words) for words, _, _ in blocks) <= WIDTH - left
    labels = [(words, x) for words, x, width in blocks if all_fit or needs(words) <= width]
    spread = _spread([(x, needs(words)) for words, x in labels], 0, WIDTH)
    for (words, middle), x in zip(labels, spread, strict=True):
        yield Line((middle, foot), (x, foot + 8), Paint(stroke=SOFT))
        yield Text((x, foot + 26), words, SIZE)


def _spread(wishes: list[tuple[float, float]], start: float, end: float) -> list[float]:
    """Each (middle, width) is moved aside until none overlaps. Returns the middles."""
    middles = []
    for middle, width in wishes:
        middles.append(max(middle, start + width / 2))
        start = middles[-1] + width / 2
    for place, (_, width) in reversed(list(enumerate(wishes))):
        middles[place] = min(middles[place], end - width / 2)
        end = middles[place] - width / 2
    return middles
