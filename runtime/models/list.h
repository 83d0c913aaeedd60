// The models of the fluxes, one an entry: the name, the options that it takes, what it is, and its
// ModelTraits. The file that includes this defines the two macros, so there is no guard.
//
// A compiled model is `ir::Program lower_NAME(const Request&, Orbits, const model::ModelFile*)`, in
// compiler/models/NAME.cpp. The file, if there is one, has it as its base.
// A solved model is `Evaluator solve_NAME(const Request&, Orbits)`, in models/NAME.cpp. It needs no
// compiler, and cannot be emitted. Both are in namespace kerrflux, and get a settled request.

// clang-format off
KERRFLUX_COMPILED_MODEL(pn, series | ir_text | modes | derivatives | tolerance | spin | eccentricity, "the truncated series",
                        .kind = plain_series, .fallback = resummed_model, .better = "full")
KERRFLUX_COMPILED_MODEL(resum, series | derivatives | spin, "the series resummed, for the strong field",
                        .kind = resummed_series, .better = "full")
KERRFLUX_COMPILED_MODEL(full, derivatives | spin | eccentricity, "fitted to numerical fluxes: right to the last stable orbit",
                        .kind = fitted, .highest_spin = full_spin_limit, .fallback = resummed_model, .better = "teukolsky",
                        .radii = "p - 1 from 0.96 times that of the last stable orbit",
                        .highest_eccentric_spin = full_eccentric_spin_limit,
                        .eccentric_radii = "e <= 0.8, and p from the separatrix",
                        .highest_eccentricity = full_eccentricity_limit)
KERRFLUX_SOLVED_MODEL(teukolsky, modes | accuracy | eccentricity, "numerical fluxes, solved for at each orbit", .kind = solved)
// clang-format on

#undef KERRFLUX_COMPILED_MODEL
#undef KERRFLUX_SOLVED_MODEL
