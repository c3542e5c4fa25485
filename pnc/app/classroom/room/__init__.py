"""What every kind of room is built from. It knows nothing of what the class plays."""
