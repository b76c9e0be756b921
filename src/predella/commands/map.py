"""`predella map`."""

import sys
from pathlib import Path

from predella import reporting
from predella.editing import schemas
from predella.editing.blanks import schema_line
from predella.editing.drafting import draft_mapping
from predella.editing.mappings import completed_mapping
from predella.problems import Problem, Refused, has_errors
from predella.project import FORMATS, NEWEST_FORMAT, Notation
from predella.read.fields.kinds import FOLDERS
from predella.read.files import Shelf, files_in
from predella.read.settings import read_project, table_options_of
from predella.read.sheets import may_be_sheet
from predella.read.tables.mapping import mapping_files, sheet_options
from predella.read.tables.planning import guess_table
from predella.read.tables.table import open_sheet, read_mapping


def run(table: Path, update: bool = False) -> int:
    """Write a table's mapping or, with `update`, add the columns that it does not list yet."""
    if not table.is_file() or not may_be_sheet(table.name):
        raise Refused(f"{table} is not a table; name a CSV, TSV, XLSX or ODS file")
    names = [table.with_name(name) for name in mapping_files(table.name)]
    existing = next((name for name in names if name.exists() or name.is_symlink()), None)
    if existing and (not update or existing.is_symlink()):
        hint = "edit it, remove it to start again, or add the new columns with --update"
        raise Refused(f"{existing} is there already; {hint}")
    above = table.resolve().parents
    folder = next((f for f in above if f.name in FOLDERS and f.parent.name == "content"), None)
    kind = FOLDERS[folder.name] if folder else "object"
    project = read_project(folder.parents[1])[0] if folder else None
    notation = project.notation if project else Notation()

    shelf = Shelf({table.name, *([existing.name] if existing else [])}, files_in(table.parent))
    parsed, mapping = read_mapping(table.name, shelf, notation)
    options = table_options_of(parsed, (project or FORMATS[NEWEST_FORMAT]).tables)
    problems: list[Problem] = [*mapping.problems]
    sheet = None
    if not has_errors(problems):
        sheet = open_sheet(
            table.name, shelf, sheet_options(parsed, notation.encoding), kind, problems
        )
    sys.stderr.write(reporting.as_text(problems, table.parent))
    if not sheet:
        return 1
    if existing:
        text = existing.read_bytes().decode("utf-8-sig", "surrogateescape")
        text = completed_mapping(text, sheet, parsed, kind, mapping, options)
    else:
        text = draft_mapping(sheet, guess_table(sheet, kind, options), kind, options)
        if project and (project.root / schemas.FOLDER).is_dir():
            text = schema_line("mapping", above.index(project.root)) + text
    (existing or names[0]).write_bytes(text.encode("utf-8", "surrogateescape"))
    print(
        f"Wrote {existing or names[0]}. Columns marked `ignore` are not published.", file=sys.stderr
    )
    return 0
