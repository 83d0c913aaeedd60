#include "kerrflux/runtime/models/teukolsky_outputs.h"

#include <algorithm>
#include <array>
#include <set>

#include "kerrflux/runtime/description.h"
#include "kerrflux/support/escape.h"
#include "kerrflux/support/orbit/mode_pattern.h"
#include "kerrflux/support/orbit/names.h"
#include "kerrflux/support/text.h"

namespace kerrflux::teukolsky {
namespace {

constexpr std::string_view error_suffix = "_err";
constexpr std::size_t max_columns = 1'000'000;
/// A set that leaves the harmonic open has |n| up to l and this many more.
constexpr int harmonics_above_l = 4;

int sign(double x) { return (x > 0) - (x < 0); }

/// One field of Rates, or the sum of two.
struct Rate {
  using Rates = eccentric::Rates;

  std::string_view name;
  double Rates::*first;
  double Rates::*second = nullptr;

  double of(const Rates& rates) const {
    return second == nullptr ? rates.*first : rates.*first + rates.*second;
  }
};

constexpr std::array<Rate, 13> rates = {{{"Edot_inf", &Rates::Edot_inf},
                                         {"Edot_hor", &Rates::Edot_hor},
                                         {"Lzdot_inf", &Rates::Lzdot_inf},
                                         {"Lzdot_hor", &Rates::Lzdot_hor},
                                         {"Qdot_inf", &Rates::Qdot_inf},
                                         {"Qdot_hor", &Rates::Qdot_hor},
                                         {"pdot", &Rates::pdot},
                                         {"edot", &eccentric::Rates::edot},
                                         {"xdot", &Rates::xdot},
                                         {"Ydot", &Rates::Ydot},
                                         {"Edot", &Rates::Edot_inf, &Rates::Edot_hor},
                                         {"Lzdot", &Rates::Lzdot_inf, &Rates::Lzdot_hor},
                                         {"Qdot", &Rates::Qdot_inf, &Rates::Qdot_hor}}};

/// What has no error of its own.
struct Fact {
  using Solution = eccentric::Solution;

