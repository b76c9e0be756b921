"""Moving a project to the newest format: the files to change, and what comes of changing them."""

from predella.editing.upgrading.planning import Upgrade, plan_upgrade, write_files

__all__ = ["Upgrade", "plan_upgrade", "write_files"]
