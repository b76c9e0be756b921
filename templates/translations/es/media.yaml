# Translated by a model.
media_label: Imágenes y multimedia
media_uncover: Mostrar las imágenes y grabaciones
media_views: Todas las imágenes
media_view: Imagen
media_zoom: Ampliar
media_viewer: Visor de imágenes
media_keys: Imagen. Amplíe con más y menos, desplace con las flechas y cierre con Escape.
media_previous: Imagen anterior
media_next: Imagen siguiente
media_zoom_in: Acercar
media_zoom_out: Alejar
media_fit: Mostrar la imagen completa
media_full_screen: Pantalla completa
media_close: Cerrar
media_failed: No se ha podido cargar la imagen.
media_download: Descargar
media_original: Archivo original
media_captions: Subtítulos
media_transcript: Transcripción
media_description: Archivo descriptivo
media_digitized_by: Digitalizado por
media_digitized_on: "Fecha de digitalización:"
media_extent: "Extensión:"
media_decimal: ","
