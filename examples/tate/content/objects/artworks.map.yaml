# For artworks.csv.gz. Each contributor's id leads to a row of ../people/artist_data.csv.
id: id
separator: "|"
width_first: true
empty: [date not known, no date]
columns:
  acno: identifier
  title: {field: title, separator: none, empty: ["[title not known]", "[no title]"]}
  foreignTitle: {field: alternative_titles, separator: none}
  groupTitle: {field: collections, separator: none}
  all_artists: ignore
  # The table of artists lacks these five.
  contributorIds: {field: makers.ref, empty: [3462, 5265, 12951, 19232, 20596]}
  contributorNames: ignore
  contributorRoles: {field: makers.role, empty: [artist]}
  dateText: date.text
  startYear: date.start
  endYear: date.end
  classification: types
  medium: medium
  dimensions: dimensions
  width: ignore
  height: ignore
  depth: ignore
  units: ignore
  inscription: inscriptions
  creditLine: credit
  acquisitionYear: ignore
  subjects: subjects
  movements: genres
  thumbnailUrl: media.url
  thumbnailCopyright: media.copyright
  url: web_pages
