// Reports the mark that is clicked in the Experiments chart. Streamlit's own selection needs two
// taps on a touch screen, then picks the mark of the first, and stops a finger from scrolling.

export default function ({ setTriggerValue }) {
  const report = ({ points }) => {
    const place = points[0]?.customdata?.[0];
    if (place !== undefined) setTriggerValue("place", place);
  };
  let chart = null;
  const release = () => chart?.removeListener?.("plotly_click", report);
  // Only when the chart is touched, since Streamlit may have drawn it anew.
  const listen = ({ target }) => {
    release();
    chart = target.closest(".st-key-ratios .js-plotly-plot");
    chart?.on?.("plotly_click", report);
  };
  document.addEventListener("pointerdown", listen, true);
  return () => {
    document.removeEventListener("pointerdown", listen, true);
    release();
  };
}
