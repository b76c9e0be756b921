"""Proposing what a collection's names mean, from local vocabularies and from services."""
