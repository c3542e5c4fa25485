"""Checking parsed JSON against a msgspec type, with faults put in words that anyone can follow."""

import re
from typing import Annotated, Any, TypeVar

import msgspec
from msgspec import Meta, Struct, inspect

from pnc.model.errors import PncError, quoted

T = TypeVar("T")
Text = Annotated[str, Meta(pattern=r"\A[^\ud800-\udfff]*\Z")]  # JSON can escape half a character
Amount = str | int | float

_WANTED: dict[type, str] = {
    inspect.StrType: "text",
    inspect.BoolType: "true or false",
    inspect.IntType: "a whole number",
    inspect.UnionType: "a number such as 3, 0.5 or 2/3",
    inspect.ListType: "a list",
}


class _Versioned(Struct):
    version: Annotated[int, Meta(ge=1)]


def checked(document: object, shape: type[T], what: str, newest: int | None = None) -> T:
    """The document as a `shape`, unless its version is past `newest`.

    A message calls each field by its Python name.
    """
    if newest and (version := checked(document, _Versioned, what).version) > newest:
        raise PncError(
            f"This {what} was saved by a newer PNC (format {version}; this one reads up to "
            f"{newest}). Upgrade PNC to open it."
        )
    try:
        return msgspec.convert(document, shape)
    except UnicodeEncodeError:
        raise PncError(f"The {what} holds half of a Unicode character.") from None
    except msgspec.ValidationError as error:
        path = re.findall(r"\w+", str(error).partition("`$")[2])  # as in `$.links[2].to`
    raise PncError(_fault(document, inspect.type_info(shape), path, [f"the {what}"]))


def called(entry: object, key: str) -> str | None:
    """An unchecked entry's name in quotes, if it has one that can be shown."""
    name = entry.get(key) if isinstance(entry, dict) else None
    return quoted(name) if isinstance(name, str) and name and name.isprintable() else None


def _fault(item: Any, kind: Any, path: list[str], names: list[str]) -> str:
    """Follow the path to the faulty value, and describe it. `names` run from the inside out."""
    if isinstance(kind, inspect.UnionType) and kind.includes_none:
        kind = kind.types[0]
    if isinstance(kind, inspect.StructType) and isinstance(item, dict):
        fields = {field.encode_name: field for field in kind.fields}
        # A path that ends at an object means that the object lacks a field.
        key = path[0] if path else next(k for k in fields if fields[k].required and k not in item)
        name = f"the {fields[key].name.replace('_', ' ')}"
        return _fault(item.get(key), fields[key].type, path[1:], [name, *names])
    if path:
        entry = item[int(path[0])]
        label = called(entry, "name") or int(path[0]) + 1
        if plural := re.fullmatch("the (.*?)((?<=x)e)?s", names[0]):
            return _fault(entry, kind.item_type, path[1:], [f"{plural[1]} {label}", *names[1:]])
        return _fault(entry, kind.item_type, path[1:], [f"entry {label}", *names])
    subject = " of ".join(names[:-1] if len(names) > 2 else names)
    if isinstance(kind, inspect.ListType):
        subject = re.sub("^the", "the list of", subject)
    return f"{subject[0].upper()}{subject[1:]} {_complaint(item, kind)}."


def _complaint(item: Any, kind: Any) -> str:
    match kind, item:
        case (inspect.StrType(), str()) | (inspect.ListType(), list()):
            if kind.max_length is None or len(item) <= kind.max_length:
                return "holds half of a Unicode character"
            units = "characters" if isinstance(item, str) else "entries"
            return f"has {len(item):,} {units}; the limit is {kind.max_length:,}"
    wanted = _WANTED.get(type(kind), "an object")
    if getattr(kind, "ge", None) is not None:
        wanted += f" from {kind.ge:,} " + ("up" if kind.le is None else f"to {kind.le:,}")
    given = {type(None): "missing", list: "a list", dict: "an object"}.get(type(item))
    return f"is {given or quoted(item)}; it must be {wanted}"
