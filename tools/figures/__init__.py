"""Compares the series with numerical Teukolsky fluxes, and draws the manual's pictures."""
