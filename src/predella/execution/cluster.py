"""Running chunks on a Dask cluster whose workers see the same files."""

from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import contextmanager

from predella.problems import Refused

_PATIENCE = 30  # seconds


@contextmanager
def connected(address: str) -> Iterator[tuple[Executor, int]]:
    """Yield an executor, and how many chunks the cluster can take at once. It may raise Refused."""
    try:
        from distributed import Client
    except ImportError:
        raise Refused("--scheduler needs Dask: install Predella with its extra [dask]") from None
    try:
        client = Client(address, timeout=_PATIENCE, set_as_default=False)
    except (OSError, ValueError) as failure:
        raise Refused(f"there is no Dask scheduler at {address}: {failure}") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=_PATIENCE)
        except TimeoutError:
            raise Refused(f"the Dask scheduler at {address} has no workers") from None
        # Not pure: a chunk writes files, so an earlier result must never stand in for it.
        yield client.get_executor(pure=False), sum(client.nthreads().values())
