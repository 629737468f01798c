"""All that leans on parts of Streamlit which it does not promise to keep. pyproject.toml bounds its version."""
