"""Setting and marking homework, on the Teach page."""
