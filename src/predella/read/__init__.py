"""The read stage: files in, Linked Art records out."""
