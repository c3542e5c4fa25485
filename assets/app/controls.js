// @ts-check
// The buttons, menus and fields of pnc/app/shared/controls.py.

/** @import { App } from "./app.js" */
/** @import { Field } from "./morph.js" */

import { ignoreDoubleClicks } from "../stage/double-clicks.js";
import { enterFullScreen } from "../stage/full-screen.js";
import { openMenu } from "./menu.js";
import { isField } from "./morph.js";
import { skipNavigation } from "./streamlit-page.js";

const OURS = ".pnc-field > *, .pnc-checkbox > input, .pnc-file > input";
const CLICKER_RESTS = "pnc-clicker-rests";
const SAME_SPOT_PIXELS = 24;
const NOTICING_MILLISECONDS = 700; // that another button has come under the pointer

/** @param {App} app @param {Record<string, { open(): void }>} dialogs */
export function listenToControls(app, dialogs) {
  /** @param {import("./tab.js").Action} action */
  const send = (action) => {
    app.send(action);
    if (action.do === "present talk") enterFullScreen(); // only a click may ask for it
  };
  // A form that a pressed button may be about to replace takes nothing until Python has answered.
  /** @param {Event} event */
  const hold = (event) => {
    if (!(event.target instanceof Element && event.target.closest(".pnc-pressed .pnc-waits")))
      return;
    event.preventDefault();
    event.stopPropagation();
  };
  for (const type of ["click", "beforeinput"]) addEventListener(type, hold, true);
  // In front of a class a clicked button gives up the focus, or Space would show the names again.
  /** @param {MouseEvent} event */
  const blur = ({ detail, target }) => {
    const button = target instanceof Element && target.closest(".pnc-room-tools .pnc-action");
    if (detail && button instanceof HTMLElement) button.blur();
  };
  addEventListener("click", blur, true); // even for a click that is ignored
  ignoreDoubleClicks(document.body, ".pnc-action");
  guardShiftingButtons(app);
  document.addEventListener("click", (event) => {
    const button = event.target instanceof Element && event.target.closest(".pnc-action");
    if (!(button instanceof HTMLElement)) return;
    const { pncSend, pncDialog, pncMenu, pncName = "", pncGo, pncParams, pncSkip } = button.dataset;
    if (pncSend) send(JSON.parse(pncSend));
    if (pncDialog) dialogs[pncDialog].open();
    if (pncMenu) openMenu({ title: pncName, choices: JSON.parse(pncMenu) }, send);
    if (pncGo && pncParams) app.tab.page(pncGo).params = JSON.parse(pncParams);
    if (pncGo) app.goTo(pncGo);
    if (pncSkip !== undefined) skipNavigation();
  });
  document.addEventListener("submit", (event) => {
    const form = event.target;
    if (!(form instanceof HTMLFormElement && form.dataset.pncSend)) return;
    event.preventDefault();
    // Text that was typed before a reload has never been entered.
    for (const field of form.elements)
      if (isOurs(field) && field.dataset.pncSend && field.type !== "file") entered(app, field);
    send(JSON.parse(form.dataset.pncSend));
  });
  document.addEventListener("keydown", (event) => {
    const { target, key } = event;
    if (key === "Enter" && target instanceof HTMLInputElement && isOurs(target) && !target.form)
      if (target.type === "text" && !event.isComposing) entered(app, target);
    if (target instanceof HTMLElement && target.matches(".pnc-choose > *"))
      moveAlong(target, event);
    if (key === "PageDown" && !event.ctrlKey) takeClicker(app, event);
  });
  document.addEventListener("input", ({ target }) => isOurs(target) && typed(app, target));
  document.addEventListener("change", ({ target }) => isOurs(target) && entered(app, target));
}

/**
 * A clicker presses the button that asks for it. After a shifting one it rests, so that a double
 * press counts once.
 * @param {App} app @param {KeyboardEvent} event
 */
function takeClicker(app, event) {
  const button = document.querySelector(".pnc-action[aria-keyshortcuts=PageDown]");
  if (!(button instanceof HTMLElement) || document.querySelector("dialog[open]")) return;
  event.preventDefault();
  const { classList } = document.body;
  if (event.repeat || classList.contains(CLICKER_RESTS)) return;
  button.click();
  if (!button.closest(".pnc-shifting")) return;
  classList.add(CLICKER_RESTS);
  onceNoticed(app, () => classList.remove(CLICKER_RESTS));
}

/** When the result of a click has been on screen for a moment. @param {App} app @param {() => void} act */
function onceNoticed(app, act) {
  // By then the click has put its action in the queue.
  setTimeout(() => app.client.idle.then(() => setTimeout(act, NOTICING_MILLISECONDS)));
}

/** See `shifting` in controls.py. A slow double click, or an impatient one, counts once. @param {App} app */
function guardShiftingButtons(app) {
  /** @type {MouseEvent | null} */
  let last = null;
  /** @param {MouseEvent} event */
  const onclick = (event) => {
    if (!event.detail || !(event.target instanceof Element)) return; // a key follows the focus
    if (last && Math.hypot(event.x - last.x, event.y - last.y) < SAME_SPOT_PIXELS) {
      event.preventDefault();
      event.stopPropagation();
    } else if (event.target.closest(".pnc-shifting .pnc-action")) {
      last = event;
      onceNoticed(app, () => last === event && (last = null));
    }
  };
  addEventListener("click", onclick, true);
}

