# Darwin Core, in an archive or as XML. Only what is listed under columns is published.
# Coordinates, verbatim localities and remarks are not: an exact spot can put a species at risk.
system: Darwin Core
recognise: "[#namespace=http://rs.tdwg.org/dwc/terms/]"
id: [gbifID, occurrenceID, materialEntityID, id, catalogNumber]
unlisted_columns: withhold
move:
  - {to: name, first: true, from: [scientificName, verbatimScientificName, verbatimIdentification]}
  # A locality within a town is a spot, and so is one of which the publisher holds something back.
  - {to: site, from: "[!municipality][!informationWithheld][!dataGeneralizations]/locality"}
  - {to: written_date, from: "[!eventDate][!year]/verbatimEventDate"}
  - {to: timed_date, from: "eventDate[.=*-*-*:*][.!=*/*]"}
  - {to: printed_date, from: "eventDate[.=* * * *:*:* * *]"}  # Tue Apr 01 00:00:00 CET 1930
columns:
  name: scientific_name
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

  recordedBy: {field: found_by, separator: "|"}
  eventDate: find_date.text
  timed_date: {field: find_date.text, fallback: true, pattern: '^([\d-]+)'}
  "[!eventDate][!timed_date]/year": find_date.year
  "[!eventDate][!timed_date][year]/month": find_date.month
  "[!eventDate][!timed_date][year][month]/day": find_date.day
  written_date: {field: find_date.text, fallback: true}
  country: location.country
  "[!country]/countryCode": {field: location.country, fallback: true}
  stateProvince: location.province
  county: {note: County}
  municipality: location.municipality
  island: location.place
  waterBody: {field: location.place, fallback: true}
  site: {field: find_spot, unless: exact spot}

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
  printed_date: ignore
  verbatimEventDate: ignore
  year: ignore
  month: ignore
  day: ignore
  countryCode: ignore
  id: ignore
  type: ignore
  "*ID": ignore
  "*Key": ignore
