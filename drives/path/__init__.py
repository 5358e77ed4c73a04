"""Where the chain runs: its mean line, its length, every pin, its slack and its tensioner."""
