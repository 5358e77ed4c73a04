"""Conveyors: pull, power and the choice of chain."""
