"""Keeps a visitor's work in their own browser, and brings it back into a new session."""
