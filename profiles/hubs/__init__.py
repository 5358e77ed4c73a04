"""Hubs, and what holds them to a shaft: bores, keyways, set screws and bearings."""
