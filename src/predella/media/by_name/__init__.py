"""Giving objects the files that are named after them, and finding files by their name alone.

Nothing here opens a file: the results follow from the paths under `content/media/` and from what
each record claims, so they are the same on every machine and for an earlier commit.
"""
