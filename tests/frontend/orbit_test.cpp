#include <doctest/doctest.h>

#include "kerrflux/frontend/formats/mathematica.h"
#include "kerrflux/frontend/orbit_series.h"
#include "kerrflux/frontend/transform/substitute.h"
#include "support/environment.h"
#include "support/series.h"

namespace kerrflux::test {
namespace {

TEST_CASE("the orbit series solve the radial equation") {
  const auto orbit = orbit_series(31);
  const Series& E = orbit[0].series;
  const Series& Lz = orbit[1].series;
  const Series P = E * series("p^2 + a^2") - Lz * series("a");
  const Series bracket = series("p^2") + (Lz - E * series("a")).pow(2) + orbit[2].series;
  const Series Delta = series("p^2 - 2 p + a^2");
  const Series R = P * P - Delta * bracket;
  const Series R_prime =
      series("4 p") * E * P - series("2 p - 2") * bracket - series("2 p") * Delta;
  CHECK(R == series("SeriesData[p, Infinity, {}, 24, 24, 2]"));
  CHECK(R_prime == series("SeriesData[p, Infinity, {}, 26, 26, 2]"));
}

TEST_CASE("the frequencies have their closed forms on equatorial orbits") {
  const auto orbit = orbit_series(20);
  const Series denominator = series("SeriesData[p, Infinity, {1, 0, 0, a}, -3, 18, 2]");
  CHECK(substitute(orbit[5].series, "x", 1) == denominator.pow(-1));
  CHECK(substitute(orbit[5].series, "x", -1) == (series("2 a") - denominator).pow(-1));
  CHECK(substitute(orbit[3].series, "x", 1).pow(2) ==
        denominator.pow(-2) * series("1 - 4 a/p^(3/2) + 3 a^2/p^2"));
  CHECK(restrict_to(orbit[5].series, Direction::polar) == substitute(orbit[4].series, "x", 0));
  CHECK(restrict_to(orbit[5].series, Direction::polar).coefficient(6) == value("2 a"));
}

TEST_CASE("a lower order is the start of a higher one") {
  const auto high = orbit_series(9);
  for (int half_orders = 0; half_orders < 9; ++half_orders) {
    const auto low = orbit_series(half_orders);
    for (std::size_t i = 0; i < low.size(); ++i)
      CHECK(low[i].series == high[i].through(half_orders).series);
  }
}

TEST_CASE("the orbit series equal the published ones") {
  if (!has_reference()) return;
  const auto orbit = orbit_series(24);
  const auto published = [](const std::string& name) {
    return mathematica::read(reference("published/Kerr/Spherical/Orbit/" + name + ".m"));
  };
  CHECK(orbit[0].series == published("Energy"));
  CHECK(orbit[1].series == published("AngularMomentum"));
  CHECK(orbit[2].series == published("CarterConstant"));
  CHECK(orbit[3].series == published("PolarFrequency"));
  CHECK(orbit[4].series == published("AzimuthalFrequency") - published("PolarFrequency"));
  CHECK(restrict_to(orbit[5].series, Direction::prograde) == published("AzimuthalFrequency"));
}

}  // namespace
}  // namespace kerrflux::test
