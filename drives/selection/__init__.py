"""From a duty to a short list of drives."""
