"""The toothed rim, with a module for each tooth form."""
