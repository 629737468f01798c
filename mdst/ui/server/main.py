"""What Streamlit runs for every redraw of every page."""

from mdst.ui.common.shell import show_page

show_page()
