"""Making a project's workflows continue from the ledger of the published site."""

import re
from pathlib import Path

_FILES = (".github/workflows/*.yml", ".github/workflows/*.yaml", ".gitlab-ci.yml", "netlify.toml")
# A command on one line that is no comment, and has no --previous yet.
_COMMAND = re.compile(
    r"^(?!.*--previous)(?!\s*-?\s*name:)([^#\n]*?\bpredella (?:build|check))\b(?!.*\\\r?$)",
    re.MULTILINE,
)


def upgraded_workflows(root: Path) -> dict[str, str]:
    """Return the new text of each host's file in which `build` or `check` lacks `--previous`."""
    files = {}
    for file in sorted(file for pattern in _FILES for file in root.glob(pattern)):
        if file.resolve() != file or not file.is_file():
            continue
        try:
            text, count = _COMMAND.subn(r"\1 --previous base_url", file.read_bytes().decode())
        except UnicodeDecodeError:
            continue
        if count:
            files[file.relative_to(root).as_posix()] = text
    return files
