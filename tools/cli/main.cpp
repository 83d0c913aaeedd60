#include <unistd.h>

#include <CLI/CLI.hpp>
#include <iostream>
#include <new>
#include <sstream>

#if __has_include(<malloc.h>)
#include <malloc.h>
#endif

#include "kerrflux/codegen/emit.h"
#include "kerrflux/runtime/models.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/escape.h"
#include "kerrflux/support/limits.h"
#include "kerrflux/support/progress.h"
#include "kerrflux/support/text.h"
#include "kerrflux/tools/cli/loading.h"

namespace kerrflux::cli {
namespace {

constexpr int bad_input = 2;
constexpr int other_failure = 3;

CLI::Option* add_text(CLI::App& command, const std::string& name, Text& target,
                      const std::string& type, const std::string& help) {
  return command
      .add_option_function<std::string>(
          name, [&target](const std::string& value) { target = value; }, help)
      ->type_name(type);
}

void add_jobs(CLI::App& command, int& jobs) {
  command.add_option("-j,--jobs", jobs, "Threads (default: one for each core)")
      ->check(CLI::Range(1, 4096));
}

void add_values(CLI::App& command, std::vector<std::string>& values,
                const std::vector<std::pair<std::string, std::string>>& flags) {
  for (const auto& flag : flags) {
    const auto store = [&values, name = flag.first](const std::string& value) {
      values.push_back(name + "=" + value);
    };
    command.add_option_function<std::string>("-" + flag.first, store, flag.second)
        ->type_name("VALUE");
  }
}

void add_other_values(CLI::App& command, std::vector<std::string>& values) {
  const auto store_all = [&values](const std::vector<std::string>& more) {
    values.insert(values.end(), more.begin(), more.end());
  };
  command
      .add_option_function<std::vector<std::string>>("--set", store_all,
                                                     "A value for any other variable")
      ->type_name("NAME=VALUE")
      ->allow_extra_args(false);
}

void add_modes(CLI::App& command, std::vector<std::string>& modes, const std::string& help) {
  command.add_option("--modes", modes, help + ", as l2m2k0, l3 or l2-4")
      ->delimiter(',')
      ->type_name("MODE,...")
      ->allow_extra_args(false);
}

void add_orbit_values(CLI::App& command, std::vector<std::string>& values) {
  add_values(command, values,
             {{"a", "Spin, from -1 to 1"},
              {"p", "Semi-latus rectum, in units of M: the radius, if e = 0"},
              {"x", "Cosine of the inclination; negative is retrograde"}});
}

void add_Y(CLI::App& command, std::vector<std::string>& values) {
  add_values(command, values, {{"Y", "Lz / sqrt(Lz^2 + Q), in place of x"}});
}

void add_by_Y(CLI::App& command, bool& by_Y) {
  command.add_flag("--by-Y", by_Y, "The table has a column Y, in place of x");
}

void add_eccentricity(CLI::App& command, std::vector<std::string>& values, bool& eccentric) {
  add_values(command, values, {{"e", "Eccentricity: the radius runs from p/(1 + e) to p/(1 - e)"}});
  command.add_flag("--eccentric", eccentric, "Make e an input, as any e but 0 does");
}

CLI::Option* add_e_order(CLI::App& command, std::optional<int>& e_order, const std::string& help) {
  return command
      .add_option_function<int>(
          "--e-order", [&e_order](int power) { e_order = power; }, help)
      ->type_name("K")
      ->check(CLI::Range(0, limits::e_order));
}

void add_output_options(CLI::App& command, OutputArguments& arguments, const std::string& usual) {
  command.add_option("-o,--output", arguments.output, "Where to write (default: standard output)")
      ->type_name("FILE");
  add_text(command, "--format", arguments.format, "FORMAT",
           "Default: as the file's name ends, or else " + usual)
      ->check(CLI::IsMember({"table", "csv", "json", "npy"}));
}

void add_table_options(CLI::App& command, TableArguments& arguments) {
  add_text(command, "-i,--input", arguments.input, "FILE",
           "A table of orbits, with a header; - is standard input");
  add_output_options(command, arguments, "table for one orbit, csv for --input");
  add_jobs(command, arguments.jobs);
}

void add_flux_options(CLI::App& command, SeriesArguments& arguments) {
  add_text(command, "--order", arguments.order, "N",
           "PN order, as 12, 3.5, 7/2 or max (default: 12, 7 if eccentric, or all of --series)");
  add_text(command, "--series", arguments.series, "PATH",
           "A Mathematica file, or a folder in the Toolkit's layout");
}

void add_series_options(CLI::App& command, SeriesArguments& arguments) {
  add_flux_options(command, arguments);
  add_modes(command, arguments.modes, "Give these modes in place of the totals");
}

/// Returns --resum.
CLI::Option* add_model_options(CLI::App& command, ModelArguments& arguments) {
  std::vector<std::string> choices;
  for (const Model& model : models())
    choices.push_back(message("{}: {}", model.name, model.summary));
  choices.emplace_back("a path: a model file, which changes one of the first three");
  add_text(command, "--model", arguments.model, "MODEL", joined(choices, "\n"));
  add_text(command, "--accuracy", arguments.accuracy, "R",
           "The error allowed in an orbit, for a model that is solved for");
  return command.add_flag("--resum", arguments.resum, "The same as --model resum");
}

void add_code_options(CLI::App& command, ModelArguments& arguments) {
  command.add_flag("--jit", arguments.jit, "Compile for this processor even what is built in");
  command.add_flag("--no-cache", arguments.no_cache,
                   "Neither read nor write the cache of compiled code");
}

void add_program_options(CLI::App& command, ProgramArguments& arguments) {
  add_series_options(command, arguments);
  command
      .add_option("-q,--quantities", arguments.quantities,
                  "Quantities to keep (default: the four fluxes, or six if eccentric)")
      ->delimiter(',')
      ->type_name("NAME,...");
  add_text(command, "--ir", arguments.ir, "FILE", "IR text to use in place of series")
      ->excludes("--series")
      ->excludes("--order")
      ->excludes("--modes");
  command.add_flag("--errors", arguments.errors, "Add an estimate of each quantity's error")
      ->excludes("--ir");
  command
      .add_flag(
          "--rhs", arguments.rhs,
          "Give an inspiral's right-hand side: pdot, any edot, xdot and the exact frequencies")
      ->excludes("--ir")
      ->excludes("--modes")
      ->excludes("--quantities");
  command.add_flag("--derivatives", arguments.derivatives,
                   "Add the derivative of each quantity in each variable");
  CLI::Option* tolerance = add_text(command, "--tolerance", arguments.tolerance, "T",
                                    "Drop terms that sum to less than T times the leading term");
  add_model_options(command, arguments)->excludes("--ir")->excludes("--modes")->excludes(tolerance);
  tolerance->needs(add_text(command, "--p-min", arguments.p_min, "P",
                            "The least p at which --tolerance must hold")
                       ->needs(tolerance));
}

void add_spin_option(CLI::App& command, ProgramArguments& arguments) {
  add_text(command, "--spin", arguments.spin, "A",
           "Compile for this spin alone, with its stage folded away");
}

void configure(CLI::App& command, EvalArguments& arguments) {
  add_orbit_values(command, arguments.values);
  add_Y(command, arguments.values);
  add_by_Y(command, arguments.by_Y);
  add_eccentricity(command, arguments.values, arguments.eccentric);
  add_values(command, arguments.values, {{"y", "Frequency parameter, for a series in y"}});
  add_other_values(command, arguments.values);
  add_program_options(command, arguments);
  add_code_options(command, arguments);
  add_table_options(command, arguments);
  command
      .add_option_function<int>(
          "--digits", [&arguments](int digits) { arguments.digits = digits; },
          "Read the inputs exactly, and print this many correct digits")
      ->check(CLI::Range(1, limits::digits));
  command
      .add_option(
          "--error-limit", arguments.error_limit,
          "Warn where an estimated error is above this share of the total flux, or of a rate")
      ->type_name("R")
      ->capture_default_str();
}

void configure(CLI::App& command, OrbitArguments& arguments) {
  add_orbit_values(command, arguments.values);
  add_Y(command, arguments.values);
  add_eccentricity(command, arguments.values, arguments.eccentric);
  add_by_Y(command, arguments.by_Y);
  add_table_options(command, arguments);
}

void add_inspiral_options(CLI::App& command, InspiralArguments& arguments) {
  add_orbit_values(command, arguments.values);
  add_Y(command, arguments.values);
  add_eccentricity(command, arguments.values, arguments.eccentric);
  add_other_values(command, arguments.values);
  add_text(command, "--mass-ratio", arguments.mass_ratio, "Q", "The small mass over the large one");
  add_text(command, "--mass", arguments.mass, "M",
           "The black hole's mass in solar masses; times are then in years");
  add_text(command, "--small-mass", arguments.small_mass, "M", "The small body's, in solar masses")
      ->needs("--mass")
      ->excludes("--mass-ratio");
  add_text(command, "--to-p", arguments.final_p, "P", "Stop at this p");
  add_text(command, "--time", arguments.time, "T", "Stop at this time, in units of M or in years");
  add_text(command, "--plunge-in", arguments.plunge_in, "T",
           "Start from the p that reaches the last stable orbit after this time");
  add_text(command, "--phase-r", arguments.phase_r, "RADIANS",
           "Phi_r at t = 0, for an eccentric orbit; 0 is the periapsis");
  command.add_flag(
      "--total-mass", arguments.total_mass,
      "Take the total mass for M and the reduced one for mu, as FastEMRIWaveforms does");
  command.add_flag("--backward", arguments.backward, "Run into the past, to --time or --to-p")
      ->excludes("--plunge-in");
  add_text(command, "--step-tolerance", arguments.step_tolerance, "R",
           "The relative error allowed in one step (default: 1e-12)");
  add_text(command, "--phase-limit", arguments.phase_limit, "RADIANS",
           "Warn if the estimated error in phase is above this (default: 1)");
  add_text(command, "--error-limit", arguments.error_limit, "R",
           "Also warn where the estimated error of pdot passes this share of it");
  add_flux_options(command, arguments);
  add_model_options(command, arguments);
  add_code_options(command, arguments);
}

CLI::Option* add_samples(CLI::App& command, std::optional<std::size_t>& samples,
                         const std::string& help) {
  return command
      .add_option_function<int>(
          "--samples", [&samples](int count) { samples = count; }, help)
      ->check(CLI::Range(2, 1000000000));
}

void configure(CLI::App& command, InspiralCommand& arguments) {
  add_inspiral_options(command, arguments);
  add_samples(command, arguments.samples,
              "Print this many rows, evenly spaced in time (default: the integrator's steps)");
  command.add_flag("--frequencies", arguments.frequencies,
                   "Add Phi_prec, Omega_phi, Omega_theta, Omega_prec and any Omega_r");
  command.add_flag("--derivatives", arguments.derivatives,
                   "Add the derivatives of the path and phases in each parameter, at fixed time");
  command
      .add_flag(
          "--resonances", arguments.resonances,
          "Print only where Omega_r : Omega_theta is 2 : 3 or 1 : 2; for a table, add those times")
      ->excludes("--samples")
      ->each([&arguments](const std::string&) { arguments.eccentric = true; });
  add_text(command, "-i,--input", arguments.input, "FILE",
           "A table of sources: prints the end of each; - is standard input")
      ->excludes("--samples")
      ->excludes("--frequencies")
      ->excludes("--derivatives");
  add_by_Y(command, arguments.by_Y);
  command.get_option("--by-Y")->needs("--input");
  command
      .add_flag("--by-mass", arguments.by_mass,
                "The table has columns mass and small_mass, in place of mass_ratio")
      ->needs("--input");
  add_jobs(command, arguments.jobs);
  add_output_options(command, arguments, "table, or csv for --input");
}

void configure(CLI::App& command, WaveformArguments& arguments) {
  add_inspiral_options(command, arguments);
  add_text(command, "--theta", arguments.theta, "RADIANS",
           "The observer's angle from the spin's axis")
      ->required();
  add_text(command, "--phi", arguments.phi, "RADIANS", "The observer's azimuth (default: 0)");
  add_text(command, "--psi", arguments.psi, "RADIANS",
           "Turn the polarisations' axes from e_theta towards e_phi");
  add_text(command, "--phase-phi", arguments.phase_phi, "RADIANS", "Phi_phi at t = 0");
  add_text(command, "--phase-theta", arguments.phase_theta, "RADIANS",
           "Phi_theta at t = 0; 0 is the highest point");
  add_text(command, "--distance", arguments.distance, "GPC",
           "In gigaparsecs (default: the strain is multiplied by r/mu)")
      ->needs("--mass");
  add_text(command, "--mismatch", arguments.mismatch, "R",
           "What dropped modes and interpolation may cost (default: 1e-5)");
  add_text(command, "--noise", arguments.noise, "FILE",
           "A table of f and psd, in which the mismatch must hold too");
  command.add_flag("--continuous-phases", arguments.continuous_phases,
                   "Count the phases for x <= 0 as for x > 0, so that the strain has no jump at 0");
  add_modes(command, arguments.kept_modes, "Sum only these modes and their mirrors");
  add_text(command, "--dt", arguments.step, "D", "The step, in M, or with --mass in seconds");
  add_samples(command, arguments.samples, "In place of --dt: this many, from the start to the end")
      ->excludes("--dt");
  add_text(command, "--df", arguments.frequency_step, "D",
           "Give the spectrum, at multiples of this frequency: in 1/M, or with --mass in hertz")
      ->excludes("--dt", "--samples");
  add_text(command, "--frequencies", arguments.frequency_table, "FILE",
           "Give the spectrum, at column f of this table; - is standard input")
      ->excludes("--dt", "--samples", "--df");
  add_jobs(command, arguments.jobs);
  add_output_options(command, arguments, "csv");
}

void configure(CLI::App& command, EmitArguments& arguments) {
  command.add_flag("--eccentric", arguments.eccentric, "Make e an input, between p and x");
  add_spin_option(command, arguments);
  add_program_options(command, arguments);
  command.add_option("--lang", arguments.language, "Default: c. The others are for one machine")
      ->check(CLI::IsMember(codegen::languages()));
  command
      .add_option("--target", arguments.target,
                  "That machine, such as aarch64-linux-gnu (default: this one)")
      ->type_name("TRIPLE");
  command
      .add_option("--cpu", arguments.cpu,
                  "Its processor, such as neoverse-v1 (default: this one, or with --target any)")
      ->type_name("NAME");
  command.add_option("--prefix", arguments.prefix,
                     "Names the files and every symbol (default: kf)");
  command.add_flag("--orbit", arguments.orbit, "Also write C for the exact orbits");
  command.add_flag("--eccentric-orbit", arguments.eccentric_orbit,
                   "As --orbit, with eccentric orbits too");
  command
      .add_option("--tables-of", arguments.tables_of,
                  "Link to the model's main table in the C of that prefix, and do not copy it")
      ->type_name("PREFIX");
  command.add_flag("--heap", arguments.heap,
                   "Let a large model use malloc, and so under 128 kB of stack");
  command.add_option("-o,--output", arguments.folder, "The folder to write into")
      ->type_name("DIR")
      ->required();
}

void configure(CLI::App& command, IrArguments& arguments) {
  command.add_flag("--eccentric", arguments.eccentric, "Make e an input, between p and x");
  add_spin_option(command, arguments);
  add_program_options(command, arguments);
  command
      .add_option("--after", arguments.after, "Stop after this pass; 'lower' is before the first")
      ->type_name("PASS");
  command.add_flag("--stats", arguments.stats, "Print operation counts, pass by pass");
  command.add_flag("--dot", arguments.dot, "Print a Graphviz graph")->excludes("--stats");
  command.add_flag("--shared", arguments.shared, "List what is shared, by what each saves")
      ->excludes("--stats")
      ->excludes("--dot");
}

void configure(CLI::App& command, DeriveArguments& arguments) {
  command.add_option("--order", arguments.order, "PN order, as 12, 3.5 or 7/2")
      ->type_name("N")
      ->required();
  command
      .add_option("-o,--output", arguments.folder, "The folder for the series and the checkpoints")
      ->type_name("DIR")
      ->required();
  add_modes(command, arguments.modes, "Keep these modes too");
  command.add_flag("--eccentric", arguments.eccentric, "Derive the series of eccentric orbits");
  add_e_order(command, arguments.e_order, "Those go through e^K; it implies --eccentric")
      ->excludes("--modes");
  add_jobs(command, arguments.jobs);
}

void configure(CLI::App& command, ShowArguments& arguments) {
  command
      .add_option(
          "name", arguments.name,
          "A series (Edot_inf, Omega_phi), a component (A_9/2L^S1), or all those of A, B, C or D")
      ->required();
  add_series_options(command, arguments);
  add_text(command, "--model", arguments.model, "FILE", "A model file, whose quantity to show");
  command.add_option("--format", arguments.format, "Default: text")
      ->check(CLI::IsMember({"text", "latex", "mathematica", "ginac"}));
  add_values(command, arguments.values,
             {{"a", "An exact spin, as 0, 9/10 or Sqrt[3]/2"},
              {"e", "An exact eccentricity"},
              {"x", "An exact cosine of the inclination"}});
  command.add_flag("--eccentric", arguments.eccentric, "Show the series of eccentric orbits");
  add_e_order(command, arguments.e_order, "Show those through e^K; it implies --eccentric");
  add_other_values(command, arguments.values);
  add_text(command, "--direction", arguments.direction, "",
           "The range of x, for Omega_phi and for --in")
      ->check(CLI::IsMember({"prograde", "retrograde", "polar"}));
  add_text(command, "--in", arguments.variable, "",
           "Re-expand in y = Omega_phi^(2/3), or back in p")
      ->check(CLI::IsMember({"y", "p"}));
  command.add_flag("--leading-spin", arguments.leading_spin,
                   "Print the first appearance of each power of the spin");
}

void configure(CLI::App& command, DiffArguments& arguments) {
  command.add_option("left", arguments.left, "A file, or a folder of fluxes")->required();
  command.add_option("right", arguments.right, "Another")->required();
  add_text(command, "--order", arguments.order, "N", "Compare no further than this order");
  add_e_order(command, arguments.e_order, "Compare Taylor series in e, no further than e^K");
}

void configure(CLI::App& command, CacheArguments& arguments) {
  command.add_flag("--clear", arguments.clear, "Remove all of it");
}

/// Whether the command will wait for the user to type its table.
template <class Arguments>
bool reads_terminal(const Arguments& arguments) {
  if constexpr (std::is_base_of_v<TableArguments, Arguments>)
    return arguments.input == "-" && isatty(STDIN_FILENO) != 0;
  return false;
}

/// The end of a page of help.
std::string examples(const std::vector<std::string>& lines) {
  return "Example:\n  kerrflux " + joined(lines, "\n  kerrflux ");
}

template <class Arguments>
void add_command(CLI::App& app, int& status, const std::string& name, const std::string& help,
                 const std::vector<std::string>& example) {
  const auto arguments = std::make_shared<Arguments>();
  CLI::App* command = app.add_subcommand(name, help);
  configure(*command, *arguments);
  command->footer(examples(example));
  command->callback([arguments, name, &status] {
    std::optional<Progress> progress;
    if (!reads_terminal(*arguments)) progress.emplace("running " + name);
    status = run(*arguments);
  });
}

void check_command(const CLI::App& app, const std::string& typed) {
  std::vector<std::string> names;
  for (const CLI::App* command : app.get_subcommands({})) names.push_back(command->get_name());
  if (std::count(names.begin(), names.end(), typed) != 0) return;
  const std::string near = nearest_name(typed, names);
  throw InputError(
      message("there is no command '{}'; {}", excerpt(typed),
              near.empty() ? "choose from " + joined(names) : message("did you mean '{}'?", near)));
}

/// For each long flag that the command did not know, names the one that it is nearest to.
void suggest_flags(const CLI::App& app) {
  for (const CLI::App* command : app.get_subcommands()) {
    std::vector<std::string> names;
    for (const CLI::Option* option : command->get_options()) {
      for (const std::string& name : option->get_lnames()) names.push_back("--" + name);
    }
    for (const std::string& word : command->remaining()) {
      const std::string near = nearest_name(word.substr(0, word.find('=')), names);
      if (word.starts_with("--") && !near.empty()) note(message("Did you mean {}?", near));
    }
  }
}

int run_program(int argc, char** argv) {
  CLI::App app("Fluxes, inspirals and waveforms of eccentric, inclined orbits in Kerr spacetime",
               "kerrflux");
  app.set_version_flag("--version", "kerrflux " KERRFLUX_VERSION);
  app.require_subcommand(1);
  app.footer(examples({"eval -a 0.9 -p 6 -e 0.5 -x 0.5", "inspiral --help"}));
  int status = 0;
  add_command<EvalArguments>(
      app, status, "eval", "Give the fluxes of one orbit, or of a table of orbits",
      {"eval -a 0.9 -p 10 -x 0.5", "eval -a 0.9 -p 6 -e 0.5 -x 0.5 --errors"});
  add_command<OrbitArguments>(app, status, "orbit",
                              "Give an orbit's exact constants, frequencies and stability",
                              {"orbit -a 0.9 -p 10 -x 0.5", "orbit -a 0.9 -p 6 -e 0.5 -x 0.5"});
  add_command<InspiralCommand>(
      app, status, "inspiral",
      "Evolve an orbit under the fluxes, by default those of the model full",
      {"inspiral -a 0.9 -e 0.5 -x 0.5 --mass 1e6 --small-mass 10 --plunge-in 4"});
  add_command<WaveformArguments>(
      app, status, "waveform", "Give the strain of an inspiral",
      {"waveform -a 0.9 -e 0.3 -x 0.5 --mass 1e6 --small-mass 10 \\\n"
       "    --plunge-in 0.1 --distance 1 --theta 1 --dt 5 -o strain.npy"});
  add_command<EmitArguments>(app, status, "emit", "Write a standalone evaluator",
                             {"emit --model full --spin 0.9 -o flux"});
  add_command<IrArguments>(app, status, "ir", "Print the intermediate representation",
                           {"ir --order 2 -q Edot_inf"});
  add_command<DeriveArguments>(
      app, status, "derive", "Derive the fluxes from the Teukolsky equation",
      {"derive --order 4 -o mine", "derive --eccentric --order 2 --e-order 4 -o eccentric"});
  add_command<ShowArguments>(
      app, status, "show", "Print a series, or part of one, exactly",
      {"show Edot_inf --order 2", "show A_4 --format latex", "show edot --order 1"});
  add_command<DiffArguments>(
      app, status, "diff", "Compare two series exactly",
      {"derive --order 2 -o low", "derive --order 3 -o high", "diff low high"});
  add_command<CacheArguments>(app, status, "cache", "Show or clear the cache of compiled code",
                              {"cache"});
  if (argc > 1 && argv[1][0] != '-') check_command(app, argv[1]);
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    std::ostringstream help;
    if (app.exit(error, help) != 0) {
      suggest_flags(app);
      return bad_input;
    }
    print_result(help.str());
  }
  return status;
}

int report(const char* cause, int status) {
  std::cerr << "kerrflux: " << cause << '\n';
  return status;
}

}  // namespace
}  // namespace kerrflux::cli

int main(int argc, char** argv) {
  using namespace kerrflux::cli;
#ifdef M_MXFAST
  // For a build without mimalloc. Compiling frees millions of small blocks. In glibc's fast bins,
  // they are reused in an order that scatters each polynomial over the heap.
  mallopt(M_MXFAST, 0);
#endif
  try {
    return run_program(argc, argv);
  } catch (const kerrflux::InputError& error) {
    return report(error.what(), bad_input);
  } catch (const std::bad_alloc&) {
    return report("out of memory", other_failure);
  } catch (const std::exception& error) {
    return report(error.what(), other_failure);
  }
}
