"""Which of its two screens Teach shows: the choices of what to make, or the talk in hand."""

from typing import Literal

from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.talks import Talk


@action("show on teach")
def show_screen(context: Context, screen: Literal["choices", "talk"] | None) -> None:
    """With None, the talk shows if there is one."""
    context.set_params(show=screen)


def shows_choices(context: Context, talk: Talk) -> bool:
    screen = context.params.get("show")
    return screen == "choices" or (talk.is_blank and screen != "talk")
