#pragma once

#include <optional>
#include <string>
#include <vector>

#include "kerrflux/runtime/error_watch.h"
#include "kerrflux/runtime/orbit_tables/options.h"
#include "kerrflux/support/text.h"

/// The commands of the program, with their arguments as typed. Each returns its exit status, and
/// throws InputError for bad input.
namespace kerrflux::cli {

using Text = std::optional<std::string>;

/// Which series to take.
struct SeriesArguments {
  Text series;
  Text order;
  std::vector<std::string> quantities;
  /// Each names a mode, or a set of them.
  std::vector<std::string> modes = {};
};

/// Which model of the fluxes to take, and where its code may come from.
struct ModelArguments : SeriesArguments {
  Text model;
  bool resum = false;
  Text accuracy;
  bool jit = false;
  bool no_cache = false;
  bool eccentric = false;
};

/// Which program to make of it.
struct ProgramArguments : ModelArguments {
  Text ir;
  Text spin;
  Text tolerance;
  Text p_min;
  bool derivatives = false;
  bool errors = false;
  bool rhs = false;
};

using OutputArguments = tables::OutputOptions;
using TableArguments = tables::Options;

struct EvalArguments : ProgramArguments, TableArguments {
  bool by_Y = false;
  std::optional<int> digits;
  std::string error_limit = number_text(default_error_limit);
};

struct OrbitArguments : TableArguments {
  bool by_Y = false;
  bool eccentric = false;
};

/// Which inspiral to follow.
struct InspiralArguments : ModelArguments, OutputArguments {
  std::vector<std::string> values;
  Text mass_ratio;
  Text mass;
  Text small_mass;
  Text final_p;
  Text time;
  Text plunge_in;
  bool backward = false;
  bool total_mass = false;
  Text step_tolerance;
  Text phase_limit;
  Text error_limit;
  Text phase_r;
  int jobs = 0;
};

struct InspiralCommand : InspiralArguments {
  std::optional<std::size_t> samples;
  bool frequencies = false;
  bool derivatives = false;
  bool resonances = false;
  Text input;
  bool by_Y = false;
  bool by_mass = false;
};

struct WaveformArguments : InspiralArguments {
  Text theta;
  Text phi;
  Text psi;
  Text phase_phi;
  Text phase_theta;
  Text distance;
  Text mismatch;
  Text noise;
  bool continuous_phases = false;
  /// Not `modes`, which would choose the fluxes.
  std::vector<std::string> kept_modes;
  Text step;
  std::optional<std::size_t> samples;
  Text frequency_step;
  Text frequency_table;
};

struct EmitArguments : ProgramArguments {
  std::string language = "c";
  std::string prefix = "kf";
  bool orbit = false;
  bool eccentric_orbit = false;
  std::string tables_of;
  bool heap = false;
  std::string target;
  std::string cpu;
  std::string folder;
};

struct IrArguments : ProgramArguments {
  std::string after;
  bool stats = false;
  bool dot = false;
  bool shared = false;
};

struct DeriveArguments {
  std::string order;
  std::string folder;
  std::vector<std::string> modes;
  int jobs = 0;
  bool eccentric = false;
  std::optional<int> e_order;
};

struct ShowArguments : SeriesArguments {
  std::string name;
  Text model;
  std::string format = "text";
  std::vector<std::string> values;
  Text direction;
  Text variable;
  bool leading_spin = false;
  bool eccentric = false;
  std::optional<int> e_order;
};

struct DiffArguments {
  std::string left;
  std::string right;
  Text order;
  std::optional<int> e_order;
};

struct CacheArguments {
  bool clear = false;
};

int run(const EvalArguments& arguments);
int run(const OrbitArguments& arguments);
int run(const InspiralCommand& arguments);
int run(const WaveformArguments& arguments);
int run(const EmitArguments& arguments);
int run(const IrArguments& arguments);
int run(const DeriveArguments& arguments);
int run(const ShowArguments& arguments);
int run(const DiffArguments& arguments);
int run(const CacheArguments& arguments);

}  // namespace kerrflux::cli
