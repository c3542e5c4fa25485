"""The page at /join. It is plain HTML, so that a phone loads nothing of Streamlit."""

from urllib.parse import quote

from pnc.views import assets

_PAGE = """<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<base href="{root}">
<title>Join · PNC</title>
<link rel="icon" href="data:image/svg+xml,{icon}">
<style>{styles}</style>
<script type="module" src="{script}"></script>
</head>
<body class="pnc-join-page">
<p>Loading the contest… If this stays, reload the page, or tell your lecturer.</p>
</body>
</html>
"""


def join_page(script: str, root: str) -> str:
    """`root` leads from the page's address to the app's, and `script` goes on from there."""
    icon = quote((assets.ASSETS / "icon.svg").read_text(encoding="utf-8"))
    styles = assets.styles("common", "stage", "classroom")
    return _PAGE.format(root=root, icon=icon, styles=styles, script=script)
