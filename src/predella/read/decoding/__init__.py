"""The one place where a file's bytes become text."""

from predella.read.decoding.unicode import decode

__all__ = ["decode"]
