"""Reads the Europeana Data Model in RDF/XML: each ProvidedCHO is an object or a collection."""
