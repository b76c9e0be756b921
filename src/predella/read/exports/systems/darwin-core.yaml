# Darwin Core, in an archive or as XML. Only what is listed under columns is published.
# Coordinates, verbatim localities and remarks are not: an exact spot can put a species at risk.
system: Darwin Core
recognise: "[#namespace=http://rs.tdwg.org/dwc/terms/]"
id: [gbifID, occurrenceID, materialEntityID, id, catalogNumber]
unlisted_columns: withhold
move:
  - to: scientificName_or_verbatim
    first: true
    from: [scientificName, verbatimScientificName, verbatimIdentification]
  # A locality within a town is a spot, and so is one of which the publisher holds something back.
  - {to: locality_outside_towns, from: "[!municipality][!informationWithheld][!dataGeneralizations]/locality"}
  - {to: verbatimEventDate_alone, from: "[!eventDate][!year]/verbatimEventDate"}
  - {to: eventDate_with_time, from: "eventDate[.=*-*-*:*][.!=*/*]"}
  - {to: eventDate_as_printed, from: "eventDate[.=* * * *:*:* * *]"}  # Tue Apr 01 00:00:00 CET 1930
columns:
  scientificName_or_verbatim: scientific_name
  vernacularName: {note: Common name}
  kingdom: taxonomy
  phylum: taxonomy
  class: taxonomy
  order: taxonomy
  family: taxonomy
  genus: taxonomy
  typeStatus: {note: Type status}
  basisOfRecord:
    field: types
    empty: [Occurrence, Unknown]
    values: {PreservedSpecimen: preserved specimen, PRESERVED_SPECIMEN: preserved specimen,
             FossilSpecimen: fossil specimen, FOSSIL_SPECIMEN: fossil specimen,
             LivingSpecimen: living specimen, LIVING_SPECIMEN: living specimen,
             MaterialSample: material sample, MATERIAL_SAMPLE: material sample,
             MaterialCitation: material citation, MATERIAL_CITATION: material citation,
             MaterialEntity: material entity,
             HumanObservation: human observation, HUMAN_OBSERVATION: human observation,
             MachineObservation: machine observation, MACHINE_OBSERVATION: machine observation}
  preparations: {note: Preparation}
  sex: {note: Sex, empty: [unknown, undetermined]}
  lifeStage: {note: Life stage, empty: [unknown, undetermined]}
  individualCount: {note: Number of individuals}
  habitat: {field: habitat, unless: exact spot}
  formation: {note: Formation}
  earliestPeriodOrLowestSystem: period

  catalogNumber: identifier
  otherCatalogNumbers: {field: other_identifiers, separator: "|"}
  recordNumber: {note: "Collector's number"}
  institutionCode: {note: Institution}
  collectionCode: collections
  datasetName: {note: Dataset}

  recordedBy: {field: found_by, separator: ["|", ";"]}
  eventDate: find_date.text
  eventDate_with_time: {field: find_date.text, fallback: true, pattern: '^([\d-]+)'}
  "[!eventDate][!eventDate_with_time]/year": find_date.year
  "[!eventDate][!eventDate_with_time][year]/month": find_date.month
  "[!eventDate][!eventDate_with_time][year][month]/day": find_date.day
  verbatimEventDate_alone: {field: find_date.text, fallback: true}
  country:
    field: location.country
    # A name has letters, and does not say that the place is unknown. The words are model-made.
    pattern: &named '(?i)^.*\b(?:unknown|unbekannt|onbekend|inconnue?|desconocid[oa]|no data|not recorded|no locality)\b|^(.*\pL.*)$|$'
  "[!country]/countryCode": {field: location.country, fallback: true}
  stateProvince: {field: location.province, pattern: *named}
  county: {note: County}
  municipality: {field: location.municipality, pattern: *named}
  island: location.place
  waterBody: {field: location.place, fallback: true}
  locality_outside_towns: {field: find_spot, pattern: *named, unless: exact spot}

  associatedReferences: {field: bibliography, separator: "|"}
  references: {field: web_pages, only: address}
  rightsHolder: {note: Rights holder}
  rights: rights
  license: {field: rights, fallback: true}
  # The Simple Multimedia extension, and Audiovisual Core.
  multimedia/accessURI: {field: media, only: address}
  multimedia[!accessURI]/identifier: {field: media, only: address, fallback: true}
  associatedMedia: {field: media, only: address, separator: ["|", ";"], fallback: true}
  multimedia/format: {field: media.format, only: media type}
  multimedia/title: media.title
  multimedia/license: {field: media.rights, only: licence}
  multimedia/UsageTerms: {field: media.rights, only: licence, fallback: true}
  multimedia/WebStatement: {field: media.rights, only: licence, fallback: true}
  multimedia/rights: {field: media.rights, only: licence, fallback: true}
  multimedia/rightsHolder: media.copyright
  multimedia/Owner: {field: media.copyright, fallback: true}
  multimedia/rights[.=*©*|*copyright*|*(c)*]: {field: media.copyright, fallback: true}
  multimedia/*: ignore
  eventDate_as_printed: ignore
  verbatimEventDate: ignore
  year: ignore
  month: ignore
  day: ignore
  countryCode: ignore
  id: ignore
  type: ignore
  "*ID": ignore
  "*Key": ignore
