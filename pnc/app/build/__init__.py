"""Build: drawing, uploading, generating and downloading a network."""
