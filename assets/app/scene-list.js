// @ts-check
// Teach's list of scenes, which scrolls by itself.

/** @type {Element | null} */
let followed = null;

/** Brings a newly chosen scene into the list's view, without moving the page. @param {Element} body */
export function followChosenScene(body) {
  const card = body.querySelector(".pnc-talk-scenes > [aria-current=true]");
  if (card?.parentElement && card !== followed) {
    const [box, list] = [card, card.parentElement].map((each) => each.getBoundingClientRect());
    card.parentElement.scrollTop +=
      Math.min(0, box.top - list.top) || Math.max(0, box.bottom - list.bottom);
  }
  followed = card;
}
