"""Play, the first page. `streamlit run` also finds the server here."""

import streamlit as st
from starlette.middleware import Middleware

from pnc.app import frame, serving

if __name__ == "__main__":
    frame.show("play")
else:
    app = st.App(__file__, middleware=[Middleware(serving.routes)], lifespan=serving.lifespan)
