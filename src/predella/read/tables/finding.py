"""Which of the files in the folders of records are tables."""

from collections.abc import Sequence
from functools import partial
from pathlib import PurePosixPath

from predella.problems import Unreadable
from predella.project.settings import Project
from predella.read.fields.kinds import FOLDERS
from predella.read.files import FileSource
from predella.read.sheets import holds_table, is_sheet, may_be_sheet
from predella.read.tables import lookup
from predella.read.tables.mapping import mapping_files


def tables_among(files: Sequence[str], file_source: FileSource, project: Project) -> list[str]:
    """Return the files that are tables by their names, and the `.txt` files that hold one."""
    candidates = [file for file in files if may_be_sheet(file)]
    # objects.map.yaml is the mapping of objects.csv, and says nothing of an objects.txt beside it.
    taken = {mapping_files(file)[0] for file in candidates if is_sheet(file)}
    return [
        file
        for file in candidates
        if is_sheet(file) or _is_text_table(file, taken, file_source, project)
    ]


def is_read_me(file: str) -> bool:
    """Tell whether a file is a note to the people who work on the project."""
    return PurePosixPath(file).stem.upper() in ("README", "LICENSE", "LICENCE")


def _is_text_table(file: str, taken: set[str], file_source: FileSource, project: Project) -> bool:
    if any(name in file_source.files and name not in taken for name in mapping_files(file)):
        return True
    if project.tables.column_guessing == "names" or is_read_me(file):
        return False
    try:
        data = file_source.read(file)
    except Unreadable:
        return True  # opening it as a table reports why
    return holds_table(data, partial(lookup.is_known, kind=FOLDERS[file.split("/")[1]]))
