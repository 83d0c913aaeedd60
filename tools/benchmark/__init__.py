"""Times kerrflux beside its peers, all from the same series and in one run."""
