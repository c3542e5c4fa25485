"""The Generate and Set all panels. Each is a form whose fields the browser owns."""

from fractions import Fraction

from markupsafe import Markup

from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import checkbox, form, select, submit, text_field
from pnc.app.shared.html import join, row, say
from pnc.app.shared.numbers import SEED_HINT, read_seed
from pnc.editing import with_market
from pnc.model.amounts import Reader, brief_amount, format_amount, to_value, to_weight
from pnc.networks import FAMILIES, Family, checked_settings, generate, with_amounts
from pnc.networks.amounts import step
from pnc.networks.family import Parameter

_AMOUNTS = {"values": "Intrinsic values", "weights": "Weights"}
_ALL_REMOVED = "A weight of 0 means no link, so every link is gone. Undo brings them back."
_DEFAULTS = {"amount": "1", "from": "1", "to": "5", "family seed": "1", "amounts seed": "1"}


@action("generate")
def generate_network(context: Context) -> None:
    family, fields = _family(context), context.request.fields
    settings = {
        each.name: fields[name]
        for each in family.parameters
        if (name := _field_name(context, each)) in fields
    }
    seed = read_seed(_text(context, "family seed")) if family.is_random else 0
    consumers, links = family.size(*checked_settings(family.name, settings).values())
    worker = context.services.worker(int(consumers + links))
    context.network.open_alike(worker(generate, family.name, settings, seed))


@action("set all")
def set_all(context: Context) -> None:
    """Set every intrinsic value or every weight, to one amount or at random from a range."""
    is_random, scenario = _text(context, "random"), context.scenario
    ends = ("from", "to") if is_random else ("amount", "amount")
    low, high = (_amount(context, name) for name in ends)
    seed = read_seed(_text(context, "amounts seed")) if is_random else 0
    if _amounts(context) == "values":
        market = with_amounts(scenario.market, values=(low, high), seed=seed)
        context.reply.note = _drawn("intrinsic value", low, high)
    elif low == 0 < high:
        low = high / 10 if high == step(low, high) else step(low, high)
        market = with_amounts(scenario.market, weights=(low, high), seed=seed)
        context.reply.note = f"{_drawn('weight', low, high)} None is 0, as that means no link."
    else:
        market = with_amounts(scenario.market, weights=(low, high), seed=seed)
        context.reply.note = _drawn("weight", low, high) if high else _ALL_REMOVED
    context.network.edit(with_market(scenario, market))


def _drawn(what: str, low: Fraction, high: Fraction) -> str:
    """Nothing where there was only one amount to draw."""
    least, most, gap = map(brief_amount, (low, high, step(low, high)))
    return f"Drew each {what} from {least} to {most}, in steps of {gap}." if low < high else ""


def generate_panel(context: Context) -> Markup:
    family = _family(context)
    return form(
        generate_network(),
        select("Family", {k: each.title for k, each in FAMILIES.items()}, family.name, "family"),
        say(family.about, "note"),
        checkbox("Type larger numbers", False, "typed"),
        *(_setting(context, each) for each in family.parameters),
        family.is_random and _seed_field("family seed"),
        submit("Generate"),
    )


def set_all_panel(context: Context) -> Markup:
    if _text(context, "random"):
        span = row(_field("From", "from"), _field("To", "to"), name="amount-range")
        fields = join(span, _seed_field("amounts seed"))
    else:
        fields = join(_field("Amount", "amount"), say("Such as 3, 0.5 or 2/3.", "note"))
    return form(
        set_all(),
        select("Set all", _AMOUNTS, _amounts(context), "amounts"),
        checkbox("Random in a range", False, "random"),
        fields,
        submit(f"Set all {_AMOUNTS[_amounts(context)].lower()}"),
    )


def _text(context: Context, name: str) -> str:
    return context.request.fields.get(name, _DEFAULTS.get(name, ""))


def _amount(context: Context, name: str) -> Fraction:
    read: Reader = to_weight if _amounts(context) == "weights" else to_value
    return read(_text(context, name), "The amount" if name == "amount" else name.title())


def _family(context: Context) -> Family:
    return FAMILIES.get(_text(context, "family")) or next(iter(FAMILIES.values()))


def _amounts(context: Context) -> str:
    return "weights" if _text(context, "amounts") == "weights" else "values"


def _field_name(context: Context, parameter: Parameter) -> str:
    """A slider and a box have different names, since the box can hold what the slider cannot."""
    kind = "box" if _text(context, "typed") else "slider"
    return f"{_family(context).name} {parameter.name} {kind}"


def _setting(context: Context, parameter: Parameter) -> Markup:
    label, name = f"{parameter.label} ({parameter.name})", _field_name(context, parameter)
    if _text(context, "typed"):
        return text_field(label, format_amount(parameter.default), name)
    low, high, notch, default = (
        f"{float(each):g}"
        for each in (parameter.lowest, parameter.slider_highest, parameter.step, parameter.default)
    )
    return text_field(label, default, name, type="range", min=low, max=high, step=notch)


def _field(label: str, name: str) -> Markup:
    return text_field(label, _DEFAULTS[name], name)


def _seed_field(name: str) -> Markup:
    return text_field("Seed", _DEFAULTS[name], name, type="number", min=0, title=SEED_HINT)
