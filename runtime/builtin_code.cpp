#include "kerrflux/runtime/builtin_code.h"

#include <algorithm>

#include "kerrflux/generated/kerrflux.h"
#include "kerrflux/generated/kerrflux_derivatives.h"
#include "kerrflux/generated/kerrflux_eccentric.h"
#include "kerrflux/generated/kerrflux_eccentric_errors.h"
#include "kerrflux/generated/kerrflux_eccentric_rhs.h"
#include "kerrflux/generated/kerrflux_errors.h"
#include "kerrflux/generated/kerrflux_full.h"
#include "kerrflux/generated/kerrflux_full_derivatives.h"
#include "kerrflux/generated/kerrflux_full_errors.h"
#include "kerrflux/generated/kerrflux_full_rhs.h"
#include "kerrflux/generated/kerrflux_modes.h"
#include "kerrflux/generated/kerrflux_resum.h"
#include "kerrflux/generated/kerrflux_resum_rhs.h"
#include "kerrflux/generated/kerrflux_rhs.h"
#include "kerrflux/runtime/builtin.h"
#include "kerrflux/runtime/description.h"
#include "kerrflux/runtime/precompiled.h"
#include "kerrflux/runtime/vectors/instruction_set.h"

// `count` is the number of inputs that a point has.
#define KERRFLUX_CODE(count, prefix, variant)                                      \
  BuiltInC::of<count, prefix##_spin, prefix##_fluxes, prefix##_spin_init##variant, \
               prefix##_spin_eval##variant, prefix##_spin_eval_batch##variant>(    \
      Emitted::strings(prefix##_OUTPUT_NAMES))

// A build must run on any processor, so runtime/CMakeLists.txt compiles some of the C again for
// those with wider vectors. Only the batch of the series gains from more than AVX2.
#ifdef KERRFLUX_HAS_VARIANTS
#define KERRFLUX_DECLARE(prefix, variant)                              \
  extern "C" decltype(prefix##_spin_init) prefix##_spin_init##variant; \
  extern "C" decltype(prefix##_spin_eval) prefix##_spin_eval##variant; \
  extern "C" decltype(prefix##_spin_eval_batch) prefix##_spin_eval_batch##variant
KERRFLUX_DECLARE(kerrflux, _avx2);
KERRFLUX_DECLARE(kerrflux, _avx512);
KERRFLUX_DECLARE(kerrflux_rhs, _avx2);
KERRFLUX_DECLARE(kerrflux_resum_rhs, _avx2);
KERRFLUX_DECLARE(kerrflux_full, _avx2);
KERRFLUX_DECLARE(kerrflux_full_errors, _avx2);
KERRFLUX_DECLARE(kerrflux_full_derivatives, _avx2);
KERRFLUX_DECLARE(kerrflux_full_rhs, _avx2);
KERRFLUX_DECLARE(kerrflux_eccentric, _avx2);
KERRFLUX_DECLARE(kerrflux_eccentric_rhs, _avx2);

#define KERRFLUX_FASTEST(count, prefix, widest)                          \
  runnable<Emitted>([] { return KERRFLUX_CODE(count, prefix, ); },       \
                    [] { return KERRFLUX_CODE(count, prefix, _avx2); },  \
                    [] { return KERRFLUX_CODE(count, prefix, widest); }) \
      .back()
#else
#define KERRFLUX_FASTEST(count, prefix, widest) KERRFLUX_CODE(count, prefix, )
#endif

namespace kerrflux {

struct BuiltInC {
  template <std::size_t count, class Spin, class Outputs, auto... functions>
  static Emitted of(std::vector<std::string> names) {
    return Emitted::with_inputs<count, Spin, Outputs, functions...>(std::move(names));
  }
};

namespace {

/// What each file of generated/ was emitted for, by tools/regenerate.
std::vector<std::pair<Request, Evaluator>> make_table() {
  std::vector<std::pair<Request, Evaluator>> table;
  const auto add = [&](const Emitted& code, const Request& request) {
    table.emplace_back(settled(request), evaluator_of(code));
  };
  const auto add_eccentric = [&](const Emitted& code, const Request& request) {
    table.emplace_back(
        settled(request),
        Evaluator(eccentric_orbits().inputs(), code.outputs,
                  {code.spin_init, code.spin_eval, code.spin_eval_batch}, code.spin_size));
  };
  add(KERRFLUX_FASTEST(2, kerrflux, _avx512), {});
  add(KERRFLUX_EMITTED(kerrflux_errors), {.errors = true});
  add(KERRFLUX_EMITTED(kerrflux_derivatives), {.derivatives = true});
  add(KERRFLUX_FASTEST(2, kerrflux_rhs, _avx2), {.rhs = true, .errors = true});
  add(KERRFLUX_EMITTED(kerrflux_resum), {.model = "resum", .errors = true});
  add(KERRFLUX_FASTEST(2, kerrflux_resum_rhs, _avx2),
      {.model = "resum", .rhs = true, .errors = true});
  add(KERRFLUX_FASTEST(2, kerrflux_full, _avx2), {.model = "full"});
  add(KERRFLUX_FASTEST(2, kerrflux_full_errors, _avx2), {.model = "full", .errors = true});
  add(KERRFLUX_FASTEST(2, kerrflux_full_derivatives, _avx2),
      {.model = "full", .derivatives = true});
  add(KERRFLUX_FASTEST(2, kerrflux_full_rhs, _avx2),
      {.model = "full", .rhs = true, .errors = true});
  add_eccentric(KERRFLUX_FASTEST(3, kerrflux_eccentric, _avx2), {.model = "full"});
  add_eccentric(KERRFLUX_CODE(3, kerrflux_eccentric_errors, ), {.model = "full", .errors = true});
  add_eccentric(KERRFLUX_FASTEST(3, kerrflux_eccentric_rhs, _avx2),
                {.model = "full", .rhs = true, .errors = true});
#ifdef KERRFLUX_HAS_AMPLITUDES
  add(KERRFLUX_EMITTED_WITH_BATCH(kerrflux_modes, , nullptr),
      {.order = Order{8}, .quantities = {"Z_inf", "Z_hor"}, .modes = {"l2-4"}});
#endif
  return table;
}

std::optional<Evaluator> look_up(const Request& request, Orbits orbits = Orbits::spherical) {
  static const auto table = make_table();
  if (request.series || request.ir || request.tolerance || request.spin) return std::nullopt;
  const auto order_of = [](const Request& of) { return of.order.value_or(Order{}).half_orders; };
  for (const auto& [made_for, evaluator] : table) {
    if (made_for.model == request.model && order_of(made_for) == order_of(request) &&
        made_for.quantities == request.quantities && made_for.modes == request.modes &&
        made_for.rhs == request.rhs && made_for.errors == request.errors &&
        made_for.derivatives == request.derivatives && family_of(orbits).starts(evaluator.inputs()))
      return evaluator;
  }
  return std::nullopt;
}

/// The outputs of `main`, and then those of `more` that it lacks.
Evaluator side_by_side(const Evaluator& main, const Evaluator& more) {
  std::vector<std::string> names = main.outputs();
  std::vector<std::size_t> places;
  for (const std::string& name : more.outputs()) {
    places.push_back(std::find(names.begin(), names.end(), name) - names.begin());
    if (places.back() == names.size()) names.push_back(name);
  }
  return Evaluator::of_rows(
      main.inputs(), names, [=](std::size_t count, auto inputs, auto outputs, int jobs) {
        std::vector<double*> columns;
        columns.reserve(places.size());
        for (const std::size_t place : places) columns.push_back(outputs[place]);
        more.evaluate_rows(count, inputs, columns, jobs);
        return main.evaluate_rows(count, inputs, outputs.first(main.outputs().size()), jobs);
      });
}

}  // namespace

std::optional<Evaluator> builtin_code(const Request& request) {
  return builtin_code(request, Orbits::spherical);
}

std::optional<Evaluator> builtin_code(const Request& request, Orbits orbits) {
  if (!request.watch_errors) return look_up(request, orbits);
  Request with_errors = request;
  with_errors.errors = true;
  with_errors.derivatives = false;
  auto errors = look_up(with_errors, orbits);
  if (!errors || !request.derivatives) return errors;
  const auto derivatives = look_up(request, orbits);
  return derivatives ? std::optional(side_by_side(*derivatives, *errors)) : std::nullopt;
}

Evaluator builtin_evaluator() { return look_up(settled({})).value(); }

Evaluator builtin_evaluator_with_errors() { return look_up(settled({.errors = true})).value(); }

Evaluator builtin_resummed_evaluator() {
  return look_up(settled({.model = "resum", .errors = true})).value();
}

RightHandSide builtin_right_hand_side(double a, bool resum) {
  const Request request{.model = model_name("", resum), .rhs = true, .errors = true};
  return right_hand_side(look_up(settled(request)).value(), a);
}

}  // namespace kerrflux
