#include "kerrflux/support/budget.h"

#include <algorithm>
#include <string>
#include <utility>

#include "kerrflux/support/error.h"

namespace kerrflux {

Budget::Budget(std::size_t steps)
    : outer_(std::exchange(current_, this)),
      allowed_(outer_ == nullptr ? steps : std::min(steps, outer_->allowed_ - outer_->spent_)) {}

Budget::~Budget() {
  current_ = outer_;
  if (outer_ != nullptr) outer_->spent_ += spent_;
}

void Budget::take(std::size_t steps) {
  if (steps > allowed_ - spent_) {
    throw InputError("multiplying this out passes the limit of " + std::to_string(allowed_) +
                     " steps");
  }
  spent_ += steps;
}

}  // namespace kerrflux
