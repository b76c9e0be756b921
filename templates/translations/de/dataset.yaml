# The dataset description. A model-made translation.
dataset_description: Die Sammlungsdaten von {publisher}, als Linked Data nach dem Modell Linked Art.
dataset_uri: URI
dataset_contact: Kontakt
dataset_licence: Lizenz
dataset_years: Zeitraum
dataset_created: Zuerst veröffentlicht
dataset_modified: Zuletzt geändert
dataset_records: Datensätze
dataset_triples: Tripel
dataset_downloads: Downloads
dataset_bytes: Bytes
dataset_harvesting: Daten abrufen
dataset_this: Diese Beschreibung in schema.org, DCAT und VoID, für ein Datenregister.
dataset_follow: Laden Sie zuerst alles herunter. Lesen Sie den Feed später von der letzten Seite rückwärts, bis zu einem bekannten Zeitpunkt.
dataset_record: Jeder Datensatz ist Linked Art 1.0. Hängen Sie .jsonld an seine URI, oder lesen Sie die Kopie in seiner Seite.
dataset_shapes: Die SHACL-Shapes, mit denen die Datensätze geprüft sind.
download_records: Alle Datensätze als Linked Art JSON-LD, einer je Zeile.
download_graph: Der ganze Graph in CIDOC CRM, als N-Triples.
download_table: Die wichtigsten Felder jedes Objekts, für eine Tabellenkalkulation.
download_edm: Europeana EDM, eine XML-Datei je Datensatz.
download_feed: Die Änderungen, in IIIF Change Discovery 1.0.
