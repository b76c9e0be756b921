import pytest
from support.publishing import LiveProject


@pytest.fixture
def live(tmp_path):
    """Makes a project of format 2, and publishes it."""
    return lambda *arguments: LiveProject(tmp_path / "project", *arguments).publish()
