# The dataset description. A model-made translation.
dataset_description: Les notices des collections de {publisher}, en données liées selon le modèle Linked Art.
dataset_uri: URI
dataset_contact: Contact
dataset_licence: Licence
dataset_years: Période couverte
dataset_created: Première publication
dataset_modified: Dernière modification
dataset_records: Notices
dataset_triples: Triplets
dataset_downloads: Téléchargements
dataset_bytes: octets
dataset_harvesting: Comment moissonner
dataset_this: Cette description en schema.org, DCAT et VoID, pour un registre de données.
dataset_follow: Téléchargez d’abord l’ensemble. Lisez ensuite le flux à rebours depuis sa dernière page, jusqu’à une date déjà vue.
dataset_record: Chaque notice est en Linked Art 1.0. Ajoutez .jsonld à son URI, ou lisez la copie incluse dans sa page.
dataset_shapes: Les formes SHACL selon lesquelles les notices sont vérifiées.
download_records: Toutes les notices en Linked Art JSON-LD, une par ligne.
download_graph: Le graphe entier en CIDOC CRM, au format N-Triples.
download_table: Les principaux champs de chaque objet, pour un tableur.
download_edm: Europeana EDM, un fichier XML par notice.
download_feed: Le flux des modifications, en IIIF Change Discovery 1.0.
