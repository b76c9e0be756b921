media_label: Images and media
media_uncover: Show the images and recordings
media_views: All images
media_view: Image
media_zoom: Enlarge
media_viewer: Image viewer
media_keys: Image. Zoom with plus and minus, move with the arrow keys, close with Escape.
media_previous: Previous image
media_next: Next image
media_zoom_in: Zoom in
media_zoom_out: Zoom out
media_fit: Show the whole image
media_full_screen: Full screen
media_close: Close
media_failed: The image could not be loaded.
media_download: Download
media_original: Original file
media_captions: Captions
media_transcript: Transcript
media_description: Description file
media_digitized_by: Digitized by
media_digitized_on: "Date of digitization:"
media_extent: "Extent:"
media_decimal: "."
