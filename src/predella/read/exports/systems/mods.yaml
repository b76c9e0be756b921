# MODS, bare or from OAI-PMH. Notes, shelf marks and extensions are not published.
system: MODS
recognise: ["[#name=mods]", "[#namespace=http://www.loc.gov/mods/*]"]
id: [oai_identifier, recordInfo/recordIdentifier, "identifier[.]", record_file, "@ID", "location/url[.]"]
unlisted_columns: withhold
move:
  # The date of making, or else that of publishing. A scan has the date of its original.
  - to: dates
    from:
      - originInfo/dateCreated
      - relatedItem[@type=original]/originInfo/dateCreated
      - relatedItem[@type=original]/originInfo/dateIssued
      - "[physicalDescription/digitalOrigin=reformatted digital]/relatedItem[@type=otherFormat]/originInfo/dateIssued"
      - originInfo/dateIssued
      - originInfo/copyrightDate
  - {to: date_doubt, first: true, from: "dates/@qualifier[.=approximate|questionable]"}
  - {to: date_start, first: true, from: "dates[@point=start]"}
  - {to: date_end, first: true, from: "dates[@point=end]"}
  - {to: date_text, first: true, from: ["dates[!@point][!@encoding]", "dates[!@point]"]}
  # Not every name is a maker's.
  - {to: depicted, from: "name[role/roleTerm=dpc|depicted*|subject]"}
  - {to: publishers, from: "name[role/roleTerm=pbl|publisher*][role/roleTerm!=cre|creator*|aut|author*|art|artist*|pht|photographer*]"}
  - to: other_names
    from: "name[role/roleTerm=*donor*|*owner*|repository*|collector*|curator*|*depositor*|lender*|*seller*|sponsor*|funder*|*holder*|addressee*|recipient*|dedicatee*|honoree*|*advisor*|*committee*|*grant*|*host*|digiti*|distributor*|associated name*|metadata*][role/roleTerm!=creator*|author*|artist*|photographer*]"
  - to: other_names
    from: "name[role/roleTerm/@type=code][role/roleTerm/@type!=text][role/roleTerm!=cre|arc|art|aut|ctg|cmp|ctb|dsr|edt|egr|etr|ill|ive|ivr|ltg|pht|prt|scl|trl]"
  - {to: languages, from: ["language/languageTerm[@type!=code]", language/languageTerm]}
  - to: image
    from:
      - location/url[@access=raw object][.=http*.jpg|http*.jpeg|http*.png|http*.gif]
      - location/url[@access=preview][.=http*]
combine:
  - in: titleInfo
    as: whole
    parts: {nonSort: "", title: " ", subTitle: ": ", partNumber: ". ", partName: ". "}
  - in: relatedItem/titleInfo
    as: whole
    parts: {nonSort: "", title: " ", subTitle: ": "}
