// @ts-check
// Brings a page's elements into line with new HTML, keeping the focus, what is typed and the parts.

const IDENTITY = ["data-pnc-part", "data-pnc-refusal", "data-pnc-name", "name", "type"];

/** @typedef {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} Field */

/** @param {unknown} node @returns {node is Field} */
export function isField(node) {
  return node instanceof HTMLElement && node.matches("input, textarea, select");
}

/**
 * Children are matched by place: Python leaves a comment wherever it leaves something out.
 * @param {Node} held @param {Node} wanted
 */
export function morphChildren(held, wanted) {
  const children = [...wanted.childNodes];
  while (held.childNodes.length > children.length) held.lastChild?.remove();
  children.forEach((child, place) => {
    const old = held.childNodes[place];
    if (!old) held.appendChild(child);
    else if (identity(old) !== identity(child)) old.replaceWith(child);
    else if (old instanceof Element && child instanceof Element) morph(old, child);
    else if (old.nodeValue !== child.nodeValue) old.nodeValue = child.nodeValue;
  });
}

/** @param {Element} held @param {Element} wanted */
function morph(held, wanted) {
  if (held.matches("[data-pnc-part], [data-pnc-refusal]")) return; // the browser fills these
  for (const name of held.getAttributeNames())
    if (!wanted.hasAttribute(name) && !["open", "tabindex"].includes(name))
      held.removeAttribute(name);
  for (const { name, value } of wanted.attributes)
    if (held.getAttribute(name) !== value) held.setAttribute(name, value);
  morphChildren(held, wanted);
}

/** @param {Node} node */
function identity(node) {
  if (!(node instanceof Element)) return node.nodeName;
  const names = isField(node) ? [...IDENTITY, "data-pnc-send"] : IDENTITY;
  return JSON.stringify([node.nodeName, ...names.map((name) => node.getAttribute(name))]);
}
