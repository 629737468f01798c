"""First guesses at how long work takes. Only the order of jobs depends on them."""

ITEMS_A_SECOND = 200_000  # vertices and edges, read, solved and made into frames
LEAST_SECONDS = 0.1  # of any work that goes to a worker
