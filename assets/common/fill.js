// Keeps --pnc-top equal to the height of whatever lies above an element on the page.

export function fillWindow(element, page) {
  const measure = () => {
    if (!element.isConnected) return;
    let top = element.getBoundingClientRect().top;
    for (let parent = element.parentElement; parent; parent = parent.parentElement)
      top += parent.scrollTop;
    element.style.setProperty("--pnc-top", `${Math.ceil(top)}px`);
  };
  // On the next frame: resizing inside the observer would be reported as a loop.
  const observer = new ResizeObserver(() => requestAnimationFrame(measure));
  observer.observe(page);
  observer.observe(element);
  measure();
  return observer;
}
