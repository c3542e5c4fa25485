// @ts-check
// Full screen. A class does the layout, so it also works where the browser has no such mode.

export const isFullScreen = () => document.documentElement.classList.contains("pnc-full");

export function toggleFullScreen() {
  const page = document.documentElement;
  if (page.classList.toggle("pnc-full")) page.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen();
}

export function enterFullScreen() {
  if (!isFullScreen()) toggleFullScreen();
}

export function leaveFullScreen() {
  if (isFullScreen()) toggleFullScreen();
}

addEventListener("fullscreenchange", () => document.fullscreenElement || leaveFullScreen());
addEventListener("keydown", ({ key }) => {
  if (key === "Escape" && !document.querySelector("dialog[open]")) leaveFullScreen();
});
