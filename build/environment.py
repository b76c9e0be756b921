"""The virtual environment of a checkout. Standard library only, as nothing is installed yet."""

import compileall
import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
FOLDER = ROOT / ".venv"
PYTHON = FOLDER / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def run(*command: object) -> int:
    """Run a command at the top of the checkout, and return its exit status."""
    return subprocess.call([str(part) for part in command], cwd=ROOT)


def prepare(extra: str = "") -> None:
    """Install the checkout with this extra, unless the same versions are there already."""
    if sys.version_info < (3, 11):  # noqa: UP036 (this runs before anything checks the version)
        sys.exit("Predella needs Python 3.11 or newer.")
    # As pip does, but not for an editable install. Each start would take a second longer wherever
    # PYTHONDONTWRITEBYTECODE is set.
    compileall.compile_dir(ROOT / "src", quiet=2)
    wanted = b"".join((ROOT / name).read_bytes() for name in ("pyproject.toml", "constraints.txt"))
    digest = hashlib.sha256(wanted + f"{ROOT} {sys.version}".encode()).hexdigest()[:16]
    stamp = FOLDER / f"installed-{digest}-{extra}"
    if PYTHON.exists() and stamp.exists():
        return
    print(f"Installing Predella into {FOLDER.name}/ ...", file=sys.stderr)
    is_current = PYTHON.exists() and any(FOLDER.glob(f"installed-{digest}-*"))
    venv.create(FOLDER, with_pip=True, clear=not is_current, symlinks=os.name != "nt")
    options = ("--quiet", "--disable-pip-version-check", "--constraint", "constraints.txt")
    requirement = f".[{extra}]" if extra else "."
    if run(PYTHON, "-m", "pip", "install", *options, "--editable", requirement):
        sys.exit("The installation failed: see pip's message above.")
    stamp.touch()
