# The dataset description. A model-made translation.
dataset_description: Los registros de la colección de {publisher}, como datos enlazados según el modelo Linked Art.
dataset_uri: URI
dataset_contact: Contacto
dataset_licence: Licencia
dataset_years: Periodo
dataset_created: Primera publicación
dataset_modified: Último cambio
dataset_records: Registros
dataset_triples: Tripletas
dataset_downloads: Descargas
dataset_bytes: bytes
dataset_harvesting: Cómo recolectar
dataset_this: Esta descripción en schema.org, DCAT y VoID, para un catálogo de datos.
dataset_follow: Descargue primero el conjunto. Después, lea el canal hacia atrás desde su última página, hasta una fecha ya vista.
dataset_record: Cada registro es Linked Art 1.0. Añada .jsonld a su URI, o lea la copia incluida en su página.
dataset_shapes: Las formas SHACL con las que se comprueban los registros.
download_records: Todos los registros en Linked Art JSON-LD, uno por línea.
download_graph: El grafo completo en CIDOC CRM, como N-Triples.
download_table: Los campos principales de cada objeto, para una hoja de cálculo.
download_edm: Europeana EDM, un archivo XML por registro.
download_feed: El canal de cambios, en IIIF Change Discovery 1.0.
