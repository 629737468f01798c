"""A step as primitives that any output can write."""
