#pragma once

#include "kerrflux/frontend/symbolic/sheet.h"

namespace kerrflux::model {

/// The equatorial orbits, or the circular ones, which no model may take an orbit away from.
class Edge {
 public:
  using ex = symbolic::ex;

  /// `y2` is 1 - x^2.
  static Edge equator(symbolic::Sheet& sheet, const ex& y2) {
    return {sheet, sheet.named("on_equator", 1 - symbolic::sign(y2), "1 at x = 1 or -1, or 0"),
            "x"};
  }
  static Edge circle(symbolic::Sheet& sheet) {
    return {sheet,
            sheet.named("on_circle", 1 - symbolic::sign(sheet.input("e")), "1 at e = 0, or 0"),
            "e"};
  }

  /// 1 on the edge, and otherwise 0.
  const ex& on() const { return on_; }
  /// Zero on the edge, with the slope that it has beside it.
  ex off(const ex& value) const {
    const ex once = sheet_.whole(value);
    return sheet_.whole(once - on_ * symbolic::freeze(once, sheet_.input(across_)));
  }

 private:
  Edge(symbolic::Sheet& sheet, ex on, const char* across)
      : sheet_(sheet), on_(std::move(on)), across_(across) {}

  symbolic::Sheet& sheet_;
  ex on_;
  const char* across_;
};

/// Zero, with that size as its error.
inline symbolic::ex disagreement(symbolic::Sheet& sheet, const symbolic::ex& size) {
  return sheet.estimate([] { return 0; }, [&sheet, size] { return sheet.absolute(size); });
}

}  // namespace kerrflux::model
