"""The describe stage: Linked Art is read once, into plain views."""
