"""A scene of a lesson, a talk or a proof as a picture, click by click."""

from dataclasses import replace
from fractions import Fraction

from pnc.deck import Cue, Scene
from pnc.playing import Pricer
from pnc.proofs import worked_out
from pnc.scenario import OWN, Scenario
from pnc.views.figures.arranging import beside, stacked
from pnc.views.figures.bars import bars_picture
from pnc.views.figures.board import WIDEST, board_picture, board_width
from pnc.views.figures.drawing import Drawing
from pnc.views.figures.moments import last_step
from pnc.views.figures.paragraphs import paragraph
from pnc.views.figures.placing import WIDTH
from pnc.views.figures.shapes import Picture, one_line
from pnc.views.styles import result_title

WIDE = 680  # with bars or a board beside the network
SENTENCE = 15


def scene_picture(
    scene: Scene, pricer: Pricer, click: int, with_board: bool = True, with_sentence: bool = True
) -> Picture:
    """The scene's stage after so many clicks, which may be more than it has."""
    return SceneDrawing(scene, pricer, with_board, with_sentence).at(click)


class SceneDrawing:
    """Every click's picture has the same size, and nothing in it moves."""

    def __init__(
        self, scene: Scene, pricer: Pricer, with_board: bool = True, with_sentence: bool = True
    ) -> None:
        self.scene = scene = worked_out(replace(scene, scenario=scene.scenario.placed()), pricer)
        self.pricer, self.board = pricer, scene.board if with_board else None
        self.side = WIDEST if scene.bars_first else board_width(self.board) if self.board else 0
        self.width = WIDE if self.side else WIDTH
        self.sentences = [cue.says for cue in scene.cues if cue.says and with_sentence]
        self._drawings: dict[tuple[str, tuple[Fraction, ...]], Drawing] = {}

    @property
    def last_click(self) -> int:
        if self.scene.cues:
            return len(self.scene.cues) - 1
        return max(last_step(each.run) for each in self._played(self.scene.scenario))

    def at(self, click: int) -> Picture:
        scene, click = self.scene, min(click, self.last_click)
        cue = scene.cues[click] if scene.cues else Cue(click)
        first, *others = self._played(scene.at(click))
        stage, side = first.network(cue.step), []
        if scene.bars_first:
            story = scene.scenario.story
            side.append(bars_picture(first.run, cue.step, cue.cap, first.colour, story, self.side))
        if self.board:
            side.append(board_picture(self.board, cue, self.side))
        parts = [
            first.heading(cue.step, self.width),
            beside(stage, stacked(*side)) if side else stage,
        ]
        for other in others:
            parts += [other.heading(cue.step, self.width), other.network(cue.step)]
        parts.append(first.legend(self.width))
        if self.sentences:
            parts.append(self._sentence(cue.says or ""))
        return stacked(*parts)

    def _played(self, scenario: Scenario) -> list[Drawing]:
        """The sale, and any that is shown side by side with it."""
        names = dict.fromkeys(filter(None, (scenario.strategy, scenario.versus)))
        return [self._drawing(scenario, name) for name in names]

    def _drawing(self, scenario: Scenario, strategy: str) -> Drawing:
        scene, key = self.scene, (strategy, scenario.prices)
        if key not in self._drawings:
            solution = self.pricer.play(scenario, strategy)
            label = result_title(solution) if solution.rounds else ""
            self._drawings[key] = Drawing(
                replace(scenario, strategy=solution.strategy),
                solution.run,
                "Example prices" if scene.cues and strategy == OWN else label,
                self.width - self.side,
                scene.payments,
                scene.boxes,
            )
        return self._drawings[key]

    def _sentence(self, says: str) -> Picture:
        corner, room = (8, 6), self.width - 16
        height = max(paragraph(each, corner, room, SENTENCE)[1] for each in self.sentences)
        lines, _ = paragraph(says, corner, room, SENTENCE)
        return Picture(self.width, height + 4, one_line(says), (lines,))
