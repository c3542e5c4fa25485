"""Showing a plotly figure."""

from typing import Any

import streamlit as st

CONFIG = {
    "displaylogo": False,
    "modeBarButtons": [["toImage"]],
    "toImageButtonOptions": {"filename": "pnc", "scale": 3},
}


def chart(figure: Any, key: str, **options: Any) -> Any:
    return st.plotly_chart(figure, key=key, config=CONFIG, **options)
