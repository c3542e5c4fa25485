"""The app: a folder for each feature, over `shared`. docs/architecture.md describes it."""
