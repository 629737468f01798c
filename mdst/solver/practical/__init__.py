"""The default method: our schedule over the paper's AugSeqDegRed, and the local search that finishes it."""
