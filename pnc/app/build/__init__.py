"""Build: drawing, uploading, generating and downloading a network."""

from pnc.app.build import downloading, generating, page, uploading
from pnc.app.shared.context import Page

PAGE = Page(
    page.draw, (*page.ACTIONS, *uploading.ACTIONS, *generating.ACTIONS, *downloading.ACTIONS)
)
