"""From a graph to a checked tree. `solve.py` is the way in, and `paper/` holds the paper and nothing else."""
