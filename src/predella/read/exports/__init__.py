"""An export of a collection system is a stream of records, which is read as a table.

A format plugs in with a subclass of `reader.ExportReader`, listed in `readers.registry.READERS`
after the readers of Linked Art. It yields each record as a `read.tree` tree with its line:

    {"#name": "mods", "titleInfo": [{"@type": "alternative", "title": "Jug"}], "note": "Chipped"}

An attribute is a key such as `@type`, and the text beside attributes is `#text`. Any other key
that starts with `#` is no column, but a condition can test it. `@lang`, `@xml:lang` or `@language`
gives the language of all that is within. An empty item of a list keeps its place, since repeated
fields that are not grouped pair by position.

`flattening` names each value by its path, such as `titleInfo/title`, and `tables.repeats` keeps
the values of one group together. `paths` has the conditions, as in `titleInfo[@type=uniform]`.

What is known of a system is a mapping in `systems/`, with `system` and `recognise`. A path that a
file lacks is an empty column there. docs/export-mappings.md has the keys.
"""
