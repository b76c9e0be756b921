"""Turn a file's bytes into text. Every reader decodes through here."""

from predella.read.decoding.unicode import decode

__all__ = ["decode"]
