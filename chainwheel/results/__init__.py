"""Results in words and as JSON. The terminal, the report and the drawing share them."""
