// Random model files, against GiNaC's own arithmetic and its own derivatives.

#include <doctest/doctest.h>

#include <random>
#include <sstream>

#include "kerrflux/frontend/model_text.h"
#include "kerrflux/runtime/builtin.h"
#include "kerrflux/support/text.h"
#include "support/environment.h"
#include "support/models.h"

namespace kerrflux::test {
namespace {

using GiNaC::ex;
using ginac::symbol;

const std::vector<std::string> model_inputs = {"a", "p", "x", "B", "n"};

/// As a file has it, and as GiNaC has it with nothing left to look up.
struct Formula {
  std::string text;
  ex value;
};

/// Each formula is of a size near 1, and inside the domains of its functions.
class RandomModel {
 public:
  explicit RandomModel(unsigned seed) : random_(seed) {
    const std::vector<Quantity> fluxes = builtin_series({"Edot_inf", "Lzdot_hor"}, 6);
    const ex p = symbol("p");
    leaves_ = {{"a", symbol("a")},
               {"(4/p)", 4 / p},
               {"x", symbol("x")},
               {"B", symbol("B")},
               {"n", symbol("n")},
               {"0.375", ex(3) / 8},
               {"(Pi/4)", GiNaC::Pi / 4},
               {"sqrt(1 - a^2)", sqrt(1 - pow(symbol("a"), 2))},
               {"(p^5/7*Edot_inf)", pow(p, 5) / 7 * ginac::sum(fluxes[0].series)},
               {"(p^6/7*Lzdot_hor)", pow(p, 6) / 7 * ginac::sum(fluxes[1].series)}};
    for (int i = 0; i < 2; ++i) {
      const Formula inner = formula(2);
      text += message("let u{} = tanh({})\n", i, inner.text);
      leaves_.push_back({message("u{}", i), tanh(inner.value)});
    }
    const Formula boost = positive(2);
    text += message("Edot_inf = Edot_inf*{}\n", boost.text);
    leaves_[8].value *= boost.value;
    for (int i = 0; i < 6; ++i) {
      const Formula output = formula(3);
      names.push_back(message("f{}", i));
      text += message("output f{} = {}\n", i, output.text);
      values.push_back(output.value);
    }
  }

  std::string text = "parameter B = 0\nparameter n = 1\n";
  std::vector<std::string> names;
  std::vector<ex> values;

 private:
  std::size_t below(std::size_t count) { return random_() % count; }

  static Formula call(const std::string& name, const Formula& u) {
    return {name + "(" + u.text + ")",
            GiNaC::function(GiNaC::function::find_function(name, 1), u.value)};
  }

  /// From 1 to 2.
  Formula positive(int depth) {
    const Formula u = call(below(2) == 0 ? "sin" : "tanh", formula(depth - 1));
    return {"(1.5 + " + u.text + "/2)", (3 + u.value) / 2};
  }

  Formula formula(int depth) {
    if (depth <= 0) return leaves_[below(leaves_.size())];
    Formula u = formula(depth - 1);
    const Formula w = positive(depth);
    const Formula small = {"(" + w.text + " - 1.5)", w.value - ex(3) / 2};
    const auto both = [&](std::string_view pattern, const ex& value) {
      return Formula{message(pattern, w.text, u.text), value};
    };
    switch (below(12)) {
      case 0: return both("({} + {})", w.value + u.value);
      case 1: return both("(-{} - {})", -w.value - u.value);
      case 2: return both("({}*{})", w.value * u.value);
      case 3: return both("(1/{}*{})", u.value / w.value);
      case 4: return both("({}^sin({}))", pow(w.value, sin(u.value)));
      case 5: return both("atan2({}, {})", atan2(w.value, u.value));
      case 6: return both("(abs(-{})*{})", w.value * u.value);
      case 7: {
        const ex exponent = ex(static_cast<int>(below(13)) - 6) / static_cast<int>(1 + below(3));
        std::ostringstream power;
        power << "(" << w.text << "/1.5)^(" << exponent << ")";
        return {"(" + power.str() + ")", pow(w.value * 2 / 3, exponent)};
      }
      case 8: {
        const std::string& name = model_inputs[below(model_inputs.size())];
        if (derivatives_left_ == 0) return u;
        --derivatives_left_;
        return {message("atan(diff({}, {}))", u.text, name), atan(u.value.diff(symbol(name)))};
      }
      case 9: return call(std::array{"sin", "cos", "atan", "asinh"}.at(below(4)), u);
      case 10: return call(std::array{"log", "exp", "cosh", "sinh"}.at(below(4)), w);
      default: break;
    }
    if (below(5) == 0) return call("acosh", {"1 + " + w.text, 1 + w.value});
    return call(std::array{"asin", "acos", "atanh", "tan"}.at(below(4)), small);
  }