  std::string_view name;
  double (*of)(const Solution& solution, double x);
};

constexpr std::array<Fact, 7> facts = {{
    {"Omega_phi",
     [](const Fact::Solution& s, double x) { return sign(x) * s.Omega_theta + s.Omega_prec; }},
    {"Omega_theta", [](const Fact::Solution& s, double) { return s.Omega_theta; }},
    {"Omega_prec", [](const Fact::Solution& s, double) { return s.Omega_prec; }},
    {"Omega_r", [](const Fact::Solution& s, double) { return s.Omega_r; }},
    {"error", [](const Fact::Solution& s, double) { return s.error; }},
    {"lmax", [](const Fact::Solution& s, double) { return static_cast<double>(s.lmax); }},
    {"mode_count",
     [](const Fact::Solution& s, double) { return static_cast<double>(s.mode_count); }},
}};

/// Whether a total is one that spherical orbits lack.
bool needs_eccentricity(std::string_view name) { return name == "edot" || name == "Omega_r"; }

constexpr std::array<std::string_view, 10> part_names = {
    "Edot_inf", "Edot_hor", "Lzdot_inf", "Lzdot_hor", "Qdot_inf",
    "Qdot_hor", "Z_inf_re", "Z_inf_im",  "Z_hor_re",  "Z_hor_im"};

double part_of(const eccentric::Mode& mode, std::size_t part) {
  return std::array{mode.Edot_inf,     mode.Edot_hor,    mode.Lzdot_inf,    mode.Lzdot_hor,
                    mode.Qdot_inf,     mode.Qdot_hor,    mode.Z_inf.real(), mode.Z_inf.imag(),
                    mode.Z_hor.real(), mode.Z_hor.imag()}[part];
}

template <class Table>
auto* named(const Table& table, std::string_view name) {
  const auto found = std::ranges::find(table, name, &Table::value_type::name);
  return found == table.end() ? nullptr : &*found;
}

}  // namespace

Outputs::Outputs(const Request& request, Orbits orbits)
    : orbits_(orbits), accuracy_(request.accuracy.value_or(usual_accuracy(orbits))) {
  const OrbitNames& family = family_of(orbits);
  check_accuracy(accuracy_);
  const bool has_modes = !request.modes.empty();
  if (request.rhs) {
    if (has_modes || !request.quantities.empty())
      throw InputError("a right-hand side has its own outputs: it takes no quantities or modes");
    for (const std::string& name : family.rates()) add_total(name, false);
    if (request.errors) add_total("pdot", true);
    return;
  }

  std::vector<std::string> asked = request.quantities;
  if (asked.empty()) asked = family.fluxes() + (has_modes ? Names{"Z_inf", "Z_hor"} : Names());
  std::vector<std::size_t> of_each;
  std::erase_if(asked, [&](const std::string& name) {
    const auto parts = has_modes ? parts_named(name) : std::vector<std::size_t>();
    of_each.insert(of_each.end(), parts.begin(), parts.end());
    return !parts.empty();
  });
  if (has_modes && of_each.empty()) {
    throw InputError(
        message("--modes needs a quantity that modes have: one of the {} fluxes, Z_inf or Z_hor",
                is_eccentric() ? "six" : "four"));
  }
  std::set<std::string> seen;
  for (const std::string& text : request.modes) add_modes(text, of_each, seen);

  for (const std::string& name : asked) {
    const std::size_t bar = name.rfind("_l");
    const auto parts = parts_named(name.substr(0, bar));
    if (bar != std::string::npos && !parts.empty()) {
      check_whole_mode(name, name.substr(bar + 1));
      seen.clear();
      add_modes(name.substr(bar + 1), parts, seen);
    } else if (name.ends_with(error_suffix)) {
      add_total(name.substr(0, name.size() - error_suffix.size()), true);
    } else {
      add_total(name, false);
    }
  }
  if (request.errors) {
    if (!modes_.empty())
      throw InputError("a mode is solved for to rounding, and has no estimate: leave out --errors");
    for (const std::string& name : asked) {
      if (named(rates, name) != nullptr && std::ranges::count(asked, name + "_err") == 0)
        add_total(name, true);
    }
  }
  check_names();
}

std::vector<std::size_t> Outputs::parts_named(std::string_view name) const {
  std::vector<std::size_t> parts;
  if (name.starts_with('Q') && !is_eccentric()) return parts;
  for (std::size_t part = 0; part < part_names.size(); ++part) {
    const std::string_view whole = part_names[part];
    if (name == whole || (whole.starts_with('Z') && name == whole.substr(0, whole.rfind('_'))))
      parts.push_back(part);
  }
  return parts;
}

void Outputs::refuse_name(std::string_view name) const {
  if (!parts_named(name).empty()) {
    throw InputError(message("{} belongs to a mode: give --modes, or {}_l2m2k0{}", name, name,
                             is_eccentric() ? "r1" : ""));
  }
  std::vector<std::string> choices;
  choices.reserve(rates.size() + facts.size());
  for (const Rate& rate : rates) choices.emplace_back(rate.name);
  for (const Fact& fact : facts) choices.emplace_back(fact.name);
  if (!is_eccentric()) std::erase_if(choices, needs_eccentricity);
  throw InputError(message("the model teukolsky has no quantity '{}'; choose from {}",
                           excerpt(name), joined(choices)));
}

void Outputs::add_total(const std::string& name, bool as_error) {
  if (needs_eccentricity(name) && !is_eccentric())
    throw InputError(message("{} belongs to eccentric orbits: give --eccentric, and e", name));
  has_totals_ = true;
  names_.push_back(as_error ? name + std::string(error_suffix) : name);
  if (const Rate* rate = named(rates, name)) {
    values_.emplace_back([rate, as_error](const Results& results) {
      return rate->of(as_error ? results.totals.errors : results.totals);
    });
  } else if (const Fact* fact = named(facts, names_.back())) {
    values_.emplace_back(
        [fact](const Results& results) { return fact->of(results.totals, results.x); });
  } else {
    refuse_name(names_.back());
  }
}

void Outputs::add_modes(std::string_view text, const std::vector<std::size_t>& parts,
                        std::set<std::string>& seen) {
  const ModePattern pattern = is_eccentric()
                                  ? ModePattern(text, max_multipole, eccentric::max_radial_harmonic)
                                  : ModePattern(text, max_multipole);
  const auto radial = pattern.radial.value_or(ModePattern::Range{0, 0});
  for (int l = pattern.l.first; l <= pattern.l.last; ++l) {
    for (int m = std::max(pattern.m.first, -l); m <= std::min(pattern.m.last, l); ++m) {
      const int reach = l + harmonics_above_l + (pattern.is_by_n ? 0 : std::abs(m));
      const auto range = pattern.harmonic.value_or(ModePattern::Range{-reach, reach});
      for (int harmonic = range.first; harmonic <= range.last; ++harmonic) {
        for (int r = radial.first; r <= radial.last; ++r)
          add_mode({l, m, harmonic, pattern.is_by_n, r}, parts, seen);
        if (names_.size() > max_columns)
          pattern.fail(message("these come to more than {} outputs; ask for fewer", max_columns));
      }
    }
  }
  if (modes_.empty()) pattern.fail("these modes are static, so they have no wave and no flux");
}

void Outputs::add_mode(const NamedMode& mode, const std::vector<std::size_t>& parts,
                       std::set<std::string>& seen) {
  const auto [l, m, harmonic, is_by_n, r] = mode;
  const std::string name =
      is_eccentric() ? mode_name(l, m, harmonic, is_by_n, r) : mode_name(l, m, harmonic, is_by_n);
  if ((m == 0 && harmonic == 0 && r == 0) || !seen.insert(name).second) return;
  for (const std::size_t part : parts) {
    names_.push_back(message("{}_{}", part_names[part], name));
    values_.emplace_back([part, index = modes_.size()](const Results& results) {
      return part_of(results.modes[index], part);
    });
  }
  modes_.push_back(mode);
}

void Outputs::check_names() const {
  std::set<std::string_view> seen;
  for (const std::string& name : names_) {
    if (!seen.insert(name).second) throw InputError(message("{} is asked for twice", name));
  }
}

std::vector<double> Outputs::at(std::span<const double> inputs, int jobs) const {
  const eccentric::Orbit orbit = {inputs[0], inputs[1], is_eccentric() ? inputs[2] : 0,
                                  inputs.back()};
  Results results = {orbit.x, {}, {}};
  if (has_totals_) {
    eccentric::Options options;
    options.accuracy = accuracy_;
    options.jobs = jobs;
    results.totals = solve(orbits_, orbit, options);
  }
  std::vector<eccentric::Label> labels;
  labels.reserve(modes_.size());
  for (const NamedMode& mode : modes_)
    labels.push_back(
        {mode.l, mode.m, mode.harmonic + (mode.is_by_n ? 0 : mode.m * sign(orbit.x)), mode.r});
  if (!labels.empty()) results.modes = solve_modes(orbits_, orbit, labels);
  for (std::size_t index = 0; index < modes_.size(); ++index) {
    // Named by n, a retrograde body starts at phi = pi.
    if (modes_[index].is_by_n || orbit.x >= 0 || modes_[index].m % 2 == 0) continue;
    results.modes[index].Z_inf *= -1;
    results.modes[index].Z_hor *= -1;
  }
  std::vector<double> values;
  values.reserve(values_.size());
  for (const auto& value : values_) values.push_back(value(results));
  return values;
}

}  // namespace kerrflux::teukolsky
