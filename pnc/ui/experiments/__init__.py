"""The Experiments page. Keep this file empty: a job imports `work`, which needs no Streamlit."""
