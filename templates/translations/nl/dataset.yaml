# The dataset description. A model-made translation.
dataset_description: De collectiegegevens van {publisher}, als linked data volgens het model Linked Art.
dataset_uri: URI
dataset_contact: Contact
dataset_licence: Licentie
dataset_years: Periode
dataset_created: Eerst gepubliceerd
dataset_modified: Laatst gewijzigd
dataset_records: Records
dataset_triples: Triples
dataset_downloads: Downloads
dataset_bytes: bytes
dataset_harvesting: Zo kunt u harvesten
dataset_this: Deze beschrijving in schema.org, DCAT en VoID, voor een datasetregister.
dataset_follow: Neem eerst een download. Lees de feed later vanaf de laatste pagina terug, tot een tijdstip dat u al kent.
dataset_record: Elk record is Linked Art 1.0. Zet .jsonld achter de URI, of lees de kopie in de pagina.
dataset_shapes: De SHACL-shapes waaraan de records zijn getoetst.
download_records: Alle records als Linked Art JSON-LD, één per regel.
download_graph: De hele graaf in CIDOC CRM, als N-Triples.
download_table: De belangrijkste velden van elk object, voor een spreadsheet.
download_edm: Europeana EDM, één XML-bestand per record.
download_feed: De wijzigingen, in IIIF Change Discovery 1.0.
