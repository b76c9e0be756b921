"""What a project settles for its whole site: its settings, URLs, theme and repository."""