  std::mt19937 random_;
  std::vector<Formula> leaves_;
  int derivatives_left_ = 4;
};

/// The outputs and then their derivatives, as the compiler orders them.
std::vector<double> by_ginac(const std::vector<ex>& values, const Named& point) {
  GiNaC::exmap numbers;
  for (const auto& [name, value] : point)
    numbers[symbol(name)] = (ex(std::lround(value * 1024)) / 1024).evalf();
  std::vector<ex> all = values;
  for (const ex& value : values) {
    for (const std::string& name : model_inputs) all.push_back(value.diff(symbol(name)));
  }
  std::vector<double> results;
  results.reserve(all.size());
  for (const ex& one : all) {
    const ex number = one.subs(numbers, GiNaC::subs_options::no_pattern).evalf();
    results.push_back(GiNaC::ex_to<GiNaC::numeric>(number).real().to_double());
  }
  return results;
}

std::vector<double> by_emitted_c(const RandomModel& model, const Named& at) {
  const Scratch scratch;
  scratch.write("f.model", model.text);
  scratch.write("main.c", message(R"(#include <stdio.h>
#include "kf.c"
int main(void) {
  kf_fluxes out;
  kf_eval({}, {}, {}, {}, {}, &out);
  for (size_t i = 0; i < sizeof out / sizeof(double); ++i) printf("%.17g\n", ((double *)&out)[i]);
})",
                                  at.at("a"), at.at("p"), at.at("x"), at.at("B"), at.at("n")));
  std::istringstream text(scratch.output(
      "kerrflux emit --model f.model --order 3 --derivatives -o . -q " + joined(model.names, ",") +
      " && cc -std=c99 -Wall -Wextra -pedantic -Werror main.c -lm && ./a.out"));
  return {std::istream_iterator<double>(text), {}};
}

TEST_CASE("random model files agree with GiNaC, in the JIT and in C" *
          doctest::test_suite("slow")) {
  const long digits = GiNaC::Digits;
  GiNaC::Digits = 30;
  const char* wanted = std::getenv("KERRFLUX_RANDOM_MODELS");
  double worst = 0;
  for (unsigned seed = 1; seed <= (wanted != nullptr ? std::stoul(wanted) : 6); ++seed) {
    const RandomModel model(seed);
    INFO(model.text);
    std::mt19937 random(seed);
    const auto between = [&](int low, int high) {
      return (low + static_cast<int>(random() % (high - low))) / 1024.0;
    };
    const Named point = {{"a", between(-1000, 1000)},
                         {"p", between(6000, 30000)},
                         {"x", between(-1024, 1024)},
                         {"B", between(-1024, 1024)},
                         {"n", between(0, 2048)}};
    Request request = short_model(model.text, model.names);
    request.derivatives = true;
    const Evaluator evaluator = make_evaluator(request);
    const Named jit = results_of(evaluator, point);
    const std::vector<double> in_c = by_emitted_c(model, point);
    const std::vector<double> expected = by_ginac(model.values, point);
    REQUIRE(in_c.size() == expected.size());
    for (std::size_t i = 0; i < expected.size(); ++i) {
      const std::string& name = evaluator.outputs().at(i);
      INFO(name);
      for (const double found : {jit.at(name), in_c[i]}) {
        const double error = std::abs(found - expected[i]) / std::max(1.0, std::abs(expected[i]));
        CHECK(error < 1e-12);
        worst = std::max(worst, error);
      }
    }
  }
  if (wanted != nullptr) MESSAGE("the worst error is ", worst);
  GiNaC::Digits = digits;
}

TEST_CASE("a model is built from GiNaC expressions") {
  const ex p = symbol("p");
  const ex x = symbol("x");
  ginac::ModelText model;
  const ex B = model.parameter("B", 0.25);
  const ex boost = model.let("boost", (x - p) * (B - 1) / sqrt(p) + 0.1);
  model.change("Edot_inf", boost * symbol("Edot_inf"));
  model.output("f", ginac::ModelText::diff(symbol("Edot_inf"), B) + atan2(x, -p) * pow(p, -B));
  CHECK(contains(model.text(), "let boost = 1/10 + p^(-1/2)*(1 - B)*(p - x)\n"));

  const Named point = {{"a", 0.5}, {"p", 16}, {"x", 1}};
  const double flux = results_of(make_evaluator(short_model("")), point).at("Edot_inf");
  const Named found =
      results_of(make_evaluator(short_model(model.text(), {"Edot_inf", "f"})), point);
  CHECK(found.at("Edot_inf") ==
        doctest::Approx((0.1 + 45.0 / 16) * flux).epsilon(1e-14).scale(flux));
  CHECK(found.at("f") == doctest::Approx(-3.75 * flux + std::atan2(1, -16) / 2).epsilon(1e-14));

  CHECK(contains(refusal([&] { model.let("u", GiNaC::I * p); }), "not a real number"));
  CHECK(contains(refusal([&] { model.let("u", symbol("p\nbase full")); }), "cannot be a name"));
}

}  // namespace
}  // namespace kerrflux::test
