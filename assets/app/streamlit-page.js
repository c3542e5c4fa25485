// The few things that PNC needs from Streamlit's own page. The browser tests cover each of them.

import { el } from "../common/dom.js";

const CONTROLS = "a[href], button:enabled, input:enabled, select, textarea";
const TROUBLES = {
  offline: "No connection. Your changes wait until it is back.",
  slow: "The server has not answered yet. Still trying…",
  busy: "The server is busy. Still trying…",
};
const app = () => document.querySelector("[data-testid=stApp]");
const note = el("p", { class: "pnc-offline", role: "alert" });
const troubles = { requests: "", streamlit: "" };

export function pageContent() {
  return document.querySelector("[data-testid=stMainBlockContainer]");
}

export function scrollToTop() {
  document.querySelector("[data-testid=stMain]").scrollTo(0, 0);
}

/** @param {string} page */
export function openPage(page) {
  const href = page === "play" ? "" : page;
  document.querySelector(`[data-testid=stPageLink-NavLink][href="${href}"]`)?.click();
}

export function skipNavigation() {
  [...document.querySelectorAll(`.pnc-page :is(${CONTROLS})`)]
    .find((each) => each.tabIndex >= 0 && each.getClientRects().length)
    ?.focus();
}

/** Takes light or dark from Streamlit's page, now and whenever its menu changes that. */
export function followTheme(onchange) {
  const { dataset } = document.documentElement;
  const follow = () => {
    const colour = getComputedStyle(app()).backgroundColor.match(/[\d.]+/g);
    const theme = +colour[0] + +colour[1] + +colour[2] < 384 ? "dark" : "light";
    if (theme === dataset.pncTheme) return;
    dataset.pncTheme = theme;
    onchange();
  };
  new MutationObserver(follow).observe(app(), { attributeFilter: ["class"] });
  follow();
}

/** @param {import("./connection.js").Trouble} trouble @param {"requests" | "streamlit"} source */
export function showTrouble(trouble, source = "requests") {
  troubles[source] = trouble;
  const text = TROUBLES[troubles.requests || troubles.streamlit];
  if (!text) note.remove();
  else if (!note.isConnected || note.textContent !== text) {
    note.textContent = text;
    document.body.append(note);
  }
}

/** A quiet note replaces Streamlit's dialog, which would cover a stage that still works. */
export function watchStreamlit(onconnect) {
  const offerReload = (text, style = "") => {
    const reload = el("button", { onclick: () => location.reload() }, "Reload");
    document.body.append(el("p", { class: "pnc-offline", role: "alert", style }, text, reload));
  };
  const dialogs = new MutationObserver(() => {
    const all = [...document.querySelectorAll("[role=dialog]")];
    const dialog = all.find((each) => each.textContent.includes("Connection error"));
    dialog?.querySelector("button[aria-label=Close]")?.click();
  });
  new MutationObserver(() => {
    // A fault in Streamlit's page removes all of it, and our styles with it.
    const style = "margin: 2em; font: 1.2rem sans-serif; text-align: center";
    if (!app()) offerReload("This page has stopped. ", style);
  }).observe(document.getElementById("root"), { childList: true });
  new MutationObserver(() => {
    const state = app().dataset.testConnectionState;
    const hasEnded = state === "DISCONNECTED_FOREVER";
    if (hasEnded) offerReload("The connection has ended. ");
    showTrouble(state === "CONNECTED" || hasEnded ? "" : "offline", "streamlit");
    if (state === "CONNECTED") dialogs.disconnect();
    else dialogs.observe(document.body, { childList: true, subtree: true });
    if (state === "CONNECTED") onconnect();
  }).observe(app(), { attributeFilter: ["data-test-connection-state"] });
}
