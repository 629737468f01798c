"""Proofs that no spanning tree has a lower degree: witnesses, leaf blocks and weights."""
