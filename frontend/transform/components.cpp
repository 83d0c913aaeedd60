#include "kerrflux/frontend/transform/components.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "kerrflux/frontend/algebra/functions.h"
#include "kerrflux/frontend/algebra/normal_form.h"
#include "kerrflux/frontend/transform/substitute.h"
#include "kerrflux/support/error.h"

namespace kerrflux {
namespace {

/// The power of v in each prefactor, from A to D.
constexpr std::array<int, 4> leading_powers = {10, 15, 7, 12};

AtomId log_p() { return logarithm(variable("p")).atoms()[0]; }

/// The pieces of one order, by the power of log p.
std::map<int, Polynomial> pieces_of_order(const Series& flux, char letter, int half_orders) {
  if (flux.expansion() != Expansion::in_p()) throw InputError("components need a series in p");
  const Polynomial prefactor =
      Polynomial::atom(inclination_atom(), letter >= 'C' ? 1 : 0) * Rational(32, 5);
  return (flux.coefficient(leading_powers.at(letter - 'A') + half_orders) * prefactor.pow(-1))
      .by_power(log_p());
}

std::map<int, Polynomial> split_by_spin(const Polynomial& piece) {
  std::map<int, Polynomial> parts;
  for (const auto& [exponent, part] : in_powers_of_spin(piece).by_power(spin_atom())) {
    parts[exponent] = normal_form(part * Polynomial::atom(spin_atom(), exponent));
  }
  parts[Component::schwarzschild] = substitute(piece, "a", 0);
  parts[0] = parts[0] - parts[Component::schwarzschild];
  return parts;
}

std::optional<int> whole_number(std::string_view text) {
  int value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  return error == std::errc() && end == text.data() + text.size() && value >= 0
             ? std::optional(value)
             : std::nullopt;
}

}  // namespace

std::optional<Component> Component::parse(std::string_view text) {
  std::string plain(text);
  std::erase_if(plain, [](char c) { return c == '{' || c == '}' || c == '_' || c == '^'; });
  if (plain.size() < 2 || plain[0] < 'A' || plain[0] > 'D') return std::nullopt;
  const std::size_t spin_at = std::min(plain.find_first_of("S("), plain.size());
  const std::size_t log_at = std::min(plain.find('L'), spin_at);
  const std::string log = plain.substr(log_at, spin_at - log_at);
  const std::string spin = plain.substr(spin_at);

  const auto half_orders = (Rational::parse(plain.substr(1, log_at - 1)).value_or(-1) * 2).to_int();
  const auto log_power =
      log.size() <= 1 ? static_cast<int>(log.size()) : whole_number(log.substr(1));
  std::optional<int> spin_power;
  if (spin.empty()) spin_power = all_spins;
  if (spin == "(0)") spin_power = schwarzschild;
  if (spin.starts_with('S')) spin_power = whole_number(spin.substr(1));
  if (!half_orders || *half_orders < 0 || !log_power || !spin_power) return std::nullopt;
  return Component{plain[0], *half_orders, *log_power, *spin_power};
}

std::string Component::name(Notation notation) const {
  const std::string index =
      Rational(half_orders, 2).to_string() + (log_power == 0   ? ""
                                              : log_power == 1 ? "L"
                                                               : fmt::format("L{}", log_power));
  const std::string spin = spin_power == schwarzschild ? "(0)" : fmt::format("S{}", spin_power);
  if (notation == Notation::latex) {
    return fmt::format("\\mathcal{{{}}}_{{{}}}{}", letter, index,
                       spin_power == all_spins ? "" : "^{" + spin + "}");
  }
  return fmt::format("{}_{}{}", letter, index, spin_power == all_spins ? "" : "^" + spin);
}

std::string Component::flux() const { return flux_names().at(letter - 'A'); }

int Component::flux_half_orders() const {
  return half_orders + leading_powers.at(letter - 'A') - flux_infos().at(letter - 'A').origin;
}

Polynomial component_of(const Series& flux, const Component& component) {
  const Polynomial piece =
      pieces_of_order(flux, component.letter, component.half_orders)[component.log_power];
  return component.spin_power == Component::all_spins ? piece
                                                      : split_by_spin(piece)[component.spin_power];
}

ComponentList all_components(const Quantity& flux) {
  const std::vector<std::string> names = flux_names();
  const std::size_t index = std::find(names.begin(), names.end(), flux.name) - names.begin();
  if (index == names.size())
    throw InputError(
        fmt::format("only the four fluxes have components, and {} is not one", flux.name));
  const auto letter = static_cast<char>('A' + index);
  ComponentList list;
  for (const auto& term : flux.series.coefficients()) {
    const int half_orders = term.first - leading_powers[index];
    for (const auto& [log_power, piece] : pieces_of_order(flux.series, letter, half_orders)) {
      for (auto& [spin_power, part] : split_by_spin(piece)) {
        if (!part.is_zero())
          list.emplace_back(Component{letter, half_orders, log_power, spin_power}, std::move(part));
      }
    }
  }
  return list;
}

ComponentList leading_spin_components(const Quantity& flux) {
  std::map<int, ComponentList::value_type> first;
  for (auto& entry : all_components(flux)) {
    if (entry.first.spin_power > 0) first.try_emplace(entry.first.spin_power, std::move(entry));
  }
  ComponentList list;
  for (auto& entry : first) list.push_back(std::move(entry.second));
  return list;
}

}  // namespace kerrflux
