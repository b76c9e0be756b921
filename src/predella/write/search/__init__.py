"""Builds the static index that search.html reads. docs/search.md describes its format."""

from predella.write.search.chunks import IndexPart, index_chunk
from predella.write.search.documents import SearchDocument
from predella.write.search.files import index_files

__all__ = ["IndexPart", "SearchDocument", "index_chunk", "index_files"]
