"""One edge a row: edge lists, CSV, and all the guessing about headers and columns."""
