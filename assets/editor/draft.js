// The graph with the edits that are still on their way to Python, so that drawing feels instant.

const EDITS = {
  add(graph, { name, x, y, value = "0" }) {
    if (x !== undefined && find(graph, name) < 0) {
      graph.nodes.push({
        shape: "custom",
        label: name,
        x,
        y,
        worth: value,
        intrinsic: value,
        height: 0,
      });
    }
  },
  move: (graph, { name, x, y }) => change(graph, name, { x, y }),
  value: (graph, { name, value }) => change(graph, name, { intrinsic: value }),
  rename: (graph, { name, to }) =>
    to.trim() && find(graph, to.trim()) < 0 && change(graph, name, { label: to.trim() }),
  remove(graph, { name }) {
    const gone = find(graph, name);
    if (gone < 0) return;
    const shifted = (node) => node - (node > gone);
    graph.nodes.splice(gone, 1);
    graph.edges = graph.edges
      .filter(({ from, to }) => from !== gone && to !== gone)
      .map((edge) => ({ ...edge, from: shifted(edge.from), to: shifted(edge.to) }));
  },
  link(graph, { a, b, weight }) {
    const [from, to, link] = [find(graph, a), find(graph, b), findLink(graph, a, b)];
    if (link >= 0)
      graph.edges.splice(link, 1, ...(weight === "0" ? [] : [{ ...graph.edges[link], weight }]));
    else if (from >= 0 && to >= 0 && from !== to) graph.edges.push({ from, to, weight, heft: 0.3 });
  },
};

export function withEdits(graph, edits) {
  if (!edits.length) return graph;
  const draft = { ...graph, nodes: [...graph.nodes], edges: [...graph.edges] };
  for (const edit of edits) EDITS[edit.do]?.(draft, edit);
  return draft;
}

export function find(graph, name) {
  return graph.nodes.findIndex((node) => node.label === name);
}

export function findLink(graph, a, b) {
  const [one, other] = [find(graph, a), find(graph, b)];
  return graph.edges.findIndex(
    ({ from, to }) => (from === one && to === other) || (from === other && to === one),
  );
}

/** A, B, …, Z, then A2, B2, … */
export function unusedName(graph) {
  const names = new Set(graph.nodes.map((node) => node.label));
  for (let count = 0; ; count++) {
    const name =
      String.fromCharCode(65 + (count % 26)) + (count < 26 ? "" : Math.floor(count / 26) + 1);
    if (!names.has(name)) return name;
  }
}

function change(graph, name, fields) {
  const node = find(graph, name);
  if (node >= 0) graph.nodes[node] = { ...graph.nodes[node], ...fields };
}
