# Translated by a model.
media_label: Images et médias
media_uncover: Afficher les images et les enregistrements
media_views: Toutes les images
media_view: Image
media_zoom: Agrandir
media_viewer: Visionneuse
media_keys: Image. Zoomez avec plus et moins, déplacez avec les flèches, fermez avec Échap.
media_previous: Image précédente
media_next: Image suivante
media_zoom_in: Zoom avant
media_zoom_out: Zoom arrière
media_fit: Afficher l’image entière
media_full_screen: Plein écran
media_close: Fermer
media_failed: L’image n’a pas pu être chargée.
media_download: Télécharger
media_original: Fichier original
media_captions: Sous-titres
media_transcript: Transcription
media_description: Fichier descriptif
media_digitized_by: Numérisé par
media_digitized_on: "Date de numérisation :"
media_extent: "Étendue :"
media_decimal: ","
