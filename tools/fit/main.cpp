// Fits the full model to numerical fluxes; docs/methods/full.md has the method.

#include <fmt/format.h>
#include <zstd.h>

#include <CLI/CLI.hpp>

#include "kerrflux/ir/text.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/files.h"
#include "kerrflux/tools/fit/eccentric/fit.h"
#include "kerrflux/tools/fit/refinement.h"
#include "kerrflux/tools/fit/tables.h"

namespace kerrflux::fit {
namespace {

struct Arguments {
  std::string output;
  std::string checkpoint;
  double tolerance = 1e-8;
  bool eccentric = false;
  std::size_t orbits = 0;
  int jobs = 0;
};

std::string compressed(const std::string& text) {
  constexpr int level = 12;
  std::string bytes(ZSTD_compressBound(text.size()), '\0');
  const std::size_t size =
      ZSTD_compress(bytes.data(), bytes.size(), text.data(), text.size(), level);
  if (ZSTD_isError(size) != 0) throw std::runtime_error(ZSTD_getErrorName(size));
  return bytes.substr(0, size);
}

std::optional<ir::Program> fit_spherical(const Arguments& arguments, Workers workers) {
  const double tolerance = arguments.tolerance;
  Samples samples(arguments.checkpoint, tolerance / 10, workers);
  const auto along = [&](Axis axis) { return refine(samples, axis, tolerance); };
  Bases bases = {along(spin_axis), along(radial_axis), along(inclination_axis)};
  if (workers.is_leader())
    fmt::print(stderr, "{} by {} by {} nodes\n", bases[0].size(), bases[1].size(), bases[2].size());
  const ir::Spline values = fit_values(samples, bases, tolerance);
  const ir::Spline errors = measure_errors(samples, bases, values);
  return workers.is_leader() ? std::optional(model_program(values, errors)) : std::nullopt;
}

std::optional<ir::Program> fit_eccentric(const Arguments& arguments, Workers workers) {
  eccentric::SolvedOrbits orbits(arguments.checkpoint, workers);
  eccentric::grow(orbits, arguments.orbits);
  if (!workers.is_leader()) return std::nullopt;
  return eccentric::fit(orbits.all(), workers.jobs);
}

void run(const Arguments& arguments, Workers workers) {
  std::optional<OutputClaim> claim;
  if (workers.cluster == nullptr) claim.emplace(arguments.output);
  const auto model = (arguments.eccentric ? fit_eccentric : fit_spherical)(arguments, workers);
  if (!model) return;
  const std::string origin = fmt::format(
      "# Made by: kerrflux_fit {}\n",
      arguments.eccentric ? "--eccentric" : fmt::format("--tolerance {}", arguments.tolerance));
  write_files({{arguments.output, compressed(origin + ir::to_text(*model))}});
}

}  // namespace
}  // namespace kerrflux::fit

int main(int argc, char** argv) {
  using namespace kerrflux;
  fit::Arguments arguments;
  CLI::App app("Fits the full model. Run it alone, or under mpirun.", "kerrflux_fit");
  app.footer("Example: kerrflux_fit -o generated/full.ir.zst --checkpoint build/nodes.txt");
  app.add_option("-o,--output", arguments.output, "The model, as compressed IR text")->required();
  app.add_option("--checkpoint", arguments.checkpoint, "Keeps each solution, for a later run")
      ->required();
  app.add_option("--tolerance", arguments.tolerance, "The error of a spherical orbit")
      ->capture_default_str()
      ->check(CLI::Range(1e-9, 1e-2));
  CLI::Option* eccentric =
      app.add_flag("--eccentric", arguments.eccentric, "Fit the term for eccentric orbits")
          ->excludes("--tolerance");
  app.add_option("--orbits", arguments.orbits,
                 "First solve orbits until the checkpoint has so many")
      ->needs(eccentric);
  app.add_option("--jobs", arguments.jobs, "Threads; all the cores by default")
      ->check(CLI::NonNegativeNumber);
  try {
    app.parse(argc, argv);
    run_on_cluster(arguments.jobs, [&](int jobs, Cluster* cluster) {
      fit::run(arguments, {jobs, cluster});
    });
    return 0;
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : 2;
  } catch (const std::exception& error) {
    fmt::print(stderr, "kerrflux_fit: {}\n", error.what());
    return dynamic_cast<const InputError*>(&error) != nullptr ? 2 : 3;
  }
}
