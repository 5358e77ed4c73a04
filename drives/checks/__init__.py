"""The checks on a drive."""
