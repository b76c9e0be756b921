"""Predella publishes a folder of collection records as a website and a linked dataset."""
