"""Writes Europeana's data model, and tells which records it accepts and how it grades them."""
