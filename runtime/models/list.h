// The models of the fluxes, one a line: the name, the options that it takes, and what it is. The
// file that includes this defines the two macros, so there is no guard.
//
// A compiled model is `ir::Program lower_NAME(const Request&, const model::ModelFile*)`, in
// compiler/models/NAME.cpp. The file, if there is one, has it as its base.
// A solved model is `Evaluator solve_NAME(const Request&)`, in models/NAME.cpp. It needs no
// compiler, and cannot be emitted. Both are in namespace kerrflux, and get a settled request.

// clang-format off
KERRFLUX_COMPILED_MODEL(pn, series | ir_text | modes | derivatives | tolerance | spin, "the truncated series")
KERRFLUX_COMPILED_MODEL(resum, series | derivatives | spin, "the series resummed, for the strong field")
KERRFLUX_COMPILED_MODEL(full, derivatives | spin, "fitted to numerical fluxes: right to the last stable orbit, for |a| <= 0.999")
KERRFLUX_SOLVED_MODEL(teukolsky, modes | accuracy, "numerical fluxes, solved for at each orbit")
// clang-format on
