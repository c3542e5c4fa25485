"""Play: watching a network being priced, or being its seller."""
