"""Which of homework's screens Teach shows. The address holds a set's key, and never a name."""

from typing import Literal

from pnc.app.shared.actions import action
from pnc.app.shared.context import Context

# Without a part, the screen sets new homework, or hands out the set that is named.
Part = Literal["mark", "file"] | None


def is_shown(context: Context) -> bool:
    return context.params.get("show") == "homework"


def go(context: Context, key: str | None = None, part: Part = None) -> None:
    context.set_params(show="homework", homework=key, part=part)
    context.reply.is_new_place = True


@action("show homework")
def show(context: Context, key: str | None = None, part: Part = None) -> None:
    go(context, key, part)


@action("leave homework")
def leave(context: Context) -> None:
    context.set_params(show="choices", homework=None, part=None)
    context.reply.is_new_place = True
