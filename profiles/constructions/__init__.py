"""The ways of making a sprocket. Each is a function from Teeth and a PartSpec to a Design."""
