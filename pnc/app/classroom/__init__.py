"""The contest: a class plays one network from their phones. pages.py puts it on the Teach page."""
