"""Part numbers, read and written."""
