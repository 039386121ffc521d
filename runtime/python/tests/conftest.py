from types import SimpleNamespace

import pytest

from rop import sync_transport


@pytest.fixture(autouse=True)
def no_waiting_between_attempts(monkeypatch):
    monkeypatch.setattr(sync_transport, "time", SimpleNamespace(sleep=lambda _: None))
