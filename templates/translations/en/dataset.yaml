# The dataset description.
dataset_description: The collection records of {publisher}, as linked data in the Linked Art model.
dataset_uri: URI
dataset_contact: Contact
dataset_licence: Licence
dataset_years: Years covered
dataset_created: First published
dataset_modified: Last changed
dataset_records: Records
dataset_triples: Triples
dataset_downloads: Downloads
dataset_bytes: bytes
dataset_harvesting: How to harvest
dataset_this: This description in schema.org, DCAT and VoID, for a dataset register.
dataset_follow: Take a download first. Later, read the feed backwards from its last page until you reach a time that you have seen.
dataset_record: Each record is Linked Art 1.0. Add .jsonld to its URI, or read the copy embedded in its page.
dataset_shapes: The SHACL shapes that the records are checked against.
download_records: Every record as Linked Art JSON-LD, one on each line.
download_graph: The whole graph in CIDOC CRM, as N-Triples.
download_table: The main fields of each object, for a spreadsheet.
download_edm: Europeana EDM, one XML file for each record.
download_feed: The change feed, in IIIF Change Discovery 1.0.
