"""The reference data (real records, official schemas) beside the checkout. See docs/testing.md."""

import os
from pathlib import Path

import pytest

REPOSITORY = Path(__file__).resolve().parents[2]
SHARED = REPOSITORY.parent / "shared"


def skip_unless_required(reason):
    """Skip a test that lacks its data or its server, or fail it where nothing may be lacking."""
    if os.environ.get("PREDELLA_REFERENCE") == "required":
        pytest.fail(f"{reason} (PREDELLA_REFERENCE=required)")
    pytest.skip(reason)


def shared(relative):
    """Return a path in the reference data, without which the test skips."""
    path = SHARED / relative
    if not path.exists():
        skip_unless_required(
            f"needs ../shared/{relative}, which is not part of the repository: see docs/testing.md"
        )
    return path
