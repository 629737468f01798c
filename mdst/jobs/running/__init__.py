"""How work is run: the queue, the worker processes and their owners. It knows nothing of what the work is."""
