"""Quantities, options, messages, chain data and exact plane geometry. No CAD kernel."""
