# Adlib and Axiell Collections, grouped or not, with English or Dutch field names.
# Only what is listed under columns is published. Locations, values, sources of acquisitions,
# notes and the names of staff are not, and neither is any field of your own until you add it.
system: Adlib or Axiell Collections
recognise: ["[priref][!id]", "[@priref]", "[object_number][object_name]", "[objectnummer][objectnaam]"]
id: [priref, "@priref", numbers/number, oai_identifier]
unlisted_columns: withhold

# Each field with the names that it goes by. `in` names the groups that a grouped export has it in.
gather:
  - {as: numbers, fields: {number: [object_number, object.number, objectnummer]}}
  - as: other_numbers
    in: [Alternative_number]
    fields: {number: [alternative_number, object.number.alternative, alternatief_nummer]}
  - as: titles
    translations: true
    fields:
      text: [title, titel]
      translation: [title.translation, titel.vertaling]
  - as: descriptions
    translations: true
    fields: {text: [description, beschrijving]}
  - as: object_names
    translations: true
    fields:
      term: [object_name, object.name, objectnaam]
      authority: [object_name/Source/source.number, object_name/source.number]
  - as: categories
    translations: true
    fields: {term: [object_category, object_categorie]}
  - as: makers
    in: [Production, Vervaardiging]
    fields:
      name: [creator, vervaardiger, maker]
      role: [creator.role, vervaardiger.rol, maker.role]
      qualifier: [creator.qualifier, vervaardiger.kwalificatie, maker.qualifier]
      born: [creator.date_of_birth, creator.date_of_birth.start, creator/birth.date.start,
             vervaardiger.geboortedatum, maker.birth.date]
      died: [creator.date_of_death, creator.date_of_death.start, creator/death.date.start,
             vervaardiger.sterfdatum, maker.death.date]
      authority: [creator/Source/source.number, creator/source.number]
      birth_place: [creator/birth.place, maker.birth.place]
      death_place: [creator/death.place, maker.death.place]
  - as: production_places
    in: [Production*, Vervaardiging*, maker]
    translations: true
    fields: {term: [production.place, vervaardiging.plaats]}
  - as: dates
    in: [Production*, Vervaardiging*, dating, datering]
    fields:
      start: [production.date.start, vervaardiging.datum.begin, dating.date.start, date.early]
      end: [production.date.end, vervaardiging.datum.eind, dating.date.end, date.late]
      start_precision: [production.date.start.prec, vervaardiging.datum.begin.prec,
                        dating.date.start.prec, date.early.precision]
      end_precision: [production.date.end.prec, vervaardiging.datum.eind.prec,
                      dating.date.end.prec, date.late.precision]
  - as: periods
    in: [Production*, Vervaardiging*]
    translations: true
    fields: {term: [production.period, vervaardiging.periode, date.period]}
  - as: materials
    translations: true
    fields:
      term: [material, materiaal]
      authority: [material/Source/source.number, material/source.number]
  - as: techniques
    translations: true
    fields:
      term: [technique, techniek]
      authority: [technique/Source/source.number, technique/source.number]
  - as: physical_descriptions
    in: [fysic]
    translations: true
    fields: {text: [physical_description, fysieke_beschrijving, physical.medium]}
  - as: dimensions
    in: [Dimension*, Afmeting*]
    fields:
      type: [dimension.type, afmeting.soort]
      number: [dimension.value, afmeting.waarde]
      unit: [dimension.unit, afmeting.eenheid]
      part: [dimension.part, afmeting.onderdeel, afmeting.deel]
  - {as: dimension_texts, fields: {text: [dimension.free, afmeting.vrij]}}
  - as: inscriptions
    in: [Inscription, Opschrift]
    fields: {text: [inscription.content, opschrift.inhoud]}
  - as: subjects
    in: [Content*, Inhoud*]
    translations: true
    fields:
      term: [content.subject, inhoud.onderwerp]
      authority: [content.subject/Source/source.number, content.subject/source.number]
  - as: motifs
    in: [Content*, Inhoud*]
    translations: true
    fields: {term: [content.motif.general, inhoud.hoofdmotief.algemeen]}
  - as: depicted
    in: [Content*, Inhoud*]
    fields: {name: [content.person.name, inhoud.persoon.naam, subject.name]}
  - as: associated_subjects
    in: [Associat*]
    translations: true
    fields: {term: [association.subject, associatie.onderwerp]}
  - as: taxa
    in: [Taxonom*]
    fields: {name: [taxonomy.scientific_name, taxonomie.wetenschappelijke_naam]}
  - as: collections
    translations: true
    fields: {term: [collection, collectie, collection.name]}
  - as: acquisitions
    in: [Acquisition*, Verwerving*]
    fields:
      method: [acquisition.method, verwerving.methode]
      date: [acquisition.date, verwerving.datum]
  - as: credits
    translations: true
    fields: {text: [credit_line, creditline, acquisition.creditline]}
  - as: rights_statements
    in: [Rights, Rechten]
    fields:
      type: [rights.type, rechten.type]
      copyright: [copyright]
  - as: literature
    in: [Documentation, Documentatie]
    fields:
      author: [documentation.author, documentatie.auteur, documentation.title/author.name]
      title: [documentation.title, documentatie.titel, documentation.title/title]
      pages: [documentation.page_reference, documentatie.pagina_aanduiding]
  - as: images
    in: [Reproduct*, Media]
    fields:
      address: [reproduction.identifier_URL, reproductie.identifier_URL,
                reproduction.reference/image_reference]
      reference: [reproduction.reference, reproductie.referentie, media.reference,
                  reproduction.reference/reference_number, media.reference/reference_number]
      excluded: [reproduction.web_exclusion, reproduction.reference/web_exclusion]
      published: [reproduction.publish_on_web, reproduction.reference/publish_on_web,
                  media.publish_on_web, media.reference/publish_on_web]
