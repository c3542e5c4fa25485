// @ts-check
// Inside a host's frame, as on Streamlit Community Cloud. docs/hosting.md says what that changes.

/** An embedded stage is one item on somebody's page, and takes neither the focus nor more room. */
const isFramed = () => parent !== window && !new URLSearchParams(location.search).has("embed");

export function fitIntoFrame() {
  if (!isFramed()) return;
  document.documentElement.classList.add("pnc-framed");
  focus(); // or a clicker's keys go to the host's page
}

/** The host learns the address only from this message, which Streamlit sends for its own changes. */
export function tellHost() {
  const message = { stCommVersion: 1, type: "SET_QUERY_PARAM", queryParams: location.search };
  if (isFramed()) parent.postMessage(message, "*");
}
