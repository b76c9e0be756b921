# The antiquities. Their sales are in ../provenance/. Columns not named here stay unpublished.
id: id_objet
columns:
  nom_objet: {field: title, separator: none}
  description: description@fr
  description_en: description@en
  texte_creation: notes[1].text@fr
  texte_creation_en: notes[1].text@en
  texte_decouverte: notes[2].text@fr
  texte_decouverte_en: notes[2].text@en
  texte_ventes: notes[3].text@fr
  texte_ventes_en: notes[3].text@en
  texte_conservation: notes[4].text@fr
  texte_conservation_en: notes[4].text@en
  auteur_objet: makers
  type_objet: types
  type_vase: types
  matiere_filtre: materials
  dim_cm: dimensions
  lieu_creation_nom: made_in
  date_creation_string: date.text
  date_creation_debut: date.start
  date_creation_fin: date.end
  lieu_decouverte_nom: find_spot
  date_decouverte_string: find_date
  conservation_nom: {field: current_location, empty: [Localisation inconnue]}
  URL_objet_AGORHA: same_as
