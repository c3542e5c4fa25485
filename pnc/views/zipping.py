"""Files packed as one zip."""

import io
import stat
import zipfile
from collections.abc import Mapping

Time = tuple[int, int, int, int, int, int]  # from the year to the second


def zipped(files: Mapping[str, bytes], dated: Time = (2000, 1, 1, 0, 0, 0)) -> bytes:
    """Unless they are dated, the same files give the same bytes."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for path, content in files.items():
            entry = zipfile.ZipInfo(path, dated)
            # zipfile's own mode is 0600, which a web server's user cannot read.
            entry.external_attr = (stat.S_IFREG | 0o644) << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return packed.getvalue()
