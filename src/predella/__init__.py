"""Predella publishes a folder of collection records as a website and a linked dataset.

Start with `build`, `check` or `records`. The other names here are for plugins.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from predella.api import ContentError, build, check, records
    from predella.pipeline import Outcome
    from predella.problems import Problem, Refused, Unreadable, error, warning
    from predella.project.plugins import Plugin
    from predella.project.settings import in_language
    from predella.read.readers.interface import Reader, SourceFile
    from predella.write.outputs.interface import DownloadFile, Output

__all__ = [
    "ContentError",
    "DownloadFile",
    "Outcome",
    "Output",
    "Plugin",
    "Problem",
    "Reader",
    "Refused",
    "SourceFile",
    "Unreadable",
    "build",
    "check",
    "error",
    "in_language",
    "records",
    "warning",
]

_NAMES_IN = {
    "api": ("ContentError", "build", "check", "records"),
    "pipeline": ("Outcome",),
    "problems": ("Problem", "Refused", "Unreadable", "error", "warning"),
    "project.plugins": ("Plugin",),
    "project.settings": ("in_language",),
    "read.readers.interface": ("Reader", "SourceFile"),
    "write.outputs.interface": ("DownloadFile", "Output"),
}

if not TYPE_CHECKING:  # or a type checker would accept any name

    def __getattr__(name: str) -> Any:
        """Import a name when it is first used, so that `predella --help` stays quick."""
        for module, names in _NAMES_IN.items():
            if name in names:
                return getattr(import_module(f"predella.{module}"), name)
        raise AttributeError(f"module 'predella' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
