"""The actions and buttons, on any page, that change which network is open."""

from markupsafe import Markup

from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import button, dialog_button
from pnc.app.shared.examples import DEFAULT_EXAMPLE, placed_example
from pnc.app.shared.messages import Network
from pnc.model.errors import PncError


@action("open example")
def open_example(context: Context, name: str) -> None:
    context.network.open_alike(placed_example(name))


@action("open kept")
def open_kept(context: Context, key: str) -> None:
    """Open one of My networks."""
    if key != context.work.network.key:
        if (found := context.network.find(Network(key))) is None:
            raise PncError("That network has been deleted.")
        context.network.open(found[0], key)


@action("give back")
def give_back(context: Context) -> None:
    context.network.give_back()


@action("restore network")
def restore_network(context: Context, snapshot: str) -> None:
    context.network.restore(snapshot)


def picker(context: Context) -> Markup:
    return dialog_button(context.network.title, "picker", "open", "choice")


def give_back_button(context: Context, always: bool = False) -> Markup | None:
    """Unless `always`, there is none where the visitor had only the opening example."""
    stashed = context.work.stashed
    if stashed and (
        always or stashed.code != context.results.code(placed_example(DEFAULT_EXAMPLE))
    ):
        return button("Back to my network", give_back(), "undo")
    return None
