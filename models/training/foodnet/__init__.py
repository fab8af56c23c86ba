"""Trains and exports Food Magic's recogniser."""
