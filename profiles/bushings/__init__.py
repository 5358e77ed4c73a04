"""QD, Taper-Lock and split-taper bushings."""
