"""What the work is: one module a kind, each meeting `protocol.Work`."""
