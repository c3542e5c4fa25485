"""Routes, admission, the cache and jobs. Nothing here knows a page or a visitor."""
