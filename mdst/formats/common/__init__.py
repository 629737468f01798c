"""What every reader takes, gives and builds with."""
