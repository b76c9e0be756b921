"""When each record was created, changed and withdrawn, from the git history."""

from predella.history.changes import Change, History, history_of

__all__ = ["Change", "History", "history_of"]
