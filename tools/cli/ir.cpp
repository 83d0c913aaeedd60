#include <algorithm>
#include <set>

#include "kerrflux/frontend/algebra/normal_form.h"
#include "kerrflux/ir/report.h"
#include "kerrflux/ir/statistics.h"
#include "kerrflux/ir/text.h"
#include "kerrflux/runtime/compiler/program.h"
#include "kerrflux/runtime/description.h"
#include "kerrflux/tools/cli/loading.h"

namespace kerrflux::cli {
namespace {

/// As ir::term_for_term counts, but in the powers of a that the series are printed in.
std::size_t published_operations(const std::vector<Quantity>& quantities) {
  std::size_t count = 0;
  std::set<Factor> powers;
  for (const Quantity& quantity : quantities) {
    for (const auto& order : quantity.series.coefficients()) {
      count += 2;  // The power of v, and the product with it.
      for (const Term& term : in_powers_of_spin(order.second).take_terms()) {
        count += std::max<std::size_t>(1, term.monomial.size());
        for (const Factor factor : term.monomial) powers.insert({factor, {factor.atom, 1}});
      }
    }
  }
  for (const Factor factor : powers) {
    const Atom& atom = atom_of(factor.atom);
    const bool is_call = atom.kind == AtomKind::psi_re || atom.kind == AtomKind::psi_im ||
                         (atom.kind == AtomKind::log && !atom.argument.as_number());
    count += factor.exponent != 1 ? 1 : is_call ? ir::call_operations : 0;
  }
  return count;
}

ir::Baseline baseline(const Request& request, Orbits orbits, const ir::Program& program) {
  const std::vector<std::string> fluxes = flux_names();
  const auto is_flux = [&](const ir::Output& output) {
    return std::find(fluxes.begin(), fluxes.end(), output.name) != fluxes.end();
  };
  if (!request.ir && orbits == Orbits::spherical && settled(request).model == usual_model &&
      std::all_of(program.outputs.begin(), program.outputs.end(), is_flux)) {
    return {"the series as published", published_operations(load_series(request))};
  }
  return {"the program as given", ir::term_for_term(program)};
}

}  // namespace

int run(const IrArguments& arguments) {
  const Request request = request_of(arguments);
  const Orbits orbits = orbits_of(arguments.eccentric, request);
  ir::Program program = load_program(request, orbits);
  if (arguments.stats) {
    print_result(ir::gains_report(program, pass_options(request), arguments.after,
                                  baseline(request, orbits, program)));
    return 0;
  }
  // After this pass all the sharing is done, and the polynomials are still exact and whole.
  const bool stops_early = arguments.shared && arguments.after.empty();
  ir::optimise(program, pass_options(request), stops_early ? "fold" : arguments.after);
  print_result(arguments.shared ? ir::sharing_report(program)
               : arguments.dot  ? ir::to_dot(program)
                                : ir::to_text(program));
  return 0;
}

}  // namespace kerrflux::cli
