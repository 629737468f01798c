"""What work is done on: an upload, a recipe, or a graph that has been read."""
