"""A scene of a lesson, a talk or a proof as a picture, click by click."""

from dataclasses import replace
from fractions import Fraction

from pnc.deck import Cue, Scene
from pnc.playing import Pricer, played
from pnc.proofs import worked_out
from pnc.scenario import BEATS, OWN, Scenario
from pnc.views.figures.arranging import beside, stacked
from pnc.views.figures.bars import bars_picture
from pnc.views.figures.board import WIDEST, board_picture, board_width
from pnc.views.figures.drawing import HEADING, Drawing
from pnc.views.figures.keys import caveat_lines, fitted_line
from pnc.views.figures.moments import last_step
from pnc.views.figures.paragraphs import paragraph
from pnc.views.figures.placing import WIDTH
from pnc.views.figures.shapes import INK, Picture, one_line
from pnc.views.styles import EXAMPLE_PRICES, result_title

WIDE = 680  # with bars or a board beside the network
SENTENCE = 15


class SceneDrawing:
    """Every click's picture has the same size, and nothing in it moves."""

    def __init__(
        self, scene: Scene, pricer: Pricer, with_board: bool = True, with_sentence: bool = True
    ) -> None:
        self.scene = scene = worked_out(replace(scene, scenario=scene.scenario.placed()), pricer)
        self.pricer, self.board = pricer, scene.board if with_board else None
        self.side = WIDEST if scene.bars_first else board_width(self.board) if self.board else 0
        self.width = WIDE if self.side else WIDTH
        self._drawings: dict[tuple[str, tuple[Fraction, ...]], Drawing] = {}
        self.sentences = [self._says(click) for click in range(len(scene.cues)) if with_sentence]

    @property
    def last_click(self) -> int:
        if self.scene.cues:
            return len(self.scene.cues) - 1
        return max(last_step(each.run) for each in self._played(self.scene.scenario))

    def at(self, click: int) -> Picture:
        scene, click = self.scene, min(click, self.last_click)
        cue = scene.cues[click] if scene.cues else Cue(click)
        now, step = scene.at(click), cue.step
        if cue.supposing and cue.prices:  # that sale is over, so nobody is buying
            now, step = replace(now, prices=cue.prices[: step // BEATS]), step + 1
        first, *others = self._played(now)
        stage, side = first.network(step, cue.ringed, cue.fallen), []
        if scene.bars_first:
            story = scene.scenario.story
            side.append(bars_picture(first.run, cue.step, cue.cap, first.colour, story, self.side))
        if self.board:
            side.append(board_picture(self.board, cue, self.side))
        parts = [
            fitted_line(one_line(cue.supposing), self.width, HEADING, 16, INK, bold=True)
            if cue.supposing
            else first.heading(step, self.width),
            beside(stage, stacked(*side)) if side else stage,
        ]
        for other in others:
            parts += [other.heading(cue.step, self.width), other.network(cue.step)]
        parts += [first.legend(self.width), *caveat_lines(self.width, *played(scene.scenario))]
        if self.sentences:
            parts.append(self._sentence(self.sentences[click]))
        return stacked(*parts)

    def _says(self, click: int) -> str:
        """The cue's sentence, or else the stage's own narration of its step."""
        from pnc.views.runs import run_data, told_at  # loads pyvis, which is slow

        cue, now = self.scene.cues[click], self.scene.at(click)
        if cue.says:
            return cue.says
        solution = self.pricer.play(now)
        return told_at(run_data(solution.run, solution.strategy, "", now.story), cue.step)

    def _played(self, scenario: Scenario) -> list[Drawing]:
        """The sale, and any that is shown side by side with it."""
        names = played(scenario)
        return [self._drawing(scenario, name) for name in names]

    def _drawing(self, scenario: Scenario, strategy: str) -> Drawing:
        scene, key = self.scene, (strategy, scenario.prices)
        if key not in self._drawings:
            solution = self.pricer.play(scenario, strategy)
            label = result_title(solution) if solution.rounds else ""
            self._drawings[key] = Drawing(
                replace(scenario, strategy=solution.strategy),
                solution.run,
                EXAMPLE_PRICES if scene.cues and strategy == OWN else label,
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
