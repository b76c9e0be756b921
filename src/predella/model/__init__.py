"""Linked Art 1.0, the only internal model. Imports no stage."""
