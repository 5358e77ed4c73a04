"""Tabs and extended pins on every Nth link."""
