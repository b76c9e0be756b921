"""Finding the files that could not be read at all, which `--skip-invalid` must not pass over."""

from collections.abc import Sequence

from predella.problems import Problem
from predella.read.files import FileSource, files_in
from predella.read.readers.registry import choose_readers, source_file
from predella.read.sources import holds_one_record, is_among_records, pieces_of, record_files
from predella.read.stage import Content
from predella.read.tables.finding import joined_tables, tables_of
from predella.read.tables.mapping import is_mapping
from predella.vocabularies.links import LINKS_FILE, VOCABULARIES_FOLDER


def unreadable_files(content: Content, problems: Sequence[Problem]) -> list[str]:
    """Return the files whose errors hide an unknown number of records.

    A bad row, or a broken file that holds one record, is not among them: it can be skipped.
    """
    errors = [problem for problem in problems if problem.severity == "error"]
    blamed = sorted({problem.file for problem in errors if _is_of_records(problem.file)})
    # Without its links, a site would lose records and redirects.
    of_links = (LINKS_FILE, VOCABULARIES_FOLDER)
    linking = sorted({problem.file for problem in errors if problem.file.startswith(of_links)})
    if not blamed:
        return linking
    project = content.project
    fruitful = {entry.file for entry in content.entries}
    beyond_records = {
        problem.file for problem in errors if not problem.record and not problem.field
    }
    files, _ = record_files(project)
    file_source = FileSource(set(files), files_in(project.root))
    readers = choose_readers(files, file_source, project)
    joined = joined_tables(tables_of(readers, file_source, project), file_source, project)

    def is_unreadable(file: str) -> bool:
        if is_mapping(file) or file not in file_source.files:  # a folder, or a bad link
            return True
        if file in joined:
            return False  # if it cannot be read, the mapping has an error too
        reader = readers.get(file)
        if reader is None:
            return True
        if file not in fruitful:
            return not holds_one_record(reader, source_file(file, file_source.read, project))
        # One piece of a large file may be broken, while the others give their records.
        return file in beyond_records and bool(pieces_of(file, reader, file_source.read, project))

    return [*filter(is_unreadable, blamed), *linking]


def _is_of_records(file: str) -> bool:
    """Tell whether this is a folder of records, or anything in one."""
    return is_among_records(file + "/any")
