"""From bytes to text: archives, encodings and the limits on size."""
