"""What a drive is asked to carry, and what its chain can. There is a module for each rating method."""
