"""The paper, one module a procedure. Read layering, aug_dfs, aug_seq_deg_red and improved_mdst, in that order."""
