# Few rows have a title, so the place that is shown stands in. Other columns stay unpublished.
id: Laufende Nummer
columns:
  Inventar-Nr.: identifier
  Objekttitel: {field: title, separator: none}
  Abgebildeter Ort: [places, {field: title, separator: none, fallback: true}]
  Beschreibung des Gegenstandes: description
  OBJEKTGRUPPE_Objektbezeichnung: types
  Sammlungsbereich: collections
  HERSTELLUNG_KÜNSTLER/HERSTELLER_Name: makers
  HERSTELLUNG_KÜNSTLER/HERSTELLER_Rolle: makers.role
  HERSTELLUNG_Herstellungsort: made_in
  HERSTELLUNG_DATIERUNG_Datierung verbal: date.text
  HERSTELLUNG_DATIERUNG_Datierung Anfang (autom.): date.start
  HERSTELLUNG_DATIERUNG_Datierung Ende (autom.): date.end
  Material: materials
  Technik: techniques
  Maße: extent
  Schlagwort-Gruppe_Schlagwort: subjects
  Abgebildete Institution: subjects
  Abgebildeter Gegenstand: subjects
  Abgebildetes Ereignis: subjects
  Abgebildete Person: {field: subjects, with: {kind: person}}
  URL: media.url
  GEOKOORDINATEN_MOTIV:
    - {field: location.latitude, take: 1}
    - {field: location.longitude, take: 2}
