"""What a site has published before: its ledger, and the changes since."""

from predella.history.stage import History, history_of

__all__ = ["History", "history_of"]