move:
  # "After" a start and "before" an end say no more than the range does.
  - to: ranges
    from: dates[start][end][start_precision=after|na|nach|après][end_precision=before|voor|vor|avant]
  # Where some images of a record are marked for the web, the others are left out.
  - to: web_images
    from: ["images[!excluded][published=x|1|true|yes|ja]", "images[!excluded][#filled!=published]"]
  # An image is a web address, or the name of a file in content/media/.
  - to: image
    from:
      - web_images/address[.=http*|*.jpg|*.jpeg|*.png|*.tif|*.tiff|*.gif|*.webp]
      - web_images/reference[.=http*|*.jpg|*.jpeg|*.png|*.tif|*.tiff|*.gif|*.webp]
combine:
  - {in: literature, as: citation, parts: {author: "", title: ", ", pages: ", "}}

columns:
  web_exclusion: {draft_if: [x, "yes"]}
  numbers/number: identifier
  other_numbers/number: other_identifiers
  titles/text: title
  titles/translation: alternative_titles
  descriptions/text: description
  object_names/term: types
  object_names[term]/authority: {field: types.uri, only: address}
  categories/term: types
  makers/name: makers
  makers/role: {field: makers.role, empty: [vervaardiger, maker, creator]}
  makers/qualifier: makers.prefix
  makers/born: {field: makers.birth_date, empty: ["0"]}
  makers/died: {field: makers.death_date, empty: ["0"]}
  makers/authority: {field: makers.same_as, only: address}
  makers/birth_place: makers.birth_place
  makers/death_place: makers.death_place
  production_places/term: made_in
  dates/start: date.start
  dates/end: date.end
  dates[!start][!end]/start_precision[.=1*|2*]: date.text  # a year in the wrong field
  dates[start]/start_precision[.!=1*|2*]: date.qualifier
  dates[end]/end_precision[.!=1*|2*]: {field: date.qualifier, fallback: true}
  ranges/start: {field: date.start, fallback: true}
  ranges/end: {field: date.end, fallback: true}
  periods/term: period
  materials/term: materials
  materials[term]/authority: {field: materials.uri, only: address}
  techniques/term: techniques
  techniques[term]/authority: {field: techniques.uri, only: address}
  physical_descriptions/text: medium
  dimensions[type=height|hoogte|höhe|hauteur|h]/number: dimensions.height
  dimensions[type=width|breedte|breite|largeur|w|b]/number: dimensions.width
  dimensions[type=depth|diepte|tiefe|profondeur]/number: dimensions.depth
  dimensions[type=length|lengte|länge|longueur|l]/number: dimensions.length
  dimensions[type=diameter|doorsnede|durchmesser|diamètre]/number: dimensions.diameter
  dimensions[type=thickness|dikte|dicke|épaisseur]/number: dimensions.thickness
  dimensions[type=weight|gewicht|poids]/number: dimensions.weight
  dimensions/unit: dimensions.unit
  dimensions/part: {field: dimensions.part, empty: [geheel, overall, whole]}
  dimension_texts/text: dimensions
  inscriptions/text: inscriptions
  subjects/term: subjects
  subjects[term]/authority: {field: subjects.uri, only: address}
  motifs/term: subjects
  depicted/name: {field: subjects, with: {kind: person}}
  associated_subjects/term: subjects
  taxa/name: scientific_name
  collections/term: collections
  acquisitions/method: acquisition.method
  acquisitions[method]/date: acquisition.date  # without the method, it may have been a loan
  credits/text: credit
  rights_statements/type: {field: rights, only: licence}
  rights_statements/copyright: rights
  literature[title]/citation: bibliography
  image: {field: media, pattern: '(?i)(https?://.+|[^\\/]+)$'}  # of a path, the file's name
  web_images/published: ignore
  "*/authority": ignore
  images/*: ignore
  dimensions/type: ignore
  dates/*: ignore
  ranges/*: ignore
  literature/*: ignore
  priref: ignore
  oai_identifier: ignore
  "*@*": ignore
