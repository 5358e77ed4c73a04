"""The public classes and functions. They read keywords on the way in, and word the results on the way out."""
