"""What can be wrong with a media file. Each takes the file's name."""

from predella.media.plan import PIXEL_LIMIT, Size
from predella.problems import Fault, error, quoted, warning


def _named(name: str) -> str:
    return quoted(name, 200)  # the end of a long path is what tells it from the others


def outside(name: str) -> Fault:
    """Return the error for a file outside the project's content."""
    hint = "copy the file into content/media/ and name it from there"
    return error("outside-project", f"{_named(name)} is outside the project's content", hint)


def missing(name: str, meant: str | None = None) -> Fault:
    """Return the warning for a file that is not there, with the one that may be meant."""
    message = f"there is no file {_named(name)} in content/media/; it was left out"
    hint = f"did you mean {_named(meant)}?" if meant else "add the file, or correct its name"
    return warning("missing-media", message, hint)


def respelt(name: str, found: str) -> Fault:
    """Return the warning for a file that was found under another case or Unicode form."""
    how = "letter case" if name.lower() == found.lower() else "how its letters are stored"
    message = f"{_named(name)} was taken for {_named(found)}, which differs in {how}"
    return warning("media-name", message, "copy the file's own name into the record")


def found_elsewhere(name: str, found: str) -> Fault:
    """Return the warning for a file that was found by its name in another folder."""
    message = f"{_named(name)} was found by its name, as {_named(found)}"
    return warning("media-name", message, "to be sure of it, give its path from content/media/")


def ambiguous(name: str, candidates: list[str]) -> Fault:
    """Return the warning for a name that fits several files."""
    message = f"{_named(name)} could be {' or '.join(map(_named, candidates))}; it was left out"
    return warning("missing-media", message, "copy the file's own name into the record")


def cannot_open(name: str, failure: OSError) -> Fault:
    """Return the error for a file that the system will not open."""
    message = f"{_named(name)} cannot be opened: {(failure.strerror or 'unknown cause').lower()}"
    return error("unreadable", message, "check that it exists and that you may read it")


def lfs_pointer(name: str) -> Fault:
    """Return the error for a file that Git LFS has not fetched."""
    message = f"{_named(name)} is a Git LFS pointer, not the file itself"
    hint = "run git lfs pull, and turn on Git LFS wherever the site is built"
    return error("lfs-pointer", message, hint)


def broken(name: str, how: str) -> Fault:
    """Return the error for an image that cannot be read. `how` ends the message."""
    hint = "copy it again from the original, or save it again as JPEG, PNG, WebP or TIFF"
    return error("broken-image", f"the image {_named(name)} {how}", hint)


def too_large(name: str, size: Size) -> Fault:
    """Return the error for an image with too many pixels."""
    message = (
        f"the image {_named(name)} has {size.width:,} × {size.height:,} pixels, "
        f"more than the limit of {PIXEL_LIMIT // 10**6} megapixels"
    )
    return error("image-too-large", message, "save a smaller copy, or cut it into parts")


def unsupported(name: str) -> Fault:
    """Return the warning for an image in a format that cannot be read."""
    message = f"{_named(name)} is an image of a kind that cannot be shown; it was left out"
    hint = "save it as JPEG, PNG, WebP or TIFF; or add originals: true to offer it for download"
    return warning("image-format", message, hint)


def only_first(name: str) -> Fault:
    """Return the warning for an image with several pages or frames."""
    message = f"{_named(name)} has several pages or frames, and only the first is shown"
    return warning("image-pages", message, "save each page as a file, or an animation as video")


def original_withheld(name: str, longest: int) -> Fault:
    """Return the warning for an original that is larger than `max_size` allows."""
    message = f"the original of {_named(name)} is larger than max_size ({longest}); it was left out"
    return warning("original-withheld", message, "raise max_size, or remove originals: true")


def download_only(name: str) -> Fault:
    """Return the warning for a file that could run a script."""
    message = f"{_named(name)} could run a script in a browser, so it is offered only for download"
    return warning("active-media", message, "save it as PNG or PDF to have it shown")


def repeated(name: str) -> Fault:
    """Return the warning for a file that a record lists twice."""
    message = f"{_named(name)} is listed twice; the second was left out"
    return warning("repeated-media", message, "remove one, or give each an id")


def same_id(id: str) -> Fault:
    """Return the error for two media items of a record with one id."""
    message = f"another media item of this record has an id like {quoted(id)}"
    return error("duplicate-id", message, "give each item an id of its own")


def not_captions(name: str) -> Fault:
    """Return the warning for captions that are not WebVTT."""
    message = f"{_named(name)} was left out: browsers show only WebVTT captions"
    return warning("captions-format", message, "save the captions as a .vtt file")


def metadata_kept(name: str) -> Fault:
    """Return the warning for a logo or an asset whose metadata cannot be removed."""
    message = f"{_named(name)} is published with its metadata, which may tell where it was taken"
    return warning("metadata-kept", message, "save it as JPEG, PNG or WebP, which lose theirs")