/** The arrows move along a row of switches. @param {HTMLElement} from @param {KeyboardEvent} event */
function moveAlong(from, event) {
  const [before, after] = [from.previousElementSibling, from.nextElementSibling];
  const to = { ArrowLeft: before, ArrowUp: before, ArrowRight: after, ArrowDown: after }[event.key];
  if (!(to instanceof HTMLElement) || event.altKey) return;
  event.preventDefault();
  [from.tabIndex, to.tabIndex] = [-1, 0];
  to.focus();
}

/**
 * Returns a function that hands a lost keyboard focus to the nearest element that is still there.
 * @param {Element} root
 */
export function watchFocus(root) {
  /** @type {EventTarget[]} */
  let path = [];
  document.addEventListener("focusin", (event) => {
    path = root.querySelector(":focus-visible") ? event.composedPath() : [];
  });
  return () => {
    const [last] = path;
    const hasGone = last instanceof Element && (!last.isConnected || last.matches(":disabled"));
    const heir = path
      .slice(1)
      .find((each) => each instanceof Element && root.contains(each) && each.getClientRects()[0]);
    if (!hasGone || !(heir instanceof HTMLElement)) return;
    if (document.activeElement !== document.body && document.activeElement !== last) return;
    heir.tabIndex = -1;
    heir.focus({ preventScroll: true });
  };
}

/** @param {unknown} target @returns {target is Field} */
function isOurs(target) {
  return isField(target) && target.matches(OURS);
}

/** @param {Field} field @returns {field is HTMLInputElement} */
function isCheckbox(field) {
  return field.type === "checkbox";
}

/** @param {Field} field */
function textOf(field) {
  return isCheckbox(field) ? (field.checked ? "on" : "") : field.value;
}

/** What Python's HTML gives the field. @param {Field} field */
function givenText(field) {
  if (field instanceof HTMLSelectElement)
    return [...field.options].find((each) => each.defaultSelected)?.value ?? "";
  return field.type === "checkbox"
    ? field.hasAttribute("checked")
      ? "on"
      : ""
    : field.defaultValue;
}

/** @param {App} app @param {Field} field */
function typed(app, field) {
  if (field.type === "file") return;
  const { pncSend, pncLive } = field.dataset;
  if (pncSend) app.page.typed[pncSend] = { text: textOf(field), over: givenText(field) };
  else app.page.fields[field.name] = textOf(field);
  if (field.type === "range") showOutput(field);
  if (pncLive !== undefined) entered(app, field);
  app.tab.save();
}

/** @param {App} app @param {Field} field */
function entered(app, field) {
  const { pncSend: id, pncLive } = field.dataset;
  const { page } = app;
  if (field.type === "file") return void sendFile(app, /** @type {HTMLInputElement} */ (field));
  const isChoice = field.matches("select, [type=checkbox]");
  if (!id) return void (isChoice && app.client.refresh()); // other fields may depend on it
  const held = page.typed[id];
  if (!held || app.tab.queue.some((each) => each.field === id && each.action?.value === held.text))
    return;
  /** @param {string} error */
  const answered = (error) => {
    if ((!error || isChoice) && page.typed[id] === held) delete page.typed[id];
  };
  const action = { ...JSON.parse(id), value: held.text };
  app.send(action, { field: id, isTyping: pncLive !== undefined, answered });
}

/** @param {App} app @param {HTMLInputElement} box */
async function sendFile(app, box) {
  const [file] = box.files ?? [];
  const action = JSON.parse(box.dataset.pncSend ?? "");
  const [most, { page }] = [Number(box.dataset.pncMostMb), app.client];
  if (!file) return;
  try {
    if (file.size > most * 2 ** 20)
      return app.refuse(action.do, `“${file.name}” is larger than the limit here of ${most} MB.`);
    const value = await app.whileBusy(inBase64(file));
    app.send({ ...action, name: file.name, value }, { page, isTransient: true });
  } catch {
    app.refuse(action.do, `The browser could not read “${file.name}”. Choose it again.`);
  } finally {
    box.value = ""; // so that the same file can be chosen again
  }
}

/** @param {Blob} file @returns {Promise<string>} */
function inBase64(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(`${reader.result}`.split("base64,")[1] ?? "");
    reader.onerror = reject;
    reader.readAsDataURL(file.slice(0, file.size, "application/octet-stream"));
  });
}

/** @param {Field} slider */
function showOutput(slider) {
  slider.parentElement?.setAttribute("data-value", slider.value);
}

/**
 * Give each field its text: the visitor's until Python has accepted it, and then Python's.
 * @param {App} app @param {Element} root
 */
export function fillFields(app, root) {
  const { typed, fields } = app.page;
  for (const field of [...root.querySelectorAll(OURS)].filter(isField)) {
    if (field.type === "file") continue;
    const [id, given] = [field.dataset.pncSend, givenText(field)];
    const isInUse = field === document.activeElement;
    const isSent = app.tab.queue.some((each) => each.field === id);
    if (id && typed[id] && typed[id].over !== given && !isInUse && !isSent) delete typed[id];
    const text = (id ? typed[id]?.text : fields[field.name]) ?? given;
    // Python trims a title, but the space that has just been typed must stay.
    const isSame = isInUse ? textOf(field).trim() === text.trim() : textOf(field) === text;
    if (isCheckbox(field)) field.checked = Boolean(text);
    else if (!isSame) field.value = text;
    if (field.type === "range") showOutput(field);
  }
}
