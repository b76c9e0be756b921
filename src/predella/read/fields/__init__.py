"""Declares the keys of records: each one's value, help, Linked Art and part in the outputs."""
