// Times evaluators in turn, over many rounds, and prints the best time of each as JSON.
// Use: kerrflux_timer A P X [--jit ORDER | --ginac FILE | NAME LIBRARY]...
// A NAME that ends in "scattered" is timed at random stable orbits, and not along a line. One that
// starts with "eccentric" takes an e, and gives six fluxes.

#include <dlfcn.h>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <ginac/ginac.h>

#include <chrono>
#include <fstream>
#include <list>
#include <random>
#include <sstream>

#include "kerrflux/frontend/lower.h"
#include "kerrflux/generated/kerrflux_orbit.h"
#include "kerrflux/runtime/builtin.h"

namespace {

using namespace kerrflux;
using Lookup = std::function<void*(const char*)>;
using Orbit = std::array<double, 3>;

/// Few enough to stay in the second-level cache, and a multiple of every block of vectors.
constexpr std::size_t points = 960;
constexpr std::size_t most_outputs = 16;
constexpr int rounds = 600;
constexpr double eccentricity = 0.3;

double seconds_of(const std::function<void()>& work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

template <std::size_t>
using Column = double*;

/// An evaluator with any of the functions of emitted C.
class Subject {
 public:
  Subject(std::string name, const Lookup& lookup, const Orbit& orbit, std::size_t size = 0)
      : name_(std::move(name)), size_(size), a_(orbit[0]), p_(points), x_(points) {
    for (std::size_t i = 0; i < points; ++i) {
      p_[i] = orbit[1] + 0.01 * static_cast<double>(i);
      x_[i] = orbit[2] - 0.0005 * static_cast<double>(i);
    }
    std::mt19937 random(1);
    std::uniform_real_distribution<double> unit(0, 1);
    for (std::size_t i = 1; i < points && name_.ends_with("scattered"); ++i) {
      x_[i] = 2 * unit(random) - 1;
      p_[i] = kerrflux_last_stable_orbit(a_, x_[i]) * std::pow(4, unit(random));
    }
    if (auto* init = reinterpret_cast<int (*)(double*, double)>(lookup("kf_spin_init")))
      init(spin_.data(), a_);
    if (name_.starts_with("eccentric")) {
      add_eccentric_calls(lookup);
      return;
    }
    if (void* batch = lookup("kf_spin_eval_batch")) {
      calls_.push_back({"batch", points,
                        name_.ends_with("gradient")
                            ? batch_call(batch, std::make_index_sequence<most_outputs>(), p_, x_)
                            : batch_call(batch, std::make_index_sequence<4>(), p_, x_)});
    }
    // The loops run backwards, to leave the values of the first point behind.
    if (auto* single = reinterpret_cast<int (*)(const double*, double, double, double*)>(
            lookup("kf_spin_eval"))) {
      calls_.push_back({"single", points, [this, single] {
                          for (std::size_t i = points; i-- > 0;)
                            single(spin_.data(), p_[i], x_[i], values_.data());
                        }});
    }
    if (auto* eval =
            reinterpret_cast<int (*)(double, double, double, double*)>(lookup("kf_eval"))) {
      constexpr std::size_t spins = 12;
      calls_.push_back({"new_spin", spins, [this, eval] {
                          for (std::size_t i = spins; i-- > 0;)
                            eval(a_ - 0.07 * static_cast<double>(i), p_[i], x_[i], values_.data());
                        }});
    }
  }

  void time_once() {
    for (Call& call : calls_) {
      call.run();  // To fill the caches.
      call.best = std::min(call.best, seconds_of(call.run) * 1e9 / static_cast<double>(call.count));
      call.values = {values_[0], values_[1], values_[2], values_[3]};
    }
  }

  std::string json() const {
    std::string text = fmt::format("\"{}\": {{", name_);
    std::vector<std::string> values;
    for (const Call& call : calls_) {
      text += fmt::format("\"{}\": {}, ", call.name, call.best);
      values.push_back(fmt::format("[{}]", fmt::join(call.values, ", ")));
    }
    if (size_ != 0) text += fmt::format("\"size\": {}, ", size_);
    return text + fmt::format("\"values\": [{}]}}", fmt::join(values, ", "));
  }

 private:
  struct Call {
    std::string name;
    std::size_t count;
    std::function<void()> run;
    double best = 1e300;
    std::array<double, 4> values = {};
  };

  template <std::size_t... index, class... Inputs>
  std::function<void()> batch_call(void* address, std::index_sequence<index...>,
                                   const Inputs&... inputs) {
    auto* batch = reinterpret_cast<std::size_t (*)(
        const double*, std::size_t, typename Inputs::const_pointer..., Column<index>...)>(address);
    return [this, batch, &inputs...] {
      batch(spin_.data(), points, inputs.data()..., &columns_[index * points]...);
      ((values_[index] = columns_[index * points]), ...);
    };
  }

  void add_eccentric_calls(const Lookup& lookup) {
    calls_.push_back(
        {"batch", points,
         batch_call(lookup("kf_spin_eval_batch"), std::make_index_sequence<6>(), p_, e_, x_)});
    if (auto* single = reinterpret_cast<int (*)(const double*, double, double, double, double*)>(
            lookup("kf_spin_eval"))) {
      calls_.push_back({"single", points, [this, single] {
                          for (std::size_t i = points; i-- > 0;)
                            single(spin_.data(), p_[i], e_[i], x_[i], values_.data());
                        }});
    }
  }

  std::string name_;
  std::size_t size_;
  double a_;
  std::vector<double> p_;
  std::vector<double> x_;
  std::vector<double> e_ = std::vector<double>(points, eccentricity);
  /// More than any subject needs.
  std::vector<double> spin_ = std::vector<double>(1 << 17);
  std::vector<double> columns_ = std::vector<double>(most_outputs * points);
  std::array<double, most_outputs> values_ = {};
  std::vector<Call> calls_;
};

/// The file has a line of atoms and their values, then a line for each flux.
std::string time_ginac(const std::string& path) {
  std::ifstream file(path);
  std::string line;
  std::getline(file, line);
  std::istringstream atoms(line);
  GiNaC::parser parser;
  GiNaC::exmap values;
  std::string name;
  for (double value = 0; atoms >> name >> value;) values[parser(name)] = value;
  GiNaC::exvector fluxes;
  while (std::getline(file, line)) fluxes.push_back(parser(line).evalf());

  std::array<double, 4> results = {};
  const auto evaluate = [&] {
    for (std::size_t i = 0; i < results.size(); ++i) {
      results[i] =
          GiNaC::ex_to<GiNaC::numeric>(fluxes.at(i).subs(values, GiNaC::subs_options::no_pattern))
              .to_double();
    }
  };
  const double seconds = std::min(seconds_of(evaluate), seconds_of(evaluate));
  return fmt::format(R"("GiNaC": {{"new_spin": {}, "values": [[{}]]}})", seconds * 1e9,
                     fmt::join(results, ", "));
}

}  // namespace

int main(int argc, char** argv) {
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  const Orbit orbit = {std::stod(arguments.at(0)), std::stod(arguments.at(1)),
                       std::stod(arguments.at(2))};
  std::list<codegen::Jit> jits;
  std::list<Subject> subjects;
  std::vector<std::string> entries;
  for (std::size_t i = 3; i < arguments.size(); i += 2) {
    const std::string& value = arguments.at(i + 1);
    if (arguments[i] == "--ginac") {
      entries.push_back(time_ginac(value));
    } else if (arguments[i] == "--jit") {
      for (const bool derivatives : {false, true}) {
        ir::Program program = lower(builtin_series({}, parse_order(value)));
        ir::optimise(program, {.derivatives = derivatives});
        const codegen::Jit& jit = jits.emplace_back(program);
        subjects.emplace_back(
            derivatives ? "kerrflux JIT, with gradient" : "kerrflux JIT",
            [&](const char* name) { return jit.lookup<void>(name); }, orbit, jit.code_size());
      }
    } else {
      void* library = dlopen(value.c_str(), RTLD_NOW | RTLD_LOCAL);
      if (library == nullptr) throw std::runtime_error(dlerror());
      subjects.emplace_back(
          arguments[i], [&](const char* name) { return dlsym(library, name); }, orbit);
    }
  }
  for (int round = 0; round < rounds; ++round) {
    for (Subject& subject : subjects) subject.time_once();
  }
  for (const Subject& subject : subjects) entries.push_back(subject.json());
  fmt::print("{{{}}}\n", fmt::join(entries, ",\n"));
}
