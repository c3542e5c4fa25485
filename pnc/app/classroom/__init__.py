"""The contest: a class plays one network from their phones. pages.py puts it on the Teach page."""

from pnc.app.classroom.actions import ACTIONS
from pnc.app.classroom.lecturer import follow_room, is_projecting
from pnc.app.classroom.phone import PhoneRequest, answer_phone
from pnc.app.classroom.plain_page import join_page
from pnc.app.classroom.projector import projector_page
from pnc.app.classroom.section import contest_section

__all__ = [
    "ACTIONS",
    "PhoneRequest",
    "answer_phone",
    "contest_section",
    "follow_room",
    "is_projecting",
    "join_page",
    "projector_page",
]
