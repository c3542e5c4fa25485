// @ts-check
// What the tables of consumers and links hold.

import { intrinsicValueOf, nameOf, weightOf } from "./subjects.js";

/** @import { NodeView } from "../types/views.js" */
/** @import { Link } from "./subjects.js" */
/** @import { Contents } from "./table.js" */

/** @type {Contents<NodeView>} */
export const CONSUMERS = {
  name: "Consumers",
  columns: [
    { head: "Name", subject: nameOf },
    { head: "Intrinsic value", meaning: "without links", subject: intrinsicValueOf },
    { head: "Total value", meaning: "intrinsic + links", text: (node) => node.worth },
  ],
  describe: (node) => node.label,
  removal: (node) => ({ do: "remove", name: node.label }),
  addition: {
    label: "Add the consumer",
    fields: [
      ["New consumer's name", "New name"],
      ["New consumer's intrinsic value", "Intrinsic value: 0"],
    ],
    edit: ([name, value]) => ({ do: "add", name, value: value.trim() || "0" }),
  },
};

/** @type {Contents<Link>} */
export const LINKS = {
  name: "Links",
  columns: [
    { head: "From", text: (link) => link.a },
    { head: "To", text: (link) => link.b },
    { head: "Weight", subject: weightOf },
  ],
  describe: ({ a, b }) => `${a} – ${b}`,
  removal: (link) => weightOf(link).edit("0"),
  addition: {
    label: "Add the link",
    fields: [
      ["New link from", "From"],
      ["New link to", "To"],
      ["New link's weight", "Weight: 1"],
    ],
    edit: ([a, b, weight]) => ({ do: "link", a, b, weight: weight.trim() || null }),
  },
};
