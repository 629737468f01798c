"""How what a visitor does reaches Python: once, and in order. docs/architecture.md has the design."""
