"""Sheaves for leaf chain."""
