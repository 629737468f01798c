"""Workbooks, whose sheets hold a table or a matrix."""
