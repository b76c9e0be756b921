# A CollectionBuilder table needs no mapping. This one gives the images a statement that Europeana
# accepts, as it refuses the table's "No Copyright - United States".
id: objectid
unlisted_columns: guess
constants:
  europeana_rights: PDM
columns:
  mine: subjects
  depth: {note: Depth in the mine}
