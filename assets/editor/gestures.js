// Dragging a consumer: dropped on another it makes a link, and dropped anywhere else it moves.

import { nodeAt } from "../common/frame.js";

const STILL = 6; // pixels that a click may wander
const REACH = { touch: 18, mouse: 4 }; // pixels by which a drag may miss a friend and still link

export function listenForDrags(view, { preview, link, move, click }) {
  const { surface } = view;
  let drag = null;

  const pointOf = ({ clientX, clientY }) => {
    const { left, top } = surface.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  const targetAt = (point) => {
    const node = nodeAt(view.frame, point, drag.reach);
    return node === drag.node ? null : node;
  };
  const listen = (type, listener) =>
    surface.addEventListener(type, listener, { capture: true, passive: false });

  listen("pointerdown", (event) => {
    const node =
      view.frame && event.isPrimary && !event.button ? nodeAt(view.frame, pointOf(event)) : null;
    if (node === null) return;
    event.stopPropagation(); // or vis would pan
    surface.setPointerCapture(event.pointerId);
    const reach = REACH[event.pointerType] ?? REACH.mouse;
    drag = { node, reach, start: pointOf(event), moved: false };
  });
  listen("touchstart", (event) => drag && event.preventDefault()); // or the page would scroll
  listen("pointermove", (event) => {
    const point = pointOf(event);
    if (!drag) {
      surface.style.cursor = view.frame && nodeAt(view.frame, point) !== null ? "grab" : "";
      return;
    }
    drag.moved ||= Math.hypot(point.x - drag.start.x, point.y - drag.start.y) > STILL;
    const [node, target] = [drag.node, targetAt(point)];
    if (drag.moved) preview((ctx, frame) => paintDrag(ctx, frame, node, target, point));
  });
  listen("pointerup", (event) => {
    if (!drag) return;
    const point = pointOf(event);
    const [{ node, moved }, target] = [drag, targetAt(point)];
    drag = null;
    preview(null);
    if (!moved) click(point);
    else if (target !== null) link(node, target);
    else if (point.x > 0 && point.y > 0 && point.x < view.width && point.y < view.height)
      move(node, view.toWorld(point));
  });
  listen("pointercancel", () => {
    drag = null;
    preview(null);
  });
}

function paintDrag(ctx, { xs, ys, radius, theme }, node, target, point) {
  const end = target === null ? point : { x: xs[target], y: ys[target] };
  Object.assign(ctx, { strokeStyle: theme.accent, lineWidth: target === null ? 2 : 4 });
  ctx.setLineDash(target === null ? [5, 5] : []);
  ctx.beginPath();
  ctx.moveTo(xs[node], ys[node]);
  ctx.lineTo(end.x, end.y);
  ctx.stroke();
  ctx.beginPath();
  ctx.arc(end.x, end.y, radius + (target === null ? 0 : 5), 0, 2 * Math.PI);
  ctx.stroke();
}
