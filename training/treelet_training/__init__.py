"""Trains the neural model: see docs/neural.md."""
