"""Ids that come from the names of files.

Unicode can write й or é as one character (NFC) or as two (NFD). Which of them a file's name has
depends on the system that made it, and no one can see the difference.
"""

from pathlib import PurePosixPath
from unicodedata import normalize

from predella.project.urls import slug_of


def id_of_file(file: str) -> str:
    """Return a file's name without its extension, in NFC as all other text is."""
    return normalize("NFC", PurePosixPath(file).stem)


def former_slugs(id: str) -> list[str]:
    """Return the slug that a file's name once gave in NFD, if that is another."""
    if id.isascii():
        return []
    slug = slug_of(normalize("NFD", id))
    return [] if slug == slug_of(id) else [slug]
