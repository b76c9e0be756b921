# Four tables, joined on the object's id. Two of them have no header.
id: ObjectID
columns:
  ObjectNumber: identifier
  Dated: date.text
  DateBegin: {field: date.start, empty: ["0"]}
  DateEnd: {field: date.end, empty: ["0"]}
  Medium: medium
  Dimensions: dimensions
  CreditLine: credit
  Classification: types
  Signed: inscriptions
  Inscribed: inscriptions
  Markings: inscriptions
  Provenance: provenance
  Exhibitions: exhibitions
  Bibliography: bibliography
  DataDate: ignore
joins:
  - &titles
    table: titles.csv
    header: [object, title id, title, type id, type, order, exported]
    key: object
    where: {order: 1}
    columns:
      title: {field: title, separator: none}
      title id: ignore
      type id: ignore
      type: ignore
      exported: ignore
  - <<: *titles
    where: {order: 2}
    columns:
      title: {field: alternative_titles, separator: none}
  - table: constituents.csv
    key: ObjectID
    where: {Role: [Artist, Author, Engraver, Foundry, Lithographer, Maker, Printer, Publisher]}
    columns:
      DisplayName: {field: makers, separator: none}
      Role: {field: makers.role, empty: [Artist, Maker]}
      ConXrefID: ignore
      ConstituentID: ignore
      AlphaSort: ignore
      NameTitle: ignore
      FirstName: ignore
      MiddleName: ignore
      LastName: ignore
      Institution: ignore
      RoleTypeID: ignore
      RoleType: ignore
      RoleID: ignore
      Data Date: ignore
  - table: constituents.csv
    key: ObjectID
    where: {Role: Depicted}
    columns:
      DisplayName: {field: subjects, separator: none, with: {kind: person}}
  - table: images.csv
    header: [object, page, url, credit]
    key: object
    columns:
      page: {field: web_pages, template: "https://{}"}
      url: {field: media.url, with: {format: image/jpeg}}
      credit: {field: media.copyright, separator: none}
