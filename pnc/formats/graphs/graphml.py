"""GraphML, including yEd's labels and groups."""

from pnc.formats import writers
from pnc.formats.columns import check_attributes
from pnc.formats.draft import FIRST_GRAPH_ONLY, Draft, take_label
from pnc.formats.format import Format, Writer
from pnc.formats.graphs.xml import Element, root_name, walk
from pnc.formats.options import ReadOptions
from pnc.model.errors import PncError


def recognises(data: bytes) -> bool:
    return root_name(data) == "graphml"


def read(data: bytes, options: ReadOptions) -> Draft:
    draft, graphs = Draft("GraphML"), 0
    titles: dict[tuple[str, str], str] = {}  # by the key's domain and id
    containers: set[int] = set()

    def on_tag(tag: str, element: Element, parent: Element) -> None:
        nonlocal graphs
        given = element.attributes
        graphs += tag == "graph" and parent.tag == "graphml"
        if graphs > 1:
            return
        if tag == "/data" and parent is element.owner:
            key = given.get("key", "")
            parent.data[titles.get((parent.tag, key), key)] = element.text
            check_attributes(len(parent.data))
        elif tag == "/edge" and parent.tag in ("graph", "graphml"):
            draft.directed |= given.get("directed") == "true"
            if "weight" in given:  # not in the standard, but people write it
                element.data.setdefault("weight", given["weight"])
            a, b = given.get("source", ""), given.get("target", "")
            draft.add_link(a, b, element.data, element.line)
        elif tag == "/node" and parent.tag in ("graph", "graphml"):
            place = draft.add_node(given.get("id", ""), take_label(element.data), element.data)
            if "yfiles.foldertype" in given:
                draft.boxes.add(place)
        elif tag in ("/NodeLabel", "/EdgeLabel", "/Label.Text") and element.owner and element.text:
            element.owner.data.setdefault("label", element.text)
        elif tag == "graph":
            draft.directed |= given.get("edgedefault") == "directed"
            if parent.tag == "node":
                containers.add(draft.place(parent.attributes.get("id", "")))
        elif tag == "key":
            key = given.get("id", "")
            for domain in _domains(element):
                titles[domain, key] = given.get("attr.name", key)
            check_attributes(len(titles))
        elif tag == "/default" and parent.tag == "key":
            for domain in _domains(parent):
                columns = draft.node_columns if domain == "node" else draft.link_columns
                columns[
                    titles[domain, parent.attributes.get("id", "")]
                ].default = element.text.strip()
        elif tag == "hyperedge":
            raise PncError(
                f"Line {element.line} has a hyperedge, but a link joins exactly two consumers."
            )

    walk(data, on_tag)
    draft.box_unless_linked(containers)
    if graphs > 1:
        draft.notices.append(FIRST_GRAPH_ONLY)
    return draft


def _domains(key: Element) -> list[str]:
    return [each for each in ("node", "edge") if key.attributes.get("for", "all") in (each, "all")]


FORMAT = Format(
    "GraphML", recognises, read, (Writer("GraphML", "network.graphml", writers.graphml),)
)
