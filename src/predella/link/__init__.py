"""The link stage: URIs for records, targets for references, and records for plain names.

Documents stay packed while the main process works on a small summary of each (`entries`).
Workers then finish them (`documents`) with the answers that concern them.
"""
