"""Formats with a signature of their own."""
