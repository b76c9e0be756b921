"""Reading and linking with no site, for tests of many small projects."""

from predella.link.collection import link
from predella.link.documents import resolve_references
from predella.model.entries import index_record
from predella.read.settings import read_project
from predella.read.sources import read_source, record_files, sources_in


def linked_records(root):
    """Each finished record by its path, and the problems of reading and linking."""
    return link_project(root)[1:]


def link_project(root):
    """The collection, and then what `linked_records` gives."""
    project, problems = read_project(root)
    entries = []
    files, of_folders = record_files(project)
    sources, _, of_tables = sources_in(files, project)
    problems += of_folders + of_tables
    for source in sources:
        records, of_files = read_source(source)
        entries += [index_record(record, project.language) for record in records]
        problems += of_files
    problems += [problem for entry in entries for problem in entry.problems]
    collection = link(entries, project)
    records = {
        linked.path: linked for linked in resolve_references(collection.batch(collection.items))
    }
    return collection, records, problems + collection.findings.problems
