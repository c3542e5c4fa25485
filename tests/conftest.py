import os

import pytest
from hypothesis import HealthCheck, settings

from tests.effort import examples

os.environ["PNC_PROFILE"] = "local"

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=examples(60),
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)  # before -m chooses
def pytest_collection_modifyitems(items):
    for item in items:
        if item.path.parent.name == "browser" and not item.get_closest_marker("journey"):
            item.add_marker(pytest.mark.slow)
    # Playwright's event loop runs until the session ends, so no later test could start its own.
    items.sort(key=lambda item: item.path.parent.name == "browser")
