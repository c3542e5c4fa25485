"""What features have in common: the request and reply, the open network, and pieces of pages."""
