"""The data structures. They know nothing of the procedures that use them."""
