"""Europeana's data model: what it accepts, each record in its XML, and how it grades them."""
