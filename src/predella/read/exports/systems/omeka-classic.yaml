# Omeka Classic: what its API gives for /api/items, /api/files and /api/collections.
# A collection that is not public is left out.
system: Omeka Classic
recognise: "[added][url=*/api/items/*|*/api/files/*|*/api/collections/*]"
folders: [items, files, collections]
records: "[url=*/api/items/*]"
pairs: {in: element_texts, name: element/name, value: text}
links:
  - {records: "[url=*/api/files/*]", key: item/id, on: id, as: files, order: order}
  - {records: "[url=*/api/collections/*]", key: id, on: collection/id, as: collection}
id: id
unlisted_columns: guess  # the elements of item types
columns:
  public: {draft_if: no}
  element_texts/Title: title
  element_texts/Alternative Title: alternative_titles
  element_texts/Identifier: [{field: identifier, unless: address}, {field: same_as, only: address}]
  element_texts/Creator: {field: "makers[1]", unless: address}
  element_texts/Contributor: {note: Contributor, unless: address}
  element_texts/Publisher: {note: Publisher, unless: address}
  element_texts/Date Created: date
  element_texts/Date: {field: date, fallback: true}
  element_texts/Date Issued: {field: date, fallback: true}
  element_texts/Description: description
  element_texts/Abstract: description
  element_texts/Type: {field: types, unless: address}
  element_texts/Original Format: {note: Original format}
  element_texts/Subject: {field: subjects, unless: address}
  tags/name: subjects
  element_texts/Medium: medium
  element_texts/Materials: medium
  element_texts/Physical Dimensions: dimensions
  element_texts/Extent: {field: extent, unless: number}
  element_texts/Format: {note: Format, unless: [media type, address]}
  element_texts/Spatial Coverage: {field: places, unless: [address, exact spot]}
  element_texts/Temporal Coverage: {field: period, unless: address}
  element_texts/Coverage: {note: Coverage, unless: [address, exact spot]}
  element_texts/Language: {field: language, unless: address}
  element_texts/Source: [{note: Source, unless: address}, {field: web_pages, only: address}]
  element_texts/Is Part Of: {note: Part of, unless: address}
  element_texts/Provenance: provenance
  element_texts/Bibliographic Citation: bibliography
  element_texts/Text: {note: Text}
  element_texts/Transcription: {note: Transcription}
  element_texts/Rights: [{field: rights, unless: address}, {field: media.rights, only: licence}]
  element_texts/License: [{field: rights, unless: address}, {field: media.rights, only: licence, fallback: true}]
  element_texts/Rights Holder: {field: media.copyright, unless: address}
  collection/element_texts/Title: collections
  files[mime_type=image/jpeg|image/png|image/gif|image/webp|audio/*|video/*|application/pdf]/file_urls/original: media
  files/file_urls/fullsize: {field: media, fallback: true}
  files/element_texts/Title: media.title
  # The system's own bookkeeping.
  element_texts/Date Modified: ignore
  element_texts/Date Submitted: ignore
  element_texts/Date Accepted: ignore
  element_texts/Date Available: ignore
  element_texts/Mediator: ignore
  added: ignore
  modified: ignore
  featured: ignore
  url: ignore
  owner/*: ignore
  item_type/*: ignore
  tags/*: ignore
  collection/*: ignore
  files/*: ignore
  extended_resources/*: ignore
