// @ts-check
// Building elements. Text only ever goes in as text nodes, so a name can never become markup.

/** @typedef {Record<string, string | ((event: any) => unknown)>} Attributes */

/**
 * An attribute such as `onclick` is a listener.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {Attributes} attributes @param {(Node | string)[]} children
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else element.setAttribute(name, value);
  }
  element.append(...children);
  return element;
}

/** @param {Node} element @param {string} text */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

const ICONS = {
  first: "M6 5v14M18 5l-8 7 8 7",
  back: "M15 5l-8 7 8 7",
  next: "M9 5l8 7-8 7",
  last: "M18 5v14M6 5l8 7-8 7",
  play: "M7 4l13 8-13 8z",
  pause: "M8 5v14M16 5v14",
  full: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  picture: "M3 8h4l2-3h6l2 3h4v11H3zM12 10a3 3 0 100 6 3 3 0 000-6",
  more: "M4 12a1 1 0 102 0 1 1 0 00-2 0M11 12a1 1 0 102 0 1 1 0 00-2 0M18 12a1 1 0 102 0 1 1 0 00-2 0",
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  fit: "M4 4h16v16H4zM9 9h6v6H9z",
  close: "M6 6l12 12M18 6L6 18",
  undo: "M9 4L4 9l5 5M4 9h10a5 5 0 010 11h-3",
  redo: "M15 4l5 5-5 5M20 9H10a5 5 0 000 11h3",
  bin: "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",
  edit: "M4 20l1-5L16 4l4 4L9 19zM14 6l4 4",
  download: "M12 4v11M7 10l5 5 5-5M5 20h14",
  circle: "M12 3a9 9 0 100 18 9 9 0 000-18",
  square: "M4 4h16v16H4z",
  burst: "M12 1l3 4 5-1-1 5 4 3-4 3 1 5-5-1-3 4-3-4-5 1 1-5-4-3 4-3-1-5 5 1z",
  down: "M4 6h16l-8 14z",
};

/** @typedef {keyof typeof ICONS} IconName */

/** @param {IconName} name */
export function icon(name) {
  const space = "http://www.w3.org/2000/svg";
  const svg = document.createElementNS(space, "svg");
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("aria-hidden", "true");
  svg.setAttribute("class", `pnc-icon pnc-icon-${name}`);
  svg.appendChild(document.createElementNS(space, "path")).setAttribute("d", ICONS[name]);
  return svg;
}

/** @param {string} label @param {(event: MouseEvent) => unknown} onclick @param {IconName} [iconName] */
export function button(label, onclick, iconName) {
  const content = iconName ? [icon(iconName), label] : [label];
  return el("button", { type: "button", class: "pnc-button", onclick }, ...content);
}

/** @param {string} label @param {(event: MouseEvent) => unknown} onclick @param {IconName} iconName */
export function iconButton(label, onclick, iconName) {
  const attributes = { type: "button", class: "pnc-button pnc-square", title: label, onclick };
  return el("button", { ...attributes, "aria-label": label }, icon(iconName));
}

/** @param {string} label @param {Attributes} attributes */
export function textField(label, attributes = {}) {
  const quiet = { autocomplete: "off", autocapitalize: "off", spellcheck: "false" };
  return el("input", { type: "text", "aria-label": label, ...quiet, ...attributes });
}

/** @param {Attributes} attributes @param {() => unknown} submit @param {(Node | string)[]} children */
export function form(attributes, submit, ...children) {
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    submit();
  };
  return el("form", { ...attributes, onsubmit }, ...children);
}

/** @param {string} name @param {BlobPart} content */
export function saveFile(name, content) {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
