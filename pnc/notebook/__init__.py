"""PNC in a notebook. Importing this registers how results show themselves (model/showing.py).

networkx, pandas and pyvis are slow to load, so each is imported only where it is first needed.
"""

from pnc.notebook.display import to_pyvis
from pnc.notebook.frames_in import from_frame
from pnc.notebook.frames_out import to_frame
from pnc.notebook.graphs import from_networkx, to_networkx

__all__ = ["from_frame", "from_networkx", "to_frame", "to_networkx", "to_pyvis"]
