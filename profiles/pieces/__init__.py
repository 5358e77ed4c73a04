"""Parts described without a CAD kernel, and their mass and cutting path."""
