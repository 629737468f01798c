"""What a step shows in each view: which shapes, where, and in what look. Nothing here paints."""
