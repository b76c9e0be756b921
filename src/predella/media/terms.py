"""How Linked Art describes a file."""

from predella.model.vocabulary import _aat

PIXELS = _aat(300266190, "pixels", type="MeasurementUnit")
BYTES = _aat(300265869, "bytes", type="MeasurementUnit")
KILOBYTES = _aat(300265870, "kilobytes", type="MeasurementUnit")
FILE_SIZE = _aat(300265863, "File Size")

PRESENTATION_CONTEXT = "http://iiif.io/api/presentation/3/context.json"
MANIFEST_FORMAT = f"application/ld+json;profile='{PRESENTATION_CONTEXT}'"
LEVEL_0 = "http://iiif.io/api/image/3/level0.json"
