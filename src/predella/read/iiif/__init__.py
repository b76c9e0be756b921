"""Reads IIIF Presentation 2 and 3: a manifest is an object, and a collection a collection."""
