// @ts-check
// Printing an offline talk gives its handout, which the file holds for viewers that run no scripts.

export function printAsHandout() {
  /** @type {Element | null} */
  let handout = null;
  addEventListener("beforeprint", () => {
    const preview = document.querySelector("noscript")?.textContent ?? "";
    handout ??= new DOMParser().parseFromString(preview, "text/html").querySelector(".pnc-handout");
    if (handout) document.body.append(handout);
  });
  addEventListener("afterprint", () => handout?.remove());
}
