"""JSON graphs: node-link (networkx, D3, vis.js, graphology, JSON Graph) and Cytoscape."""

import re
from json import JSONDecodeError
from typing import Any

from pnc.formats.draft import Draft, take_label
from pnc.formats.format import Format
from pnc.formats.json_text import check_nesting, load_json
from pnc.formats.options import ReadOptions, Unrecognised
from pnc.formats.text import MB
from pnc.formats.wording import cut_short
from pnc.model.errors import PncError, quoted
from pnc.model.limits import check_size

MEMORY_MB = 700  # JSON is parsed whole, so what that would take is estimated first

_START = re.compile(rb'(?:\s|//[^\r\n]*+)*+(?=\{\s*(?:["}]|\w+\s*:|\'|\Z)|\[\s*(?:[\[\]{"]|\Z))')
_BYTES_FOR = {b"{": 200, b"[": 90, b",": 65, b":": 35}
_ENDS = (("source", "target"), ("from", "to"), ("src", "dst"))
_IDS = ("id", "Id", "ID", "key", "_id")
_NESTED = ("data", "attributes", "metadata", "properties")
_DRAWING = ("width", "length", "size", "x", "y", "opacity", "curvature", "color")

Record = dict[str, Any]


def read(data: bytes, options: ReadOptions) -> Draft:
    graph = _parse(data)
    draft = Draft("node-link JSON")
    nodes, links = _lists(graph, draft)
    draft.declares_nodes = bool(nodes)
    keys = _add_nodes(draft, nodes)
    by_position = keys if _gives_positions(graph, nodes, links, keys) else None
    links.reverse()
    while links:  # frees each record as it goes
        link = _link(links.pop())
        if not (ends := _end_keys(link)):
            has = quoted(", ".join(link))
            raise PncError(f"A link in the JSON has no source and target, only {has}.")
        a, b = (_reference(link.pop(end, None), by_position) for end in ends)
        draft.directed |= link.get("directed") is True
        draft.add_link(a, b, _texts(link))
    for title, column in draft.link_columns.items():
        column.drawing = title in _DRAWING
    return draft


def _parse(data: bytes) -> Any:
    copies = 3 if data.isascii() else 6 if re.search(rb"[\xf0-\xf4]", data) else 4
    memory = copies * len(data) + sum(data.count(sign) * cost for sign, cost in _BYTES_FOR.items())
    if memory > MEMORY_MB * MB:
        check_nesting(data, "The JSON")
        raise PncError(
            "This JSON is past the limit of what fits in memory, about a million links. "
            "Save the links as CSV, which has a higher limit."
        )
    try:
        return load_json(data, "The JSON", strict=False)
    except JSONDecodeError as error:
        closes = re.search(r"[\]}]", error.doc[error.pos :]) or error.msg == "Extra data"
        if error.msg.startswith("Unterminated") or not closes:
            raise cut_short("its JSON stops before the closing bracket") from None
        raise PncError(
            f"Line {error.lineno}, column {error.colno} is not valid JSON: {error.msg.lower()}."
        ) from None


def _lists(graph: Any, draft: Draft) -> tuple[list[Record], list[Any]]:
    """The records of the nodes and of the links, wherever this dialect keeps them."""
    for _ in range(4):
        if isinstance(graph, list):
            nodes, links = _split_elements(graph)
            draft.format = "Cytoscape JSON" if nodes else draft.format
            return nodes, links
        if not isinstance(graph, dict):
            break
        parts = {key.lower(): value for key, value in graph.items()}
        style = parts.get("options")
        draft.directed |= parts.get("directed") is True
        draft.directed |= isinstance(style, dict) and style.get("type") == "directed"
        listed = parts.get("nodes", parts.get("vertices"))
        found = [parts[key] for key in ("links", "edges") if parts.get(key) is not None]
        if "adjacency" in parts and listed is not None:
            return _adjacency(_nodes(listed), parts["adjacency"])
        if found or (listed is not None and draft.format == "Cytoscape JSON"):
            if not all(isinstance(each, list) for each in found):
                raise PncError("The links in this JSON are not a list.")
            for other in found[1:]:
                found[0] += other
            return _nodes(listed or []), found[0] if found else []
        if listed is not None:
            raise PncError('This JSON has nodes but no list called "links" or "edges".')
        if "elements" in parts:
            draft.format = "Cytoscape JSON"
        if isinstance(graphs := parts.get("graphs"), list) and len(graphs) == 1:
            parts["graph"] = graphs[0]
        graph = next((parts[key] for key in ("elements", "graph", "data") if key in parts), None)
    raise Unrecognised("This JSON has no nodes and links.")


def _split_elements(elements: list[Any]) -> tuple[list[Record], list[Any]]:
    """One list of links, or Cytoscape's list of both kinds."""
    nodes: list[Any] = []
    links: list[Any] = []
    for element in elements:
        flat = isinstance(element, dict) and _flat(dict(element))
        is_node = flat and "data" in element and not {"source", "target"} & flat.keys()
        (nodes if is_node and element.get("group") != "edges" else links).append(element)
    if not nodes and not any(isinstance(each, list) or _end_keys(each) for each in links[:100]):
        raise Unrecognised("This JSON has no nodes and links.")
    if len(links) > 2 and all(isinstance(row, list) and len(row) == len(links) for row in links):
        raise Unrecognised("This JSON looks like a bare matrix. Save it as CSV.")
    return _nodes(nodes), links


