"""The actions and buttons, on any page, that change which network is open."""

from markupsafe import Markup

from pnc.app.shared.context import Action, Context
from pnc.app.shared.controls import button, dialog_button
from pnc.app.shared.examples import DEFAULT_EXAMPLE, placed_example
from pnc.app.shared.messages import Network
from pnc.model.errors import PncError


class OpenExample(Action, tag="open example"):
    name: str

    def apply(self, context: Context) -> None:
        context.network.open_alike(placed_example(self.name))


class OpenKept(Action, tag="open kept"):
    """Open one of My networks."""

    key: str

    def apply(self, context: Context) -> None:
        if self.key != context.work.network.key:
            if (found := context.network.find(Network(self.key))) is None:
                raise PncError("That network has been deleted.")
            context.network.open(found[0], self.key)


class GiveBack(Action, tag="give back"):
    def apply(self, context: Context) -> None:
        context.network.give_back()


class RestoreNetwork(Action, tag="restore network"):
    snapshot: str

    def apply(self, context: Context) -> None:
        context.network.restore(self.snapshot)


ACTIONS = (OpenExample, OpenKept, GiveBack, RestoreNetwork)


def picker(context: Context) -> Markup:
    return dialog_button(context.network.title, "picker", "open", "choice")


def give_back_button(context: Context, always: bool = False) -> Markup | None:
    """Unless `always`, there is none where the visitor had only the opening example."""
    stashed = context.work.stashed
    if stashed and (
        always or stashed.code != context.results.code(placed_example(DEFAULT_EXAMPLE))
    ):
        return button("Back to my network", GiveBack(), "undo")
    return None
