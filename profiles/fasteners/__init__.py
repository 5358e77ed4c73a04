"""Screw threads and bolts."""
