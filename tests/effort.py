"""How many examples Hypothesis tries: fewer in the quick run, all with PNC_TESTS=thorough."""

import os

THOROUGH = os.environ.get("PNC_TESTS") == "thorough"


def examples(thorough):
    return thorough if THOROUGH else max(thorough // 4, 3)
