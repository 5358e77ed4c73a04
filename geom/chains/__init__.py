"""Chains: their families, tables and names, and the sprocket diameters that follow from them."""
