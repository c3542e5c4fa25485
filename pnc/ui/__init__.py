"""All the Streamlit code: the page frame, session state, the bridge to the browser, and panels."""
