"""Stories to test with: a lecturer's, and one whose words look like markup and formulas."""

from dataclasses import replace

from pnc.networks import example
from pnc.story import Story

LICENCE = Story("licence", "firm", "firms", "rival", "rivals", "£")
MARKUP = Story("<b>x</b> & $y$", "=1+1", "@{x}_<i>", r"\bye 5%", "*a*|`b`</script>", "<u>#%")


def told(story, **changes):
    """The opening example, in these words."""
    return replace(example("clique-and-triangle").placed(), story=story, **changes)
