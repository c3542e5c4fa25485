"""The lines above and below a drawing, which say what it shows."""

from collections.abc import Callable, Sequence

from pnc.model.market import Market
from pnc.story import NO_STORY, Story
from pnc.views.figures.shapes import SOFT, Picture, Point, Shape, Text, baseline, ems, one_line
from pnc.views.styles import caveat

Entry = tuple[Callable[[Point], Sequence[Shape]], str]  # draws a sample there; what it means

SIZE = 12
HEIGHT = 22


def key_line(entries: Sequence[Entry], width: float) -> Picture:
    """Samples with their meanings, in one centred row, in smaller letters if need be."""
    size = min(SIZE, (width - 32 * len(entries)) / sum(ems(words) for _, words in entries))
    widths = [32 + size * ems(words) for _, words in entries]
    x, y = (width - sum(widths)) / 2 + 12, HEIGHT / 2
    samples: list[Shape] = []
    for (sample, words), taken in zip(entries, widths, strict=True):
        meaning = Text(baseline((x + 12, y), size), words, size, SOFT, centred=False)
        samples += [*sample((x, y)), meaning]
        x += taken
    return Picture(width, HEIGHT, "", (samples,))


def fitted_line(
    words: str, width: float, height: float, size: float, ink: str, bold: bool = False
) -> Picture:
    """One centred line, in smaller letters if need be."""
    size = min(size, 0.9 * width / ems(words))
    text = Text(baseline((width / 2, height / 2), size), words, size, ink, bold)
    return Picture(width, height, "", ([text],))


def caveat_lines(width: float, *strategies: str) -> list[Picture]:
    """One line with the caveats of these strategies, or none."""
    said = caveat(*strategies)
    return [fitted_line(said, width, HEIGHT, SIZE, SOFT)] if said else []


def story_key(story: Story, market: Market) -> str:
    """What the lecturer's story makes of the drawing. It is empty if there is none."""
    sentences = {
        f"Each name is one {story.buyer}.": story.buyer != NO_STORY.buyer and not market.is_grouped,
        f"Links join {story.friends}.": story.friends != NO_STORY.friends,
        f"Amounts are in {story.currency}.": story.currency,
    }
    return one_line(" ".join(each for each, is_told in sentences.items() if is_told))
