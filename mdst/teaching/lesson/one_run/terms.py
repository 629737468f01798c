"""The symbols and special words that these chapters introduce, for the glossary."""

TERMS: dict[str, dict[str, str]] = {}
