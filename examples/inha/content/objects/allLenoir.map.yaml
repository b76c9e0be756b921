# The heights and widths have no unit, and are not all in the same one: they stay notes.
id: artwork - UNIQUE_KEY
columns:
  artwork - TITRE: {field: title, separator: none}
  artwork - URL: same_as
  artwork - IMG_DIRECT_ACCESS: {field: media.url, with: {format: image/jpeg}}
  artwork - DISPLAY_DENOMINATION: {field: types, separator: /}
  artwork - DISPLAY_LIEU_CONSERV: current_location
  artwork - DISPLAY_MATIERE: {field: materials, separator: /}
  artwork - DISPLAY_TECHNIQUE: {field: techniques, separator: /}
  artwork - DISPLAY_DATE_EXE_TXT: date
  # The cell goes on with trades, in lower case, and dates.
  artwork - DISPLAY_PERSONNE_AUTEUR: {field: makers, separator: none, pattern: '^(.+?)(?: - \p{Ll}|$)'}
  artwork - DISPLAY_ROLE_AUTEUR:
    field: makers.role
    separator: none
    values: {attribué à: attributed to, d'après: after, atelier de: workshop of, école de: school of}
  artwork - HAUTEUR: {note: {fr: Hauteur, en: Height}}
  artwork - LARGEUR: {note: {fr: Largeur, en: Width}}
