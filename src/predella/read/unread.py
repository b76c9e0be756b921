"""A file that no reader takes gets a warning that says what to do with it."""

from collections.abc import Container, Iterable, Iterator

from predella.problems import Problem, nearest, warning
from predella.problems.shell import shell_argument
from predella.project.settings import Project
from predella.read.exports.series import mappings_of
from predella.read.fields.kinds import FOLDERS
from predella.read.files import is_read_me
from predella.read.readers.exports import EXPORT_SUFFIXES
from predella.read.readers.registry import table_readers
from predella.read.tables.mapping import is_mapping

_OTHER_ENTRIES = (
    "site.yaml",
    "redirects.yaml",
    "ledger-seed.json",
    "pages",
    "media",
    "shapes",
    "vocabularies",
    "links.csv",
)


def unread_warnings(
    files: Iterable[str], opened: Container[str], tables: Iterable[str], project: Project
) -> Iterator[Problem]:
    """Warn of the files in the folders of records that are neither opened nor a table's mapping."""
    mappings = {name for table in tables for name in mappings_of(table)}
    for file in files:
        if file in opened or file in mappings:
            continue
        if is_mapping(file):
            hint = "name it after its table, as objects.map.yaml for objects.csv"
        elif is_read_me(file):
            continue
        elif file.lower().endswith(".zip") and project.exports == "all":
            hint = "unpack it: tables go in this folder, and images in content/media/"
        elif table_readers(file, project):
            command = f"predella map {shell_argument(file)}"
            hint = f"if it is a table, `{command}` writes the mapping that has it read"
            if project.exports != "all" and file.lower().endswith(EXPORT_SUFFIXES):
                hint += "; `exports: all` in content/site.yaml has every export read"
        else:
            hint = "records are in YAML, JSON, XML, Turtle or tables; images go in content/media/"
        yield warning("unread-file", "this file was not read", hint).at(file)


def stray_warnings(project: Project) -> Iterator[Problem]:
    """Warn of what lies directly in `content/`, and has no meaning there."""
    known = (*FOLDERS, *_OTHER_ENTRIES)
    for path in sorted(project.content.iterdir()):
        name = path.name
        if name in known or name.startswith(".") or is_read_me(name) or not name.isprintable():
            continue
        meant = nearest(name, known) if path.is_dir() else None
        hint = f"did you mean content/{meant}/?" if meant else "records go in " + ", ".join(FOLDERS)
        yield warning("unread-file", "this was not read", hint).at(f"content/{name}")
