// @ts-check
// A talk or the course in one file. The address's fragment says which scene is on screen.

import { el } from "../common/dom.js";
import { fillWindow } from "../common/fill.js";
import { followSystemTheme } from "../common/system-theme.js";
import { fragmentOf, placeAt } from "../presenter/places.js";
import { Presenter } from "../presenter/presenter.js";
import { printAsHandout } from "./printing.js";

/** @import { DeckView } from "../types/deck.js" */

const WRITE_MILLISECONDS = 350; // Safari allows 100 changes of address in 30 s

/** @type {DeckView} */
const deck = JSON.parse(document.getElementById("pnc-data")?.textContent ?? "");
let writing = 0;
let followed = location.hash;

const presenter = new Presenter(() => {
  writing ||= setTimeout(writeAddress, WRITE_MILLISECONDS);
});

function writeAddress() {
  writing = 0;
  if (location.hash !== followed) return; // a link has been opened, and its event is still to come
  try {
    history.replaceState(null, "", fragmentOf(deck.entries, presenter.place));
    followed = location.hash;
  } catch {
    // A sandboxed preview has no address to change.
  }
}

function followAddress() {
  followed = location.hash;
  const place = placeAt(deck.entries, location.hash);
  presenter.present(deck, place ?? { scene: 0, at: 0 });
  if (!place) presenter.say("That link names no scene here. This is the first.");
}

const title = el("h1", {}, deck.title);
presenter.contents.root.prepend(...document.querySelectorAll(".pnc-home"), title);
document.body.append(el("main", {}, presenter.root));
followSystemTheme(() => presenter.stage.measure());
addEventListener("hashchange", followAddress);
followAddress();
printAsHandout();
fillWindow(presenter.platform, document.body);
