import streamlit as st

from mdst.ui.server.routes import MAIN_SCRIPT, lifespan, routes

app = st.App(MAIN_SCRIPT, routes=routes(), lifespan=lifespan)
