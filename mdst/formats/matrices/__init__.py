"""Adjacency and two-mode matrices."""
