"""Reading, solving and measuring for the app, in the background. No Streamlit here, so a worker starts fast."""
