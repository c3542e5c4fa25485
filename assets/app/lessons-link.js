// @ts-check
// Inside the course, the navigation's Lessons link leads to the overview.

/** @import { App } from "./app.js" */

const LINK = '[data-testid=stPageLink-NavLink][href="lessons"]';

/** @param {App} app */
export function leadToOverview(app) {
  /** @param {MouseEvent} event */
  const clicked = (event) => {
    const isOnLink = event.target instanceof Element && event.target.closest(LINK);
    const isForNewTab = event.ctrlKey || event.metaKey || event.shiftKey;
    if (!isOnLink || isForNewTab || location.pathname !== app.address.path) return;
    if (app.client.page !== "lessons" || !location.search) return;
    // Streamlit would only clear the address, which the page then writes again.
    event.preventDefault();
    event.stopPropagation();
    app.send({ do: "go to", part: "overview" });
  };
  addEventListener("click", clicked, true);
}