columns:
  titleInfo[!@type]/whole: title
  titleInfo[@type]/whole: title

  name/namePart[!@type]: {field: makers, join: ", ", pattern: '^(.+?)(?: \(Firm\))?$'}
  name[!namePart]/displayForm: {field: makers, fallback: true}
  name/namePart[@type=given]: {field: makers.first_name, join: " "}
  name/namePart[@type=family]: {field: makers.last_name, join: " "}
  name/namePart[@type=date]: makers.biography
  name[@type=corporate|conference|family]/@type:
    {field: makers.kind, values: {corporate: group, conference: group, family: group}}
  name/@valueURI: {field: makers.same_as, only: address}
  name/role/roleTerm[@type!=code][.!=http*]:
    {field: makers.role, pattern: '^(.*?)[.,]?$', empty: [creator, originator]}
  name/role/roleTerm[@type=code][.!=cre]:
    field: makers.role
    fallback: true
    pattern: '^(arc|art|aut|ctg|cmp|ctb|dsr|edt|egr|etr|ill|ive|ivr|ltg|pht|prt|scl|trl)$|$'
    values: {arc: architect, art: artist, aut: author, ctg: cartographer, cmp: composer,
             ctb: contributor, dsr: designer, edt: editor, egr: engraver, etr: etcher,
             ill: illustrator, ive: interviewee, ivr: interviewer, ltg: lithographer,
             pht: photographer, prt: printer, scl: sculptor, trl: translator}
  depicted/namePart[@type!=date]: {field: subjects, join: ", "}
  publishers/namePart[@type!=date]: {note: Publisher, join: ", "}

  date_text: {field: date.text, empty: [unknown, undated, n.d.]}
  date_start: date.start
  date_end: {field: date.end, empty: ["9999"]}
  date_doubt: {field: date.approximate, values: {approximate: "true", questionable: "true"}}
  originInfo/place/placeTerm[@type!=code]:
    {field: made_in, pattern: '^\[?(.*?)\]?[ :;,]*$', empty: [s.l., s.l, place of publication not identified]}
  originInfo/publisher: {note: Publisher, pattern: '^(.*?)[ :;,]*$', join: "; "}
  originInfo/edition: edition

  abstract[@shareable!=no]: description
  tableOfContents[@shareable!=no]: {note: Contents}
  genre: {field: types, unless: address}
  genre[.!=http*]/@valueURI: {field: types.uri, only: address}
  typeOfResource: {field: types, fallback: true}
  physicalDescription/form[@type=material|materials|support]: materials
  physicalDescription/form[@type=technique]: techniques
  physicalDescription/form[@type!=material|materials|support|technique|media|carrier][@authority!=marcform|gmd|marccategory|marcsmd|rdamedia|rdacarrier]:
    {field: medium, unless: [address, media type]}
  physicalDescription/extent[.=* x *|*×*][.!=*;*|*:*]: dimensions
  physicalDescription/extent: {field: extent, empty: [1 online resource]}
  physicalDescription/note[@type=technique]: techniques
  physicalDescription/note[@type=medium]: medium
  languages: {field: language, empty: [und, zxx, undefined, undetermined, no linguistic content]}
  subject/topic: {field: subjects, separator: ";"}
  # A URI on the subject itself is of the whole heading, not of one of its parts.
  subject/topic[@valueURI=http*][.!=*;*]: subjects[2]
  subject/topic[.!=*;*]/@valueURI: {field: "subjects[2].uri", only: address}
  subject/name/namePart[@type!=date]: {field: subjects, join: ", "}
  subject/titleInfo/title: subjects
  subject/geographic: {field: places, unless: exact spot}
  subject/hierarchicalGeographic/country: places
  subject/hierarchicalGeographic/state: places
  subject/hierarchicalGeographic/province: places
  subject/hierarchicalGeographic/county: places
  subject/hierarchicalGeographic/city: places
  subject/temporal: period
  note[@type=inscription|inscriptions]: inscriptions
  note[@type=exhibitions]: exhibitions
  note[@type=publications|citation/reference|bibliography]: bibliography
  relatedItem[@type=host]/titleInfo/whole: collections
  # An archive often names a maker and a date only for the whole, which need not hold for each item.
  "[!name]/relatedItem[@type=host][@displayLabel=collection]/name[role/roleTerm=creator|originator]/namePart[@type!=date]":
    {note: Creator of the collection, join: "; "}
  "[!dates]/relatedItem[@type=host][@displayLabel=collection]/originInfo/dateCreated[!@point]":
    {note: Date of the collection, join: "; "}
  relatedItem[@type=series]/titleInfo/whole: series

  identifier[@invalid!=yes][@type=accession*|inventory*|object*]: identifier
  identifier[@invalid!=yes][@type!=accession*|inventory*|object*|uri|uuid|file*][.!=http*]:
    {field: identifier, fallback: true}
  identifier[@invalid!=yes][.=http*]: web_pages
  location/url[@access!=preview][@note!=*IIIF manifest*]: {field: web_pages, only: address}
  location/url[@note=*IIIF manifest*]: {field: iiif_manifest, only: address}
  image: media
  accessCondition[.!=http*]: rights
  accessCondition/@href: {field: media.rights, only: licence}
  accessCondition[.=http*]: {field: media.rights, only: licence, fallback: true}

  oai_identifier: ignore
  record_file: ignore
  titleInfo/*: ignore
  dates: ignore
  location/url: ignore
  language/*: ignore
  name/role/roleTerm: ignore
  relatedItem/titleInfo/title: ignore
  originInfo/place/placeTerm: ignore
  physicalDescription/internetMediaType: ignore
  physicalDescription/digitalOrigin: ignore
  recordInfo/*: ignore
  "*@*": ignore
