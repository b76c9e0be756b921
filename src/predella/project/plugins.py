"""Plugins are installed packages that add readers, outputs, checks and template filters.

A project turns one on by naming it under `plugins:`. No code is loaded from the project's own
files, so that it stays safe to build a stranger's pull request.
"""

import os
import site
import sys
import traceback
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from predella.problems import Fault, PluginFailure, error
from predella.project.settings import SETTINGS_FILE, Project

if TYPE_CHECKING:
    from importlib.metadata import EntryPoint

ENTRY_POINT_GROUP = "predella.plugins"
_loaded_versions: dict[str, str] = {}  # by name, for the messages of this process

Check = Callable[[dict[str, Any]], Iterable[Fault] | None]


@dataclass(frozen=True)
class Plugin:
    """A plugin lists what it adds. An entry point of the group `predella.plugins` names it."""

    readers: Sequence[Any] = ()  # each a `Reader`
    outputs: Sequence[Any] = ()  # each an `Output`
    checks: Sequence[Check] = ()  # each is given a record's finished Linked Art document
    filters: Mapping[str, Callable[..., Any]] = field(default_factory=dict)  # for templates


@contextmanager
def blamed_on(name: str, file: str = SETTINGS_FILE, line: int = 1) -> Iterator[None]:
    """Turn any exception into a `PluginFailure` that names this plugin, at the place given."""
    try:
        yield
    except PluginFailure:
        raise
    except (Exception, SystemExit) as exception:
        raise PluginFailure(_failure_of(name, exception).at(file, line)) from exception


def _failure_of(name: str, exception: BaseException) -> Fault:
    plugin = f"{name} {_loaded_versions.get(name, '')}".strip()
    reason = " ".join(f"{type(exception).__name__}: {exception}".split()).removesuffix(":")
    frame = traceback.extract_tb(exception.__traceback__)[-1]
    hint = f"remove {name} from plugins in site.yaml, or tell its author"
    if frame.filename != __file__:
        hint += f" that it failed at line {frame.lineno} of {Path(frame.filename).name}"
    return error("plugin-failed", f"the plugin {plugin} failed: {reason}", hint)


def plugins_of(project: Project) -> list[tuple[str, Plugin]]:
    """Return the project's plugins with their names. Each is loaded when a process first asks."""
    return [(name, load_plugin(name, version, project.root)) for name, version in project.plugins]


def installed_versions(root: Path) -> dict[str, str]:
    """Return the version of each plugin that the project in `root` may name. None is loaded."""
    with _without_own_files(root):
        return {name: version for name, (version, _) in _installed().items()}


@cache
def load_plugin(name: str, version: str, root: Path) -> Plugin:
    """Import one plugin, or raise `PluginFailure`."""
    _loaded_versions[name] = version
    with _without_own_files(root), blamed_on(name):
        found, entry_point = _installed().get(name, ("", None))
        if entry_point is None or found != version:
            raise ImportError(f"version {version} is not installed for every worker")
        plugin = entry_point.load()
        if not isinstance(plugin, Plugin):
            raise TypeError(f"{entry_point.value} is not a predella.Plugin")
        return plugin


def _installed() -> dict[str, tuple[str, "EntryPoint"]]:
    from importlib.metadata import entry_points  # slow to import, and most projects need none

    found: dict[str, tuple[str, EntryPoint]] = {}
    for entry_point in entry_points(group=ENTRY_POINT_GROUP):
        if entry_point.dist:
            found.setdefault(entry_point.name, (entry_point.dist.version, entry_point))
    return found


@contextmanager
def _without_own_files(root: Path) -> Iterator[None]:
    """Take the project and the current folder off the import path for a while.

    A notebook has the current folder there. The running Python's own packages stay, since its
    virtual environment may lie inside the project.
    """
    packages = {_real(path) for path in (*site.getsitepackages(), site.getusersitepackages())}
    packages.add(_real(os.__file__).parent)

    def is_foreign(folder: Path) -> bool:
        if any(folder.is_relative_to(path) for path in packages):
            return True
        return folder != Path.cwd() and not folder.is_relative_to(root)

    before = sys.path
    sys.path = [entry for entry in before if is_foreign(_real(entry))]
    try:
        yield
    finally:
        sys.path = before


def _real(path: str) -> Path:
    return Path(os.path.realpath(path))
