#include "kerrflux/runtime/companions.h"

namespace kerrflux {

const Evaluator& Companions::made(std::optional<Evaluator>& evaluator,
                                  std::vector<std::string> quantities) {
  const std::lock_guard lock(mutex_);
  if (evaluator) return *evaluator;
  Request request = rates_;
  request.quantities = std::move(quantities);
  request.derivatives = true;
  request.errors = false;
  request.spin.reset();
  return evaluator.emplace(
      make_evaluator(request, orbits_, [this]() -> const Compiler& { return compiler_; }));
}

}  // namespace kerrflux
