"""The stages in order: read, link, validate, describe, write, publish."""

from predella.pipeline.options import BuildOptions, Outcome
from predella.pipeline.run import assess, build, check

__all__ = ["BuildOptions", "Outcome", "assess", "build", "check"]
