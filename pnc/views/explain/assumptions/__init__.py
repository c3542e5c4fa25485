"""Is it realistic? A module for each question about the model's assumptions."""
