"""The server: how it starts, and its own routes."""
