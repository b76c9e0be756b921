# Omeka S: what its API gives for /api/items, /api/media and /api/item_sets.
# A value, a media record or an item set that is not public is left out.
system: Omeka S
recognise: "[o:id][@type=o:Item|o:Media|o:ItemSet]"
folders: [items, media, item_sets]
records: "[@type=o:Item][@type!=foaf:Person|foaf:Organization|foaf:Group|foaf:Agent|dcterms:Agent|dcterms:Location|skos:Concept|schema:Person|schema:Organization|schema:Place]"
links:
  - {records: "[@type=o:Media]", key: "o:id", on: "o:media/o:id", as: media}
  - {records: "[@type=o:ItemSet]", key: "o:id", on: "o:item_set/o:id", as: item_sets}
text_keys: ["o:label", display_title]
id: "o:id"
unlisted_columns: guess  # the properties of other vocabularies
columns:
  o:is_public: {draft_if: no}
  dcterms:title: title
  "[!dcterms:title]/o:title": {field: title, fallback: true}
  dcterms:alternative: alternative_titles
  dcterms:identifier: [{field: identifier, unless: address}, {field: same_as, only: address}]
  dcterms:creator: {field: "makers[1]", unless: address}
  dcterms:creator/@id: {field: "makers[1].same_as", pattern: '^(.*(?:viaf|getty|wikidata|loc\.gov|d-nb|idref).*)|$'}
  dcterms:contributor: {note: Contributor, unless: address}
  dcterms:publisher: {note: Publisher, unless: address}
  dcterms:created: date
  dcterms:date: {field: date, fallback: true}
  dcterms:issued: {field: date, fallback: true}
  dcterms:description: description
  dcterms:abstract: description
  dcterms:type: {field: types, unless: address}
  dcterms:subject: {field: subjects, unless: address}
  dcterms:medium: {field: medium, unless: address}
  dcterms:extent: {field: extent, unless: number}
  dcterms:format: {note: Format, unless: [media type, address]}
  dcterms:spatial: {field: places, unless: [address, exact spot]}
  dcterms:temporal: {field: period, unless: address}
  dcterms:coverage: {note: Coverage, unless: [address, exact spot]}
  dcterms:language: {field: language, unless: address}
  dcterms:source: [{note: Source, unless: address}, {field: web_pages, only: address}]
  dcterms:isPartOf[.=http*manifest*]: iiif_manifest
  dcterms:isPartOf: {note: Part of, unless: address}
  dcterms:provenance: provenance
  dcterms:bibliographicCitation: bibliography
  dcterms:rights: [{field: rights, unless: address}, {field: media.rights, only: licence}]
  dcterms:rights/@id: {field: media.rights, only: licence, fallback: true}
  dcterms:license: [{field: rights, unless: address}, {field: media.rights, only: licence, fallback: true}]
  dcterms:license/@id: {field: media.rights, only: licence, fallback: true}
  dcterms:rightsHolder: {field: media.copyright, unless: address}
  item_sets/o:title: collections
  media[o:media_type=image/jpeg|image/png|image/gif|image/webp|audio/*|video/*|application/pdf]/o:original_url: media
  media/o:thumbnail_urls/large: {field: media, fallback: true}
  "[!media]/thumbnail_display_urls/large": {field: media, fallback: true}
  media/dcterms:title: media.title
  media/o:alt_text: media.alt
  # The system's own bookkeeping.
  dcterms:modified: ignore
  dcterms:dateSubmitted: ignore
  dcterms:dateAccepted: ignore
  dcterms:available: ignore
  dcterms:mediator: ignore
  "o:*": ignore
  "o-*": ignore
  "@*": ignore
  "*/*": ignore
