// The Streamlit component itself. It is sent with every part, so it only waits for main.js.

export default async function (component) {
  if (!window.pncReceive)
    await new Promise((ready) => addEventListener("pnc-ready", ready, { once: true }));
  return window.pncReceive(component);
}
