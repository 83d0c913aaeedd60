#include "kerrflux/ir/polygamma.h"

#include "kerrflux/ir/ball.h"

namespace kerrflux::ir {
namespace {

/// From psi^(q)(1 + z) ~ (-1)^(q-1) [(q-1)! / z^q - q! / (2 z^(q+1))] (DLMF 5.15.8), z = i y / k.
Ball limit_at_zero_k(Op part, int order, const Ball& y, long bits) {
  Ball result;
  if (order == 0 && part == Op::psi_re) {
    arb_abs(result, y);
    arb_log(result, result, bits);
  } else if (order == 0) {
    Ball pi;
    arb_const_pi(pi, bits);
    arb_sgn(result, y);
    arb_mul(result, result, pi, bits);
    arb_mul_2exp_si(result, result, -1);
  } else {
    const int scale = polygamma_scale(part, order);
    Ball denominator;
    arb_pow_ui(denominator, y, scale, bits);
    arb_fac_ui(result, scale - 1, bits);
    arb_div(result, result, denominator, bits);
    if (scale > order) arb_mul_2exp_si(result, result, -1);
    if (polygamma_limit_sign(scale) < 0) arb_neg(result, result);
  }
  return result;
}

}  // namespace

Ball scaled_polygamma(Op part, int order, const Ball& y, const Ball& k, long bits) {
  if (arb_is_zero(k) != 0) return limit_at_zero_k(part, order, y, bits);
  Ball result;
  if (part == Op::psi_im && arb_is_zero(y) != 0) return result;

  acb_t s;
  acb_t z;
  acb_init(s);
  acb_init(z);
  acb_set_si(s, order);
  acb_one(z);
  arb_div(acb_imagref(z), y, k, bits);
  acb_polygamma(z, s, z, bits);
  arb_set(result, part == Op::psi_re ? acb_realref(z) : acb_imagref(z));
  acb_clear(s);
  acb_clear(z);

  Ball scale;
  if (order == 0 && part == Op::psi_re) {
    arb_log(scale, k, bits);
    arb_add(result, result, scale, bits);
  } else {
    arb_pow_ui(scale, k, polygamma_scale(part, order), bits);
    arb_div(result, result, scale, bits);
  }
  return result;
}

}  // namespace kerrflux::ir
