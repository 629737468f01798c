"""A view put on a stage of a given size. It repeats player/arrange/, and a browser test holds the two together."""
