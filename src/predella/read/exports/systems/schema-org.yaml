# schema.org in JSON-LD: works, alone, in a list or in a graph.
system: schema.org
recognise: "[#vocabulary=schema.org]"
# The people, places and files of a graph are read as parts of the works that refer to them.
records:
  - "[@type=CreativeWork|VisualArtwork|Painting|Drawing|Sculpture|Photograph|Poster|Map|Manuscript|Book|ArchiveComponent|SheetMusic|CoverArt|Atlas|Movie|MusicRecording|MusicComposition|Periodical|PublicationIssue|Article|Message|Product|IndividualProduct|Vehicle|Thing]"
  - "[@type=ImageObject|VideoObject|AudioObject|3DModel][name][!#is_cited]"
text_keys: [name, value, contentUrl, url]
id: ["@id", identifier, url]
unlisted_columns: withhold
columns:
  name: title
  headline: {field: title, fallback: true}
  alternateName: alternative_titles
  identifier: [{field: identifier, unless: address}, {field: same_as, only: address}]
  description: description
  abstract: description
  creator: {field: "makers[1]", unless: address}
  creator/creator: {field: "makers[1]", unless: address, fallback: true}
  creator/roleName: {field: "makers[1].role", unless: address}
  creator/@type[.=Person|Organization]: {field: "makers[1].kind", values: {Person: person, Organization: group}}
  creator/birthDate: makers[1].birth_date
  creator/deathDate: makers[1].death_date
  creator/nationality: {field: "makers[1].nationalities", unless: address}
  creator/sameAs: {field: "makers[1].same_as", only: address}
  "[!creator]/artist": {field: "makers[2]", unless: address}
  artist/birthDate: makers[2].birth_date
  artist/deathDate: makers[2].death_date
  artist/sameAs: {field: "makers[2].same_as", only: address}
  "[!creator][!artist]/author": {field: "makers[3]", unless: address}
  manufacturer: {field: "makers[4]", unless: address, with: {role: manufacturer}}
  contributor: {note: Contributor, unless: address}
  dateCreated: date
  productionDate: {field: date, fallback: true}
  temporal: {field: period, unless: address}
  locationCreated: {field: made_in, unless: address}
  countryOfOrigin: {field: made_in, unless: address, fallback: true}
  artform: {field: types, unless: address}
  additionalType: {field: types, unless: address}
  "@type[.=Painting|Drawing|Sculpture|Photograph|Poster|Map|Manuscript|Book]": {field: types, fallback: true}
  genre: {field: genres, unless: address}
  artMedium: {field: medium, unless: address}
  material: {field: materials, unless: address}
  artworkSurface: {field: materials, unless: address}
  artEdition: edition
  height: dimensions[1].height
  height/unitText: dimensions[1].unit
  height/unitCode: {field: "dimensions[1].unit", fallback: true, values: {CMT: cm, MMT: mm, MTR: m, INH: in, FOT: ft}}
  width: dimensions[2].width
  width/unitText: dimensions[2].unit
  width/unitCode: {field: "dimensions[2].unit", fallback: true, values: {CMT: cm, MMT: mm, MTR: m, INH: in, FOT: ft}}
  depth: dimensions[3].depth
  depth/unitText: dimensions[3].unit
  depth/unitCode: {field: "dimensions[3].unit", fallback: true, values: {CMT: cm, MMT: mm, MTR: m, INH: in, FOT: ft}}
  weight: dimensions[4].weight
  weight/unitText: dimensions[4].unit
  weight/unitCode: {field: "dimensions[4].unit", fallback: true, values: {KGM: kg, GRM: g, LBR: lb, ONZ: oz}}
  size: dimensions[5]
  materialExtent: extent
  about: {field: subjects, unless: address}
  keywords: {field: subjects, separator: ",", unless: address}
  contentLocation: {field: places, unless: [address, exact spot]}
  spatialCoverage: {field: places, unless: [address, exact spot]}
  inLanguage: {field: language, unless: address}
  isPartOf: {field: collections, unless: address}
  citation: {field: bibliography, unless: address}
  creditText: credit
  copyrightNotice: rights
  copyrightHolder: {note: Copyright holder, unless: address}
  url: {field: web_pages, only: address}
  sameAs: {field: same_as, only: address}
  image/contentUrl: media[1]
  image/url: {field: "media[1]", fallback: true}
  image: {field: "media[1]", only: address, fallback: true}
  contentUrl: {field: "media[1]", fallback: true}
  "[!associatedMedia]/thumbnailUrl": {field: "media[1]", fallback: true}
  image/caption: media[1].title
  image/license: {field: "media[1].rights", only: licence}
  image/license/@id: {field: "media[1].rights", only: licence, fallback: true}
  image/copyrightNotice: media[1].copyright
  license: [{field: "media[1].rights", only: licence, fallback: true}, {field: rights, unless: address}]
  "[!image]/associatedMedia/contentUrl": media[2]
  associatedMedia/license: {field: "media[2].rights", only: licence}
  associatedMedia/license/@id: {field: "media[2].rights", only: licence, fallback: true}
  associatedMedia/copyrightNotice: media[2].copyright
  creativeWorkStatus: {draft_if: [private, draft, incomplete]}
  "@*": ignore
  "*/*": ignore
