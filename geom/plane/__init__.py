"""Exact lines and arcs in the plane."""
