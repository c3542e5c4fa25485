"""Which of Build's panels is open."""

from msgspec import Struct

from pnc.app.shared.actions import action
from pnc.app.shared.context import Context

UPLOAD = "Upload"


class OpenPanel(Struct):
    name: str = ""


@action("show panel")
def show_panel(
    context: Context,
    name: str,  # "" closes the open one
) -> None:
    context.state(OpenPanel).name = name
