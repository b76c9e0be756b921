# Dublin Core, simple or qualified, bare or from OAI-PMH.
system: Dublin Core
recognise:
  - "[#namespace=http://purl.org/dc/*]"
  - "[#name=dc|qualifieddc|dublin_core|dublincore|dim|dc-record|oai_dc]"
id: [oai_identifier, "@about[.]", "identifier.uri[.]", "identifier[.!=http*]", "identifier[.]", "@id",
     record_file]
unlisted_columns: withhold
move:
  # A record has one date. Repositories add the day or the moment of uploading, which is not it.
  - to: created_or_date
    first: true
    from:
      - created[.!=*-*-*T*:*]
      - date.created[.!=*-*-*T*:*]
      - date[.!=*-*-*T*:*|20*-*-*]
      - issued[.!=*-*-*T*:*]
      - date.issued[.!=*-*-*T*:*]
      - date[.!=*-*-*T*:*]
  - {to: created_or_date_at_midnight, first: true, from: "[!created_or_date]/created[.=*-*-*T*:00:00*]"}
  - {to: created_or_date_at_midnight, first: true, from: "[!created_or_date][!created_or_date_at_midnight]/date[.=*-*-*T*:00:00*]"}
  - {to: format_with_sizes, from: "format[.=* cm*|* mm*|* in.*|* inches*|*0cm*|*5cm*]"}
columns:
  title: title
  alternative: alternative_titles
  title.alternative: alternative_titles
  creator: {field: "makers[1]", separator: ";"}
  contributor.author: makers[2]
  # A contributor may as well be the library that scanned the item, so is no maker.
  contributor: {note: Contributor, join: "; "}
  publisher: {note: Publisher, join: "; "}

  created_or_date: {field: date, empty: [unknown, undated, n.d., nd]}
  created_or_date_at_midnight:  # 1 January stands for the year
    {field: date, pattern: '^(\d{4}(?:-(?:0[2-9]|1\d|01-[1-3]\d|01-0[2-9])[-\d]*)?)'}

  description[.!=http*]: description
  abstract: description
  description.abstract: description
  tableOfContents: {note: Contents}
  subject: {field: subjects, separator: ";", unless: address}
  subject.*: {field: subjects, unless: [address, code]}
  coverage: {field: subjects, separator: ";", unless: [address, exact spot]}
  spatial: &place {field: places, separator: ";", unless: [address, exact spot]}
  coverage.spatial: *place
  temporal: period
  coverage.temporal: period
  type:
    field: types
    separator: ";"
    unless: address
    empty: [PhysicalObject, Physical Object, original, cultural]
    values: {Image: image, Text: text, Sound: sound, StillImage: still image,
             MovingImage: moving image, InteractiveResource: interactive resource}
  format[.=* dpi*|* ppi*|*jpeg*|*jpg*|tiff|tiff *|tiff;*|*jp2*|*pdf*]: ignore  # of the scan
  format: {field: medium, unless: [media type, number, address]}
  format_with_sizes: dimensions
  medium: {field: medium, unless: [media type, address]}
  format.medium: {field: medium, unless: media type}
  extent[.=*cm*|*mm*|* in.*|* inches*]: dimensions
  extent[.!=*cm*|*mm*|* in.*|* inches*]: extent
  format.extent: extent
  language: &language {field: language, separator: ";", unless: address, empty: [und, zxx]}
  language.iso: *language
  isPartOf: {field: collections, unless: address}
  relation.ispartof: {field: collections, unless: address}
  source: {note: Source, unless: [address, storage place, code], join: "; "}
  bibliographicCitation: bibliography

  identifier[.!=http*|oai:*|urn:*|info:*|ark:*]: {field: identifier, unless: media file}
  identifier[.=http*][.!=*.jpg|*.jpeg|*.png|*.gif|*/getthumbnail/*]: web_pages
  identifier.uri: {field: web_pages, only: address}
  isShownAt: {field: web_pages, only: address}
  isShownBy: {field: media, only: address}
  identifier[.=http*.jpg|http*.jpeg|http*.png|http*.gif|http*/getthumbnail/*]: {field: media, fallback: true}
  hasFormat[.=http*.jpg|http*.jpeg|http*.png]: {field: media, fallback: true}
  relation[.=http*.jpg|http*.jpeg|http*.png]: {field: media, fallback: true}
  description[.=http*.jpg|http*.jpeg|http*.png]: {field: media, fallback: true}
  thumbnail: {field: media, only: address, fallback: true}
  preview: {field: media, only: address, fallback: true}

  rights[.!=http*]: rights
  rights[.=http*]: {field: media.rights, only: licence}
  rights/@resource: {field: media.rights, only: licence, fallback: true}
  rights.uri: {field: media.rights, only: licence, fallback: true}
  license: {field: media.rights, only: licence, fallback: true}
  license/@resource: {field: media.rights, only: licence, fallback: true}
  accessRights: {field: rights, unless: address}
  rightsHolder: {note: Rights holder, unless: address}
  date: ignore  # any further one, such as the day of scanning
  oai_identifier: ignore
  record_file: ignore
  "*@*": ignore
