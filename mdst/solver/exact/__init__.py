"""The exact method, which settles the last gap of one. None of this is the paper's."""
