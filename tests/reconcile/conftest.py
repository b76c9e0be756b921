import socket

import pytest

from predella import cli
from predella.reconcile import client


@pytest.fixture(autouse=True)
def only_loopback(monkeypatch):
    """Fails a test that would reach any other host."""
    look_up = socket.getaddrinfo

    def checked(host, *more, **options):
        if host != "127.0.0.1":
            pytest.fail(f"a request would go to {host}")
        return look_up(host, *more, **options)

    monkeypatch.setattr(socket, "getaddrinfo", checked)
    monkeypatch.setenv("no_proxy", "*")
    monkeypatch.setattr(client, "SECONDS_BETWEEN", 0)
    monkeypatch.setattr(client, "PAUSES", (0, 0))


@pytest.fixture
def reconcile(capsys):
    """Runs the command on a project, and returns what it said."""

    def run(site, *flags, status=0):
        found = cli.main(["reconcile", str(site.root), *flags])
        said = capsys.readouterr().err
        assert found == status, said
        return said

    return run
