"""The command line."""

from chainwheel.cli.program import main

__all__ = ["main"]
