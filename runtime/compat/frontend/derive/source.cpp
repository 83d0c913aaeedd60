#include "source.h"

#include "kerrflux/frontend/derive/source_integral.h"

namespace kerrflux::derive {

Source::Source(const Orbit& orbit)
    : orbit_(orbit), polar_(std::make_shared<PolarAverage>(orbit, std::vector<Laurent>())) {}

SourceIntegral Source::integral(const Mode& mode, const Spheroidal& harmonic,
                                modular::Substitution& eps, int length) {
  const Laurent V = orbit_.P / orbit_.Delta;
  return source_integral(orbit_, mode.m, eps.inner() * ratio(1, 2), eps(harmonic.lambda, length),
                         polar_->of(mode, harmonic, eps, length),
                         {{{Laurent::monomial(0, length)}, {V}, {square(V)}}});
}

}  // namespace kerrflux::derive
