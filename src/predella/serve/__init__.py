"""The preview: a server that answers as a production host would, and rebuilds on change."""
