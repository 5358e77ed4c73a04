"""What a sprocket is made of."""

# Typical densities, kg/m³.
DENSITIES = {
    "steel": 7850,
    "stainless": 8000,
    "cast-iron": 7200,
    "bronze": 8800,
    "aluminium": 2700,
    "aluminum": 2700,
    "nylon": 1140,
    "acetal": 1410,
    "pla": 1240,
}
STEELS = ("steel", "stainless")  # what the walls and strengths are worked out for
PLATINGS = ("cadmium", "zinc", "nickel", "chrome")
