"""Play: watch a network being priced, round by round."""

from pnc.ui import frame, play

with frame.page("Play"):
    if not frame.is_embedded():
        play.toolbar()
    play.stage()
