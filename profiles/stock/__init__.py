"""Stock sprockets: the hub, pilot bore and bushing that a maker gives a size."""
