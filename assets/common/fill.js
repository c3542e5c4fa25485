// Keeps --pnc-top equal to the height of whatever lies above an element on the page, and of
// any --pnc-below that must stay clear under it.

export function fillWindow(element, page) {
  const measure = () => {
    if (!element.isConnected) return;
    let top = element.getBoundingClientRect().top;
    for (let parent = element.parentElement; parent; parent = parent.parentElement)
      top += parent.scrollTop;
    element.style.setProperty("--pnc-top", `calc(${Math.ceil(top)}px + var(--pnc-below, 0px))`);
  };
  // On the next frame: resizing inside the observer would be reported as a loop.
  const observer = new ResizeObserver(() => requestAnimationFrame(measure));
  observer.observe(page);
  observer.observe(page.parentElement); // it shrinks when the connection's note comes
  observer.observe(element);
  measure();
  return observer;
}
