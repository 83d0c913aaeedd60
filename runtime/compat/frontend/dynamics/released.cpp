#include "released.h"

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/model/balance.h"
#include "kerrflux/frontend/model/extrapolation.h"
#include "kerrflux/frontend/model/resummation.h"
#include "kerrflux/frontend/model/truncation.h"
#include "kerrflux/frontend/symbolic/lowering.h"

namespace kerrflux::dynamics {
namespace {

/// A sheet, for one call.
struct Draft {
  explicit Draft(ir::Program& program) : lowering(sheet, program) {}

  Polynomial lowered(const GiNaC::ex& formula) { return lowering.value(formula); }
  Estimated lowered(const model::Estimated& sum) {
    return {lowered(sum.value), lowered(sum.error)};
  }

  symbolic::Sheet sheet;
  symbolic::Lowering lowering;
};

}  // namespace

Polynomial Compiled::input(const std::string& name) const {
  Draft draft(program_);
  return draft.lowered(draft.sheet.input(name));
}

Polynomial Compiled::parameter(const Expansion& expansion) const {
  Draft draft(program_);
  return draft.lowered(draft.sheet.small_parameter(expansion));
}

Polynomial Compiled::series(const Quantity& quantity) const {
  Draft draft(program_);
  return draft.lowered(draft.sheet.borrowed_series(quantity));
}

Series Expanded::input(const std::string& name) {
  return {Expansion::in_p(), {{0, variable(name)}}, std::nullopt};
}

const ir::Program& detail::orbit_formulas() {
  static const ir::Program formulas = [] {
    ir::Program program;
    program.add_input({"a", ir::Stage::spin, ir::Domain::unit});
    program.add_input({"p", ir::Stage::point, ir::Domain::positive});
    program.add_input({"x", ir::Stage::point, ir::Domain::unit});
    Draft draft(program);
    const model::Geodesic o(draft.sheet);
    std::vector<GiNaC::ex> all = {o.y2,   o.Sigma,   o.Delta, o.s,     o.T,
                                  o.pull, o.norm,    o.U,     o.E,     o.L,
                                  o.drag, o.binding, o.beta,  o.slope, o.stability};
    for (const Rate rate : {Rate::E, Rate::Lz, Rate::Q, Rate::p, Rate::x, Rate::Y}) {
      const model::Loss weight = model::weights(rate, o);
      all.insert(all.end(), {weight.energy, weight.torque * o.y2});
    }
    for (const GiNaC::ex& formula : all) program.add_output("", draft.lowering.node(formula));
    return program;
  }();
  return formulas;
}

Frequencies frequencies(const Geodesic<Compiled>& orbit) {
  Draft draft(orbit.algebra.program());
  const model::Frequencies Omega{model::Geodesic(draft.sheet)};
  return {draft.lowered(Omega.theta), draft.lowered(Omega.prec)};
}

Polynomial spinning(const Compiled& algebra) {
  Draft draft(algebra.program());
  return draft.lowered(model::Geodesic(draft.sheet).spinning);
}

Polynomial truncation_error(const Compiled& algebra, const Quantity& quantity) {
  Draft draft(algebra.program());
  return draft.lowered(model::truncation_error(draft.sheet, quantity));
}

Weights<Estimated> resum(const Compiled& algebra, const Losses& losses) {
  Draft draft(algebra.program());
  const model::Sums sums = model::resum(model::Geodesic(draft.sheet), losses);
  return {draft.lowered(sums.energy), draft.lowered(sums.tilt)};
}

Estimated resum(const Compiled& algebra, const Quantity& quantity) {
  Draft draft(algebra.program());
  return draft.lowered(model::resum(draft.sheet, quantity));
}

Estimated Extrapolation::estimated(const Sequence& terms) const {
  Draft draft(algebra_.program());
  const auto symbols = [&](const Sequence& sequence) {
    model::Extrapolation::Sequence result;
    for (const Polynomial& term : sequence) result.push_back(draft.sheet.nodes(term));
    return result;
  };
  std::vector<model::Extrapolation::Sequence> all;
  all.reserve(sequences_.size());
  for (const Sequence& sequence : sequences_) all.push_back(symbols(sequence));
  const model::Extrapolation extrapolation(draft.sheet, all, draft.sheet.nodes(r_));
  const model::Extrapolation::Sequence subject = symbols(terms);
  return draft.lowered(
      model::Estimated{extrapolation.limit(subject), extrapolation.error(subject)});
}

}  // namespace kerrflux::dynamics
