# Everything else in this folder is made by tools/regenerate.

# The 12PN fluxes as C, which needs libm alone.
kerrflux_library(generated kerrflux.c)
set_target_properties(kerrflux_generated PROPERTIES C_STANDARD 99)
target_link_libraries(kerrflux_generated PUBLIC m)
