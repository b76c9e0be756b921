"""Finding the files that could not be read at all, which `--skip-invalid` must not pass over."""

import re
from collections.abc import Sequence

from predella.pipeline.inputs import Inputs
from predella.problems import Problem, Unreadable
from predella.read.files import FileSource, files_in
from predella.read.sheets import is_sheet
from predella.read.sources import is_among_records, is_mapping, main_tables, record_files

# The errors after which nothing more is read of a YAML file.
_OF_A_WHOLE_FILE = ("yaml-syntax", "too-", "unreadable", "not-text", "encoding-")
_YAML_PREAMBLE = re.compile(r"\s*(?:#|%|---\s*$|```|$)")
_YAML_ID = re.compile(r"(?m)^id *:")
_JSON_KEY = re.compile(r'"([^"\n]{1,200})"\s*:')
_JSON_LIST_OF_RECORDS = re.compile(r'"(?:@graph|items|orderedItems|results)"\s*:')
_JSON_RECORD_KEYS = ("@context", "id", "@id", "type", "@type", "_label", "identified_by")


def unreadable_files(inputs: Inputs, problems: Sequence[Problem]) -> list[str]:
    """Return the files whose errors hide an unknown number of records.

    A bad row, or a broken file that holds one record, is not among them: it can be skipped.
    """
    errors = [problem for problem in problems if problem.severity == "error"]
    blamed = sorted({problem.file for problem in errors if _is_of_records(problem.file)})
    if not blamed:
        return []
    project = inputs.project
    # A broken YAML file leaves an entry that stands in for its record.
    broken = {
        problem.file
        for problem in errors
        if problem.code.startswith(_OF_A_WHOLE_FILE) and problem.field is None
    }
    fruitful = {entry.file for entry in inputs.entries}
    files = record_files(project, [])
    file_source = FileSource(set(files), files_in(project.root))
    tables = set(main_tables(files, file_source, project))

    def is_unreadable(file: str) -> bool:
        if (
            is_mapping(file) or file not in file_source.files
        ):  # the latter is a folder, or a bad link
            return True
        if file in tables:
            return file not in fruitful
        if is_sheet(file) or file.lower().endswith(".txt"):
            return False  # a side table: if it cannot be read, the mapping has an error too
        is_yaml = file.lower().endswith((".yaml", ".yml"))
        if file in fruitful and not (is_yaml and file in broken):
            return False
        return not _holds_one_record(file, file_source)

    return list(filter(is_unreadable, blamed))


def _is_of_records(file: str) -> bool:
    """Tell whether this is a folder of records, or anything in one."""
    return is_among_records(file + "/any")


def _holds_one_record(file: str, file_source: FileSource) -> bool:
    """Judge by its outline a file that cannot be parsed. In doubt, it may hold many records."""
    try:
        data = file_source.read(file)
    except Unreadable:
        return False
    text = data.decode("utf-8-sig", "replace")
    if file.lower().endswith((".yaml", ".yml")):
        return "\0" not in text and _is_one_yaml_record(text)
    return file.lower().endswith((".json", ".jsonld")) and _is_one_json_record(text)


def _is_one_yaml_record(text: str) -> bool:
    lines = text.splitlines()
    start = next((n for n, line in enumerate(lines) if not _YAML_PREAMBLE.match(line)), None)
    if start is None:
        return True
    is_list = lines[start].lstrip().startswith(("-", "["))
    has_more_documents = any(line.startswith("---") for line in lines[start:-1])
    has_listed_ids = any(line.startswith("- id:") for line in lines)
    return not (is_list or has_more_documents or has_listed_ids or _YAML_ID.findall(text)[1:])


def _is_one_json_record(text: str) -> bool:
    text = text.lstrip()
    if not text.startswith("{") or "\n{" in text or _JSON_LIST_OF_RECORDS.search(text):
        return False
    first_key = _JSON_KEY.search(text)
    return first_key is None or first_key[1] in _JSON_RECORD_KEYS