def _adjacency(nodes: list[Record], rows: Any) -> tuple[list[Record], list[Any]]:
    if not isinstance(rows, list) or len(rows) != len(nodes):
        raise PncError('The JSON must have one list in "adjacency" for each node.')
    links = []
    for node, row in zip(nodes, rows, strict=True):
        if not isinstance(row, list) or not all(isinstance(each, dict) for each in row):
            raise PncError('Each entry of "adjacency" must be a list of neighbours with ids.')
        for link in row:
            link["source"], link["target"] = node.get("id"), link.pop("id", None)
            links.append(link)
    return nodes, links


def _flat(record: Record) -> Record:
    for key in _NESTED:
        if isinstance(record.get(key), dict):
            inner = record.pop(key)
            record.update({title: value for title, value in inner.items() if title not in record})
    return record


def _nodes(nodes: Any) -> list[Record]:
    if isinstance(nodes, dict):
        nodes = [
            (node if isinstance(node, dict) else {}) | {"id": key} for key, node in nodes.items()
        ]
    if not isinstance(nodes, list):
        raise PncError("The nodes in this JSON are not a list.")
    check_size(len(nodes), 0)
    return [_flat(node) if isinstance(node, dict) else {"id": node} for node in nodes]


def _link(link: Any) -> Record:
    if isinstance(link, dict):
        return _flat(link)
    if isinstance(link, list) and len(link) in (2, 3):
        extra = {} if len(link) == 2 else link[2]
        extra = extra if isinstance(extra, dict) else {"weight": extra}
        return extra | {"source": link[0], "target": link[1]}
    raise PncError(f"A link in the JSON is {quoted(_text(link))}; it needs a source and a target.")


def _end_keys(link: Any) -> tuple[str, str] | None:
    if not isinstance(link, dict):
        return None
    if "source" in _flat(link) and "target" in link:
        return "source", "target"
    keys = {key.lower(): key for key in link}
    present = [pair for pair in _ENDS if pair[0] in keys or pair[1] in keys]
    a, b = max(present, key=lambda pair: len(keys.keys() & pair), default=("", ""))
    return (keys.get(a, a), keys.get(b, b)) if present else None


def _text(value: Any) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, dict):
        return "{…}"
    if isinstance(value, list):  # networkx writes a tuple, such as a place in a grid, as a list
        return f"({', '.join('…' if isinstance(v, list) else _text(v) for v in value[:100])})"
    return "" if value is None else str(value)


def _texts(record: Record) -> dict[str, str]:
    return {key: _text(value) for key, value in record.items()}


def _id(node: Record) -> Any:
    keys = (*_IDS, "name", "Name", "label")
    return next((node[key] for key in keys if node.get(key) is not None), None)


def _add_nodes(draft: Draft, nodes: list[Record]) -> list[str]:
    """Returns each node's key. Nodes that only have names may share one, so theirs is a number."""
    keys = [_text(_id(node)) for node in nodes]
    unnumbered = not any(node.keys() & _IDS for node in nodes)
    if unnumbered and (len(set(keys)) < len(keys) or "" in keys):
        keys = [str(place) for place in range(len(nodes))]
    for key, node in zip(keys, nodes, strict=True):
        attributes = _texts(node)
        draft.add_node(key, take_label(attributes), attributes)
    parents = {draft.places.get(_text(node.get("parent")), -1) for node in nodes} - {-1}
    if draft.format == "Cytoscape JSON":
        draft.boxes = parents
    return keys


def _gives_positions(graph: Any, nodes: list[Record], links: list[Any], keys: list[str]) -> bool:
    """Whether links give places in the list of nodes, as D3 and old networkx files do."""
    used = set()
    for link in map(_link, links):
        for end in map(link.get, _end_keys(link) or ()):
            if type(end) is int:
                used.add(end)
            elif end is not None:
                return False
    if not nodes or not any(0 <= end < len(nodes) for end in used):
        return False
    if not any(key in nodes[0] for key in _IDS):
        named = {str(end) for end in used} <= set(keys)
        return not named or max(used) < len(nodes)
    if not any(key.lstrip("-").isdecimal() for key in keys):
        return True
    unknown = {str(end) for end in used}.difference(keys)
    in_range = min(used) >= 0 and max(used) < len(nodes)
    old_networkx = isinstance(graph, dict) and isinstance(graph.get("graph"), list)
    return in_range and (
        old_networkx
        or len(unknown) > len(used) / 2
        or (bool(unknown) and len(used) == len(nodes) > 2)
    )


def _reference(end: Any, by_position: list[str] | None) -> str:
    if isinstance(end, dict):  # D3 puts the node itself there once it has run
        return _text(_id(end))
    if by_position is None or end is None:
        return _text(end)
    return by_position[int(end)] if 0 <= end < len(by_position) else f"node {end}"


FORMAT = Format("node-link and Cytoscape JSON", _START.match, read)
