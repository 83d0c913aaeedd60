#pragma once

#include "kerrflux/frontend/modes/label.h"
#include "kerrflux/frontend/modes/table.h"

/// The fluxes and amplitudes of single modes; docs/guide/conventions.md has the conventions.
namespace kerrflux::modes {

struct Request {
  Label label;
  Part part;

  /// "Z_inf_re_l2m2k0".
  std::string name() const;
  /// What such a name asks for: two parts for "Z_inf_l2m2k0", and nothing if it is no mode's name.
  static std::vector<Request> parse(std::string_view name);
};

/// Each of the parts, for each mode that `choose` finds.
std::vector<Request> requests_for(const std::vector<std::string>& modes,
                                  const std::vector<Part>& wanted, int half_orders);

/// A place for each series that the requests are made of.
Table table_for(const std::vector<Request>& requests);

/// One quantity for each request, valid for either sign of a and of x. They are read from `folder`,
/// or derived on the spot if there is none.
std::vector<Quantity> mode_series(const std::vector<Request>& requests, int half_orders,
                                  const std::optional<std::filesystem::path>& folder = {});

}  // namespace kerrflux::modes
