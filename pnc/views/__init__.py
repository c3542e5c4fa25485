"""What is shown, free of Streamlit: the stage's data, narration, charts and the offline player."""
