"""What a file's name says of its content."""

import mimetypes
from functools import cache
from pathlib import PurePosixPath

CAPTIONS = "text/vtt"
UNKNOWN = "application/octet-stream"

_MORE = {
    **dict.fromkeys((".jfif", ".jpe"), "image/jpeg"),
    **{f".{name}": f"image/{name}" for name in ("webp", "avif", "jp2", "jxl", "heic", "heif")},
    **{f".{raw}": f"image/x-{raw}" for raw in ("arw", "cr2", "cr3", "dng", "nef", "orf", "raf")},
    **{f".{name}": f"audio/{name}" for name in ("ogg", "flac", "wav")},
    **dict.fromkeys((".oga", ".opus"), "audio/ogg"),
    ".psd": "image/vnd.adobe.photoshop",
    ".ptif": "image/tiff",
    ".m4a": "audio/mp4",
    ".m4v": "video/mp4",
    ".ogv": "video/ogg",
    ".mkv": "video/x-matroska",
    ".vtt": CAPTIONS,
    ".xml": "application/xml",
    ".epub": "application/epub+zip",
    ".glb": "model/gltf-binary",
    ".stl": "model/stl",
    ".odt": "application/vnd.oasis.opendocument.text",
    ".ods": "application/vnd.oasis.opendocument.spreadsheet",
    ".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}

READABLE_IMAGES = frozenset(f"image/{n}" for n in ("jpeg", "png", "webp", "tiff", "gif", "avif"))
_PASSIVE = frozenset(
    (".pdf", ".txt", ".csv", ".vtt", ".srt", ".json", ".zip", ".epub", ".glb", ".stl")
) | {".doc", ".docx", ".xls", ".xlsx", ".odt", ".ods"}


@cache
def _media_types() -> dict[str, str]:
    # Python's own table, not the machine's, so that every machine writes the same site.
    return mimetypes.MimeTypes(()).types_map[True] | _MORE


def extension_of(name: str) -> str:
    """Return the extension of a file name or a web address, in lower case with its dot."""
    if "://" in name:
        name = name.partition("://")[2].partition("#")[0].partition("?")[0].partition("/")[2]
    return PurePosixPath(name).suffix.lower()


def format_of(name: str) -> str | None:
    """Return the media type of a file name or a web address."""
    return _media_types().get(extension_of(name))


def is_passive(name: str) -> bool:
    """Tell whether neither a browser nor a host would run a file with this name."""
    format = format_of(name) or ""
    is_recording = format.startswith(("image/", "audio/", "video/")) and "xml" not in format
    return is_recording or extension_of(name) in _PASSIVE


def short_name(name: str, format: str | None) -> str:
    """Return what a visitor calls such a file: PDF, MP4."""
    if not format or format == UNKNOWN or format_of(name) == format:
        return extension_of(name)[1:].upper()
    if format == "audio/mpeg":
        return "MP3"
    return format.partition("/")[2].partition(";")[0].removeprefix("x-").upper()
