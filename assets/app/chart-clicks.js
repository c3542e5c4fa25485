// Reports the mark that is clicked in the Experiments chart. Streamlit's own selection needs two
// taps on a touch screen, then picks the mark of the first, and stops a finger from scrolling.

let send = null;
let chart = null;

function report({ points }) {
  const place = points[0]?.customdata?.[0];
  if (place !== undefined) send?.("place", place);
}

// Only when the chart is touched, since Streamlit may have drawn it anew.
function listen({ target }) {
  chart?.removeListener?.("plotly_click", report);
  chart = target.closest(".st-key-ratios .js-plotly-plot");
  chart?.on?.("plotly_click", report);
}

document.addEventListener("pointerdown", listen, true);

// Streamlit calls this again, with no clean-up between, when a running sweep ends. A click sent
// through the earlier function would go to a fragment that no longer exists.
export default function ({ setTriggerValue }) {
  send = setTriggerValue;
}
