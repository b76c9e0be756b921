# Translated by a model.
media_label: Afbeeldingen en media
media_uncover: Toon de afbeeldingen en opnamen
media_views: Alle afbeeldingen
media_view: Afbeelding
media_zoom: Vergroten
media_viewer: Afbeeldingsviewer
media_keys: Afbeelding. Zoom met plus en min, verschuif met de pijltoetsen, sluit met Escape.
media_previous: Vorige afbeelding
media_next: Volgende afbeelding
media_zoom_in: Inzoomen
media_zoom_out: Uitzoomen
media_fit: Toon de hele afbeelding
media_full_screen: Volledig scherm
media_close: Sluiten
media_failed: De afbeelding kon niet worden geladen.
media_download: Downloaden
media_original: Origineel bestand
media_captions: Ondertitels
media_transcript: Transcriptie
media_description: Beschrijvingsbestand
media_digitized_by: Gedigitaliseerd door
media_digitized_on: "Datum van digitalisering:"
media_extent: "Omvang:"
media_decimal: ","
