"""What the readers of collection systems' exports have in common."""

from predella.read.files import is_read_me
from predella.read.readers.interface import SourceFile

# An export's content tells its format, whichever of these it ends in.
EXPORT_SUFFIXES = (".xml", ".rdf", ".lido", ".json", ".jsonld", ".jsonl", ".ndjson", ".txt")


def may_be_export(file: SourceFile) -> bool:
    """Tell whether a file without a mapping may be claimed as an export."""
    return not is_read_me(file.name) and (not file.project or file.project.exports == "all")
