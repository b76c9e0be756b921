# Translated by a model.
media_label: Bilder und Medien
media_uncover: Bilder und Aufnahmen anzeigen
media_views: Alle Bilder
media_view: Bild
media_zoom: Vergrößern
media_viewer: Bildbetrachter
media_keys: Bild. Mit Plus und Minus zoomen, mit den Pfeiltasten verschieben, mit Escape schließen.
media_previous: Vorheriges Bild
media_next: Nächstes Bild
media_zoom_in: Hineinzoomen
media_zoom_out: Herauszoomen
media_fit: Ganzes Bild anzeigen
media_full_screen: Vollbild
media_close: Schließen
media_failed: Das Bild konnte nicht geladen werden.
media_download: Herunterladen
media_original: Originaldatei
media_captions: Untertitel
media_transcript: Transkript
media_description: Beschreibungsdatei
media_digitized_by: Digitalisiert von
media_digitized_on: "Datum der Digitalisierung:"
media_extent: "Umfang:"
media_decimal: ","
