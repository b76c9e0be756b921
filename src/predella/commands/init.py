"""`predella init`. In a project that exists it adds what is missing, and renews the schemas."""

import sys
from pathlib import Path

from predella.editing import origin, schemas, starting
from predella.problems import Refused
from predella.problems.shell import shell_argument
from predella.project.settings import SETTINGS_FILE
from predella.read.settings import read_project


def run(root: Path, host: str | None, source: str | None) -> int:
    """Write the files that a project lacks, and return the exit status."""
    if root.exists() and not root.is_dir():
        raise Refused(f"{root} is a file; name a folder for the project")
    is_new = not (root / SETTINGS_FILE).exists()
    files = (starting.content_files(host) if is_new else {}) | schemas.schema_files()
    project = read_project(root)[0] if host and not is_new else None
    notes = []
    if host and host in starting.WITH_WORKFLOW:
        source = source or origin.own_source()
        if not source:
            raise Refused("say with --source where the host can install Predella from")
        has_ledger = is_new or (project is not None and project.history == "ledger")
        files |= starting.host_files(host, origin.requirement(source), needs_history=not has_ledger)
        if origin.is_on_this_machine(source):
            notes.append(
                f"requirements.txt names {source}, which a host cannot reach;"
                " write an address such as git+https://… there before you push"
            )
    elif source:
        raise Refused("--source needs --host " + ", ".join(starting.WITH_WORKFLOW))
    for name, text in files.items():
        path = root / name
        is_renewed = name.startswith(schemas.FOLDER) and not path.is_symlink()
        if not path.resolve().is_relative_to(root.resolve()):
            notes.append(f"{name} was not written, as a link leads it out of the project")
        elif is_renewed or not path.exists():
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, "utf-8", newline="\n")
        elif name in starting.WITH_BUILD_COMMAND and b"--previous" not in path.read_bytes():
            notes.append(
                f"{name} is left as it is, but it lacks --previous, so no build continues from the"
                " published site; delete it and run this command again"
            )
        elif path.read_bytes() != text.encode():
            notes.append(f"{name} was there already, and is left as it is")
    if project and project.host != host:
        notes.append(f"write `host: {host}` in {SETTINGS_FILE}")
    if host and host not in starting.WITH_WORKFLOW:
        notes.append(
            "the folder that the server shows is also the previous site, so publish with:"
            " predella build --out FOLDER --previous FOLDER"
        )
    for note in notes:
        print(f"note: {note}", file=sys.stderr)
    done = "Started a project" if is_new else "Added what was missing to the project"
    print(f"{done} in {root}. Preview it with:", file=sys.stderr)
    print(f"  predella serve {shell_argument(str(root))}", file=sys.stderr)
    return 0
