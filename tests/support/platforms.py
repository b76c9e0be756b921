"""Marks for tests that cannot run on every operating system."""

import os

import pytest

posix_only = pytest.mark.skipif(
    os.name != "posix", reason="needs POSIX signals, resource limits or symbolic links"
)
