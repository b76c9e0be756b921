import sys

import pytest
from support.plugins import install


@pytest.fixture
def installed(tmp_path, monkeypatch):
    """Installs plugins for this process, beside the project."""
    folder = tmp_path / "packages"
    folder.mkdir()
    monkeypatch.syspath_prepend(folder)
    yield lambda name, code, version="1.0": install(folder, name, code, version)
    for name in [name for name in sys.modules if name.startswith("plugin_")]:
        del sys.modules[name]
