/* Made by: kerrflux emit --lang c --prefix kerrflux --series generated/series --eccentric-orbit */
/* SPDX-License-Identifier: 0BSD */
#include "kerrflux_orbit.h"

#include <math.h>

/* The formulas of frontend/model, as tools/regenerate writes them. */
typedef struct {
  double E, stability, Y_over_x;
} kerrflux_orbit_trial;

static inline kerrflux_orbit_trial kerrflux_orbit_trial_at(double a, double p, double x, double p_less_1) {
  const double t5 = sqrt(p);
  const double t10 = x + 1.0000000000000000e+00;
  const double t11 = t10;
  const double t12 = -1.0000000000000000e+00 * x + 1.0000000000000000e+00;
  const double t13 = t12;
  const double t14 = a + 1.0000000000000000e+00;
  const double t15 = t14;
  const double t16 = -1.0000000000000000e+00 * a + 1.0000000000000000e+00;
  const double t17 = t16;
  const double t18 = 1.0000000000000000e+00 / t5;
  const double t19 = t18;
  const double t20 = 1.0000000000000000e+00 / p;
  const double t21 = t20;
  const double t22 = 1.0000000000000000e+00 / p_less_1;
  const double t23 = t22;
  const double t24 = t11 * t13;
  const double t25 = t24;
  const double t26 = t21 * t21;
  const double t27 = a * a;
  const double t28 = t27 * t25;
  const double t29 = t26 * t28;
  const double t30 = t29;
  const double t31 = t15 * t17;
  const double t32 = t31;
  const double t33 = t23 + 1.0000000000000000e+00;
  const double t34 = t33;
  const double t35 = 1.0000000000000000e+00 / t34;
  const double t36 = t35;
  const double t37 = t30 + 1.0000000000000000e+00;
  const double t38 = t37;
  const double t39 = t26 * t32;
  const double t40 = t36 * t36;
  const double t41 = -1.0000000000000000e+00 * t39 + t40;
  const double t42 = t41;
  const double t43 = -1.0000000000000000e+00 * t30 + 1.0000000000000000e+00;
  const double t44 = t43;
  const double t45 = sqrt(t44);
  const double t46 = x * t19;
  const double t47 = a * t46 + t45;
  const double t48 = t47;
  const double t49 = t21 * t25;
  const double t50 = t27 * t49 + 1.0000000000000000e+00;
  const double t51 = t50;
  const double t52 = t21 * t32;
  const double t53 = t36 * t51 + t52;
  const double t54 = t53;
  const double t55 = 1.0000000000000000e+00 / t48;
  const double t56 = t55 * t54;
  const double t57 = t56;
  const double t58 = t57 * t57;
  const double t59 = t21 * t58;
  const double t60 = -1.0000000000000000e+00 * t42 + t59;
  const double t61 = t60;
  const double t62 = t38 * t61;
  const double t63 = -1.0000000000000000e+00 * t62;
  const double t64 = sqrt(t63);
  const double t65 = t21 * x;
  const double t66 = t57 * t19;
  const double t67 = t65 * t66;
  const double t68 = a * t67 + t42;
  const double t69 = t68;
  const double t70 = 1.0000000000000000e+00 / t64;
  const double t71 = t70 * t69;
  const double t72 = t27 * t21 + p;
  const double t73 = t72;
  const double t74 = x * t42;
  const double t75 = t57 * t73;
  const double t76 = a * t74;
  const double t77 = t19 * t75 + t76;
  const double t78 = t77;
  const double t79 = t70 * t78;
  const double t80 = t79;
  const double t81 = t27 * t26 + 1.0000000000000000e+00;
  const double t82 = t81;
  const double t83 = t57 + t45;
  const double t84 = t83;
  const double t85 = a * x;
  const double t86 = t19 * t84;
  const double t87 = t85 * t86;
  const double t88 = -1.0000000000000000e+00 * t87 + 2.0000000000000000e+00;
  const double t89 = t88;
  const double t90 = t58 * t82;
  const double t91 = t42 * t89;
  const double t92 = -1.0000000000000000e+00 * t90 + t91;
  const double t93 = t92;
  const double t94 = t70 * t70;
  const double t95 = t94 * t93;
  const double t96 = t95;
  const double t97 = t27 * t96;
  const double t98 = t21 * t97;
  const double t99 = t98;
  const double t100 = t80 * t80;
  const double t101 = t99 + t100;
  const double t102 = t101;
  const double t103 = t30 * t102;
  const double t104 = t21 * t103 + -2.0000000000000000e+00;
  const double t105 = 3.0000000000000000e+00 * t96 + t104;
  const double t106 = 1.0000000000000000e+00 / t80;
  const double t107 = t106 * t106;
  const double t108 = t107 * t99;
  const double t109 = t108;
  const double t110 = t25 * t109 + 1.0000000000000000e+00;
  const double t111 = t110;
  const double t112 = sqrt(t111);
  const double t113 = 1.0000000000000000e+00 / t112;
  const kerrflux_orbit_trial out = {t71, t105, t113};
  return out;
}

typedef struct {
  double Lz, Q, theta, prec, r;
} kerrflux_orbit_motion;

static inline kerrflux_orbit_motion kerrflux_orbit_motion_at(double a, double p, double x, double p_less_1) {
  const double t5 = sqrt(p);
  const double t9 = x + 1.0000000000000000e+00;
  const double t10 = t9;
  const double t11 = -1.0000000000000000e+00 * x + 1.0000000000000000e+00;
  const double t12 = t11;
  const double t13 = a + 1.0000000000000000e+00;
  const double t14 = t13;
  const double t15 = -1.0000000000000000e+00 * a + 1.0000000000000000e+00;
  const double t16 = t15;
  const double t17 = 1.0000000000000000e+00 / t5;
  const double t18 = t17;
  const double t19 = 1.0000000000000000e+00 / p;
  const double t20 = t19;
  const double t21 = 1.0000000000000000e+00 / p_less_1;
  const double t22 = t21;
  const double t23 = t10 * t12;
  const double t24 = t23;
  const double t25 = t20 * t20;
  const double t26 = a * a;
  const double t27 = t26 * t24;
  const double t28 = t25 * t27;
  const double t29 = t28;
  const double t30 = t14 * t16;
  const double t31 = t30;
  const double t32 = t22 + 1.0000000000000000e+00;
  const double t33 = t32;
  const double t34 = 1.0000000000000000e+00 / t33;
  const double t35 = t34;
  const double t36 = t29 + 1.0000000000000000e+00;
  const double t37 = t36;
  const double t38 = t25 * t31;
  const double t39 = t35 * t35;
  const double t40 = -1.0000000000000000e+00 * t38 + t39;
  const double t41 = t40;
  const double t42 = -1.0000000000000000e+00 * t29 + 1.0000000000000000e+00;
  const double t43 = t42;
  const double t44 = sqrt(t43);
  const double t45 = x * t18;
  const double t46 = a * t45 + t44;
  const double t47 = t46;
  const double t48 = t20 * t24;
  const double t49 = t26 * t48 + 1.0000000000000000e+00;
  const double t50 = t49;
  const double t51 = t20 * t31;
  const double t52 = t35 * t50 + t51;
  const double t53 = t52;
  const double t54 = 1.0000000000000000e+00 / t47;
  const double t55 = t54 * t53;
  const double t56 = t55;
  const double t57 = t56 * t56;
  const double t58 = t20 * t57;
  const double t59 = -1.0000000000000000e+00 * t41 + t58;
  const double t60 = t59;
  const double t61 = t37 * t60;
  const double t62 = -1.0000000000000000e+00 * t61;
  const double t63 = sqrt(t62);
  const double t64 = t26 * t20 + p;
  const double t65 = t64;
  const double t66 = x * t41;
  const double t67 = t56 * t65;
  const double t68 = a * t66;
  const double t69 = t18 * t67 + t68;
  const double t70 = t69;
  const double t71 = 1.0000000000000000e+00 / t63;
  const double t72 = t71 * t70;
  const double t73 = t72;
  const double t74 = x * t73;
  const double t75 = t26 * t25 + 1.0000000000000000e+00;
  const double t76 = t75;
  const double t77 = t56 + t44;
  const double t78 = t77;
  const double t79 = x * a;
  const double t80 = t79 * t18;
  const double t81 = t80 * t78;
  const double t82 = -1.0000000000000000e+00 * t81 + 2.0000000000000000e+00;
  const double t83 = t82;
  const double t84 = t57 * t76;
  const double t85 = t41 * t83;
  const double t86 = -1.0000000000000000e+00 * t84 + t85;
  const double t87 = t86;
  const double t88 = t71 * t71;
  const double t89 = t88 * t87;
  const double t90 = t89;
  const double t91 = t26 * t90;
  const double t92 = t20 * t91;
  const double t93 = t92;
  const double t94 = t73 * t73;
  const double t95 = t93 + t94;
  const double t96 = t95;
  const double t97 = t24 * t96;
  const double t98 = t20 * x;
  const double t99 = t18 * t56;
  const double t100 = t98 * t99;
  const double t101 = a * t100 + t41;
  const double t102 = t101;
  const double t103 = t71 * t102;
  const double t104 = t103;
  const double t105 = 1.0000000000000000e+00 / t73;
  const double t106 = t105 * t105;
  const double t107 = t106 * t93;
  const double t108 = t107;
  const double t109 = t71 * t37;
  const double t110 = a * t109;
  const double t111 = x * t73 + t110;
  const double t112 = t111;
  const double t113 = t25 * t112;
  const double t114 = a * t113;
  const double t115 = t37 * t71 + t114;
  const double t116 = t115;
  const double t117 = t20 * t73;
  const double t118 = t117;
  const double t119 = t80 * t44;
  const double t120 = -1.0000000000000000e+00 * t119 + 2.0000000000000000e+00;
  const double t121 = t120;
  const double t122 = t71 * t121;
  const double t123 = t20 * t122;
  const double t124 = t123;
  const double t125 = t105 * t93;
  const double t126 = x * t125;
  const double t127 = t25 * t104;
  const double t134 = -9.8296291314453410e-01 * t24 + 1.0000000000000000e+00;
  const double t135 = t134;
  const double t136 = t108 * t135 + 1.0000000000000000e+00;
  const double t137 = t136;
  const double t138 = sqrt(t137);
  const double t139 = t138 + 1.0000000000000000e+00;
  const double t140 = t139;
  const double t141 = t140 * t138;
  const double t142 = t141;
  const double t143 = -1.7037086855465858e-02 * t24 + 1.0000000000000000e+00;
  const double t144 = t143;
  const double t145 = t108 * t144 + 1.0000000000000000e+00;
  const double t146 = t145;
  const double t147 = sqrt(t146);
  const double t148 = t147 + 1.0000000000000000e+00;
  const double t149 = t148;
  const double t150 = t149 * t147;
  const double t151 = t150;
  const double t152 = -8.5355339059327373e-01 * t24 + 1.0000000000000000e+00;
  const double t153 = t152;
  const double t154 = t108 * t153 + 1.0000000000000000e+00;
  const double t155 = t154;
  const double t156 = sqrt(t155);
  const double t157 = t156 + 1.0000000000000000e+00;
  const double t158 = t157;
  const double t159 = t158 * t156;
  const double t160 = t159;
  const double t161 = -1.4644660940672624e-01 * t24 + 1.0000000000000000e+00;
  const double t162 = t161;
  const double t163 = t108 * t162 + 1.0000000000000000e+00;
  const double t164 = t163;
  const double t165 = sqrt(t164);
  const double t166 = t165 + 1.0000000000000000e+00;
  const double t167 = t166;
  const double t168 = t167 * t165;
  const double t169 = t168;
  const double t170 = -6.2940952255126037e-01 * t24 + 1.0000000000000000e+00;
  const double t171 = t170;
  const double t172 = t108 * t171 + 1.0000000000000000e+00;
  const double t173 = t172;
  const double t174 = sqrt(t173);
  const double t175 = t174 + 1.0000000000000000e+00;
  const double t176 = t175;
  const double t177 = t176 * t174;
  const double t178 = t177;
  const double t179 = -3.7059047744873963e-01 * t24 + 1.0000000000000000e+00;
  const double t180 = t179;
  const double t181 = t108 * t180 + 1.0000000000000000e+00;
  const double t182 = t181;
  const double t183 = sqrt(t182);
  const double t184 = t183 + 1.0000000000000000e+00;
  const double t185 = t184;
  const double t186 = t185 * t183;
  const double t187 = t186;
  const double t188 = t127 * t135;
  const double t189 = t26 * t188;
  const double t190 = -1.0000000000000000e+00 * t116 + t189;
  const double t191 = t190;
  const double t192 = t127 * t144;
  const double t193 = t26 * t192;
  const double t194 = -1.0000000000000000e+00 * t116 + t193;
  const double t195 = t194;
  const double t196 = t127 * t153;
  const double t197 = t26 * t196;
  const double t198 = -1.0000000000000000e+00 * t116 + t197;
  const double t199 = t198;
  const double t200 = t127 * t162;
  const double t201 = t26 * t200;
  const double t202 = -1.0000000000000000e+00 * t116 + t201;
  const double t203 = t202;
  const double t204 = t127 * t171;
  const double t205 = t26 * t204;
  const double t206 = -1.0000000000000000e+00 * t116 + t205;
  const double t207 = t206;
  const double t208 = t127 * t180;
  const double t209 = t26 * t208;
  const double t210 = -1.0000000000000000e+00 * t116 + t209;
  const double t211 = t210;
  const double t212 = 1.0000000000000000e+00 / t142;
  const double t213 = t212 * t191;
  const double t214 = t140 * t213;
  const double t215 = 1.0000000000000000e+00 / t151;
  const double t216 = t215 * t195;
  const double t217 = t149 * t216;
  const double t218 = 1.0000000000000000e+00 / t160;
  const double t219 = t218 * t199;
  const double t220 = t158 * t219;
  const double t221 = 1.0000000000000000e+00 / t169;
  const double t222 = t221 * t203;
  const double t223 = t167 * t222;
  const double t224 = 1.0000000000000000e+00 / t178;
  const double t225 = t224 * t207;
  const double t226 = t176 * t225;
  const double t227 = 1.0000000000000000e+00 / t187;
  const double t228 = t227 * t211;
  const double t229 = t185 * t228;
  const double t230 = -1.0000000000000000e+00 * t214;
  const double t231 = -1.0000000000000000e+00 * t217 + t230;
  const double t232 = -1.0000000000000000e+00 * t220 + t231;
  const double t233 = -1.0000000000000000e+00 * t223 + t232;
  const double t234 = -1.0000000000000000e+00 * t226 + t233;
  const double t235 = -1.0000000000000000e+00 * t229 + t234;
  const double t236 = t235;
  const double t237 = 1.0000000000000000e+00 / t236;
  const double t238 = t20 * t237;
  const double t239 = t238;
  const double t240 = t239 * t118;
  const double t241 = 6.0000000000000000e+00 * t240;
  const double t242 = t124 * t140;
  const double t243 = a * t242;
  const double t244 = -1.0000000000000000e+00 * t126 + t243;
  const double t245 = t244;
  const double t246 = t124 * t149;
  const double t247 = a * t246;
  const double t248 = -1.0000000000000000e+00 * t126 + t247;
  const double t249 = t248;
  const double t250 = t124 * t158;
  const double t251 = a * t250;
  const double t252 = -1.0000000000000000e+00 * t126 + t251;
  const double t253 = t252;
  const double t254 = t124 * t167;
  const double t255 = a * t254;
  const double t256 = -1.0000000000000000e+00 * t126 + t255;
  const double t257 = t256;
  const double t258 = t124 * t176;
  const double t259 = a * t258;
  const double t260 = -1.0000000000000000e+00 * t126 + t259;
  const double t261 = t260;
  const double t262 = t124 * t185;
  const double t263 = a * t262;
  const double t264 = -1.0000000000000000e+00 * t126 + t263;
  const double t265 = t264;
  const double t266 = t212 * t245;
  const double t267 = t215 * t249 + t266;
  const double t268 = t218 * t253 + t267;
  const double t269 = t221 * t257 + t268;
  const double t270 = t224 * t261 + t269;
  const double t271 = t227 * t265 + t270;
  const double t272 = t271;
  const double t273 = t20 * t272;
  const double t274 = t273;
  const double t275 = t239 * t274;
  const double t276 = t140 * t212;
  const double t277 = t149 * t215 + t276;
  const double t278 = t158 * t218 + t277;
  const double t279 = t167 * t221 + t278;
  const double t280 = t176 * t224 + t279;
  const double t281 = t185 * t227 + t280;
  const double t282 = t281;
  const double t283 = t239 * t282;
  const double t284 = t18 * t283;
  const kerrflux_orbit_motion out = {t74, t97, t241, t275, t284};
  return out;
}

static int kerrflux_orbit_in_domain(double a, double p, double x) {
  return fabs(a) <= 1 && fabs(x) <= 1 && p > 0 && p < HUGE_VAL;
}

/* At |a| = p = 1 the formulas are 0 / 0. This close to it they equal their limits, to rounding. */
static double kerrflux_orbit_less_1(double p) { return p == 1 ? 1e-100 : p - 1; }

/* Returns whether the orbit exists. A greater E is within rounding of the light ring. */
static int kerrflux_orbit_try(double a, double p, double x, kerrflux_orbit_trial* out) {
  *out = kerrflux_orbit_trial_at(a, p, x, kerrflux_orbit_less_1(p));
  return p >= 1 && fabs(out->E) < 1e7;
}

static double kerrflux_orbit_stability(double a, double p, double x) {
  kerrflux_orbit_trial c;
  return kerrflux_orbit_try(a, p, x, &c) ? c.stability : -1;
}

int kerrflux_orbit_at(double a, double p, double x, kerrflux_orbit* out) {
  kerrflux_orbit_trial c;
  const kerrflux_orbit nothing = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN};
  *out = nothing;
  if (!kerrflux_orbit_in_domain(a, p, x)) return kerrflux_OUTSIDE_DOMAIN;
  if (!kerrflux_orbit_try(a, p, x, &c)) return kerrflux_NO_ORBIT;
  const kerrflux_orbit_motion m = kerrflux_orbit_motion_at(a, p, x, kerrflux_orbit_less_1(p));
  const double theta = p == 1 ? 0 : m.theta;
  const double phi = ((x > 0) - (x < 0)) * theta + m.prec;
  const kerrflux_orbit found = {c.E, m.Lz, m.Q, theta, phi, m.prec, x * c.Y_over_x, NAN};
  *out = found;
  if (c.stability > 1e-10 || kerrflux_is_stable(a, p, x))
    out->Omega_r = p == 1 ? 0 : m.r * sqrt(fmax(0, c.stability));
  return 0;
}

double kerrflux_last_stable_orbit(double a, double x) {
  if (!kerrflux_orbit_in_domain(a, 1, x)) return NAN;
  /* Where the answer is a whole number, rounding must not leave it a digit off. */
  if (a == 0) return 6;
  if (a * x == -1) return 9;
  if (fabs(a) == 1 && a * x > 0 && (x * x + 4) * x * x >= 4) return 1;
  double unstable = 1;
  double stable = 9;
  for (;;) {
    /* Left in a wider register, as on x87, it would never equal either end. */
    const volatile double middle = (unstable + stable) / 2;
    if (middle == unstable || middle == stable) return stable;
    *(kerrflux_orbit_stability(a, middle, x) >= 0 ? &stable : &unstable) = middle;
  }
}

int kerrflux_is_stable(double a, double p, double x) {
  if (!kerrflux_orbit_in_domain(a, p, x)) return 0;
  if (p >= 9) return 1;
  const double stability = kerrflux_orbit_stability(a, p, x);
  return fabs(stability) > 1e-10 ? stability > 0 : p >= kerrflux_last_stable_orbit(a, x);
}

double kerrflux_x_from_Y(double a, double p, double Y) {
  kerrflux_orbit_trial c;
  if (!kerrflux_orbit_in_domain(a, p, Y)) return NAN;
  if (a == 0 || Y == 0 || fabs(Y) == 1) return kerrflux_orbit_try(a, p, Y, &c) ? Y : NAN;
  /* Bisection on x / Y, which is near 1. Orbits cease to exist on the side where a x is least. */
  double low = 0.5;
  double high = fmin(2, 1 / fabs(Y));
  for (;;) {
    const volatile double middle = (low + high) / 2;
    const double x = fmax(-1, fmin(1, middle * Y));
    const int exists = kerrflux_orbit_try(a, p, x, &c);
    const double excess = exists ? middle * c.Y_over_x - 1 : a * Y > 0 ? -1 : 1;
    if (middle == low || middle == high) return fabs(excess) < 1e-12 ? x : NAN;
    *(excess > 0 ? &high : &low) = middle;
  }
}
/* The formulas of frontend/model, as tools/regenerate writes them. */
typedef struct {
  double A, stability, Y_over_x;
} kerrflux_eccentric_trial;

static inline kerrflux_eccentric_trial kerrflux_eccentric_trial_at(double a, double p, double e, double x, double height) {
  const double t6 = sqrt(p);
  const double t10 = x + 1.0000000000000000e+00;
  const double t11 = t10;
  const double t12 = -1.0000000000000000e+00 * x + 1.0000000000000000e+00;
  const double t13 = t12;
  const double t14 = a + 1.0000000000000000e+00;
  const double t15 = t14;
  const double t16 = -1.0000000000000000e+00 * a + 1.0000000000000000e+00;
  const double t17 = t16;
  const double t18 = e + 1.0000000000000000e+00;
  const double t19 = t18;
  const double t20 = -1.0000000000000000e+00 * e + 1.0000000000000000e+00;
  const double t21 = t20;
  const double t22 = 2.0000000000000000e+00 * e + height;
  const double t23 = t22;
  const double t24 = 1.0000000000000000e+00 / t6;
  const double t25 = t24;
  const double t26 = 1.0000000000000000e+00 / p;
  const double t27 = t26;
  const double t28 = a * x;
  const double t29 = t28;
  const double t30 = t25 * t29;
  const double t31 = t30;
  const double t32 = t27 * height;
  const double t33 = t32;
  const double t34 = t33 * t33;
  const double t35 = t11 * t13;
  const double t36 = t35;
  const double t37 = a * a;
  const double t38 = t37 * t36;
  const double t39 = t38;
  const double t40 = t15 * t17;
  const double t41 = t40;
  const double t42 = t27 * t19;
  const double t43 = t42;
  const double t44 = t43 * t43;
  const double t45 = t39 * t44 + 1.0000000000000000e+00;
  const double t46 = t45;
  const double t47 = t44 * t41;
  const double t48 = -1.0000000000000000e+00 * t47 + t34;
  const double t49 = t48;
  const double t50 = t27 * t23;
  const double t51 = t50;
  const double t52 = t27 * t21;
  const double t53 = t52;
  const double t54 = t53 * t53;
  const double t55 = t39 * t54 + 1.0000000000000000e+00;
  const double t56 = t55;
  const double t57 = t54 * t41;
  const double t58 = t51 * t51;
  const double t59 = -1.0000000000000000e+00 * t57 + t58;
  const double t60 = t59;
  const double t61 = t43 * t53;
  const double t62 = t61;
  const double t63 = t33 * t21;
  const double t64 = t19 * t51 + t63;
  const double t65 = t64;
  const double t66 = t39 * t62;
  const double t67 = -1.0000000000000000e+00 * t66 + 1.0000000000000000e+00;
  const double t68 = t67;
  const double t69 = 1.0000000000000000e+00 / t56;
  const double t70 = t60 * t69;
  const double t71 = 1.0000000000000000e+00 / t46;
  const double t72 = t49 * t68;
  const double t73 = t71 * t72;
  const double t74 = t70 * t73;
  const double t75 = t74;
  const double t76 = sqrt(t75);
  const double t77 = t39 + 1.0000000000000000e+00;
  const double t78 = t41 + t77;
  const double t79 = t78;
  const double t80 = t65 * t79;
  const double t81 = t27 * t80;
  const double t82 = 5.0000000000000000e-01 * t81;
  const double t83 = t33 * t51 + t82;
  const double t84 = t41 * t62 + t83;
  const double t85 = t84;
  const double t86 = t31 * t60;
  const double t87 = t56 * t76 + t86;
  const double t88 = t87;
  const double t89 = t53 * t60;
  const double t90 = t85 * t85;
  const double t91 = t21 * t90;
  const double t92 = t89 * t91;
  const double t93 = t88 * t88;
  const double t94 = -1.0000000000000000e+00 * t92 + t93;
  const double t95 = t94;
  const double t96 = 1.0000000000000000e+00 / t95;
  const double t97 = t56 * t96;
  const double t98 = t60 * t97;
  const double t99 = t98;
  const double t100 = sqrt(t99);
  const double t101 = t65 * t31;
  const double t102 = 5.0000000000000000e-01 * t101 + t76;
  const double t103 = t102;
  const double t104 = t100 * t103;
  const double t105 = t104;
  const double t106 = t85 * t100;
  const double t107 = t106;
  const double t108 = t31 * t105 + t107;
  const double t109 = t108;
  const double t110 = t53 * t19;
  const double t111 = t110;
  const double t112 = t62 * t62;
  const double t113 = t39 * t112;
  const double t114 = t37 * t113;
  const double t115 = -1.0000000000000000e+00 * t114 + 1.0000000000000000e+00;
  const double t116 = t115;
  const double t117 = t109 * t109;
  const double t118 = -1.0000000000000000e+00 * t117 + 1.0000000000000000e+00;
  const double t119 = t118;
  const double t120 = t107 * t107;
  const double t121 = t39 * t119;
  const double t122 = t27 * t121 + t120;
  const double t123 = t122;
  const double t124 = t111 * t123;
  const double t125 = -1.0000000000000000e+00 * t124 + 1.0000000000000000e+00;
  const double t126 = t125;
  const double t127 = 1.0000000000000000e+00 / t116;
  const double t128 = t127 * t126;
  const double t129 = t128;
  const double t130 = t111 * t129;
  const double t131 = t130;
  const double t132 = t37 * t131;
  const double t133 = t132;
  const double t134 = t27 * t133 + t117;
  const double t135 = t134;
  const double t136 = t39 * t135;
  const double t137 = t136;
  const double t138 = -1.0000000000000000e+00 * t137 + t39;
  const double t139 = t138;
  const double t140 = t27 * t139 + t120;
  const double t141 = t140;
  const double t142 = 2.0000000000000000e+00 * t141;
  const double t143 = t142;
  const double t144 = t43 * t137;
  const double t145 = -1.0000000000000000e+00 * t144 + t143;
  const double t146 = t145;
  const double t147 = t43 * t146;
  const double t148 = -1.0000000000000000e+00 * t147 + t129;
  const double t149 = 1.0000000000000000e+00 / t109;
  const double t150 = t149 * t149;
  const double t151 = t150 * t133;
  const double t152 = t27 * t151;
  const double t153 = t152;
  const double t154 = t36 * t153 + 1.0000000000000000e+00;
  const double t155 = t154;
  const double t156 = sqrt(t155);
  const double t157 = 1.0000000000000000e+00 / t156;
  const kerrflux_eccentric_trial out = {t128, t148, t157};
  return out;
}

typedef struct {
  double A, stability, Y_over_x, E, L, Q, beta, pull_inner, pull_outer, Delta_inner, Delta_mixed, Delta_outer, rise_mixed, rise_outer;
} kerrflux_eccentric_shape;

static inline kerrflux_eccentric_shape kerrflux_eccentric_shape_at(double a, double p, double e, double x, double height) {
  const double t6 = sqrt(p);
  const double t11 = x + 1.0000000000000000e+00;
  const double t12 = t11;
  const double t13 = -1.0000000000000000e+00 * x + 1.0000000000000000e+00;
  const double t14 = t13;
  const double t15 = a + 1.0000000000000000e+00;
  const double t16 = t15;
  const double t17 = -1.0000000000000000e+00 * a + 1.0000000000000000e+00;
  const double t18 = t17;
  const double t19 = e + 1.0000000000000000e+00;
  const double t20 = t19;
  const double t21 = -1.0000000000000000e+00 * e + 1.0000000000000000e+00;
  const double t22 = t21;
  const double t23 = 2.0000000000000000e+00 * e + height;
  const double t24 = t23;
  const double t25 = 1.0000000000000000e+00 / t6;
  const double t26 = t25;
  const double t27 = 1.0000000000000000e+00 / p;
  const double t28 = t27;
  const double t29 = a * x;
  const double t30 = t29;
  const double t31 = t30 * t26;
  const double t32 = t31;
  const double t33 = t28 * height;
  const double t34 = t33;
  const double t35 = t34 * t34;
  const double t36 = p * t26;
  const double t37 = t36;
  const double t38 = t12 * t14;
  const double t39 = t38;
  const double t40 = a * a;
  const double t41 = t40 * t39;
  const double t42 = t41;
  const double t43 = t16 * t18;
  const double t44 = t43;
  const double t45 = t28 * t20;
  const double t46 = t45;
  const double t47 = t46 * t46;
  const double t48 = t42 * t47 + 1.0000000000000000e+00;
  const double t49 = t48;
  const double t50 = t47 * t44;
  const double t51 = -1.0000000000000000e+00 * t50 + t35;
  const double t52 = t51;
  const double t53 = t28 * t24;
  const double t54 = t53;
  const double t55 = t28 * t22;
  const double t56 = t55;
  const double t57 = t56 * t56;
  const double t58 = t42 * t57 + 1.0000000000000000e+00;
  const double t59 = t58;
  const double t60 = t57 * t44;
  const double t61 = t54 * t54;
  const double t62 = -1.0000000000000000e+00 * t60 + t61;
  const double t63 = t62;
  const double t64 = t46 * t56;
  const double t65 = t64;
  const double t66 = t34 * t22;
  const double t67 = t20 * t54 + t66;
  const double t68 = t67;
  const double t69 = t42 * t65;
  const double t70 = -1.0000000000000000e+00 * t69 + 1.0000000000000000e+00;
  const double t71 = t70;
  const double t72 = t63 * t52;
  const double t73 = 1.0000000000000000e+00 / t59;
  const double t74 = 1.0000000000000000e+00 / t49;
  const double t75 = t74 * t71;
  const double t76 = t73 * t75;
  const double t77 = t72 * t76;
  const double t78 = t77;
  const double t79 = sqrt(t78);
  const double t80 = t42 + 1.0000000000000000e+00;
  const double t81 = t44 + t80;
  const double t82 = t81;
  const double t83 = t68 * t82;
  const double t84 = t28 * t83;
  const double t85 = t34 * t54;
  const double t86 = 5.0000000000000000e-01 * t84;
  const double t87 = t34 * t54 + t86;
  const double t88 = t44 * t65 + t87;
  const double t89 = t88;
  const double t90 = t32 * t63;
  const double t91 = t59 * t79 + t90;
  const double t92 = t91;
  const double t93 = t56 * t63;
  const double t94 = t89 * t89;
  const double t95 = t22 * t94;
  const double t96 = t93 * t95;
  const double t97 = t92 * t92;
  const double t98 = -1.0000000000000000e+00 * t96 + t97;
  const double t99 = t98;
  const double t100 = 1.0000000000000000e+00 / t99;
  const double t101 = t59 * t100;
  const double t102 = t63 * t101;
  const double t103 = t102;
  const double t104 = sqrt(t103);
  const double t105 = t68 * t32;
  const double t106 = 5.0000000000000000e-01 * t105 + t79;
  const double t107 = t106;
  const double t108 = t104 * t107;
  const double t109 = t108;
  const double t110 = t104 * t89;
  const double t111 = t110;
  const double t112 = t32 * t109 + t111;
  const double t113 = t112;
  const double t114 = t56 * t20;
  const double t115 = t114;
  const double t116 = t65 * t65;
  const double t117 = t42 * t116;
  const double t118 = t40 * t117;
  const double t119 = -1.0000000000000000e+00 * t118 + 1.0000000000000000e+00;
  const double t120 = t119;
  const double t121 = t113 * t113;
  const double t122 = -1.0000000000000000e+00 * t121 + 1.0000000000000000e+00;
  const double t123 = t122;
  const double t124 = t111 * t111;
  const double t125 = t42 * t123;
  const double t126 = t28 * t125 + t124;
  const double t127 = t126;
  const double t128 = t115 * t127;
  const double t129 = -1.0000000000000000e+00 * t128 + 1.0000000000000000e+00;
  const double t130 = t129;
  const double t131 = 1.0000000000000000e+00 / t120;
  const double t132 = t131 * t130;
  const double t133 = t132;
  const double t134 = t115 * t133;
  const double t135 = t134;
  const double t136 = t40 * t135;
  const double t137 = t136;
  const double t138 = t28 * t137 + t121;
  const double t139 = t138;
  const double t140 = t42 * t139;
  const double t141 = t140;
  const double t142 = -1.0000000000000000e+00 * t141 + t42;
  const double t143 = t142;
  const double t144 = t28 * t143 + t124;
  const double t145 = t144;
  const double t146 = 2.0000000000000000e+00 * t145;
  const double t147 = t146;
  const double t148 = t46 * t141;
  const double t149 = -1.0000000000000000e+00 * t148 + t147;
  const double t150 = t149;
  const double t151 = t46 * t150;
  const double t152 = -1.0000000000000000e+00 * t151 + t133;
  const double t153 = 1.0000000000000000e+00 / t113;
  const double t154 = t153 * t153;
  const double t155 = t154 * t137;
  const double t156 = t28 * t155;
  const double t157 = t156;
  const double t158 = t39 * t157 + 1.0000000000000000e+00;
  const double t159 = t158;
  const double t160 = sqrt(t159);
  const double t161 = 1.0000000000000000e+00 / t160;
  const double t162 = t113 * t37;
  const double t163 = t162;
  const double t164 = t163 * t163;
  const double t165 = t164 + t137;
  const double t166 = t165;
  const double t167 = t39 * t166;
  const double t168 = t30 * t30;
  const double t169 = t46 * t168;
  const double t170 = -1.0000000000000000e+00 * t169 + 2.0000000000000000e+00;
  const double t171 = t170;
  const double t172 = t22 * t52;
  const double t173 = t32 * t172;
  const double t174 = t79 * t171 + t173;
  const double t175 = t174;
  const double t176 = t104 * t175;
  const double t177 = t56 * t168;
  const double t178 = -1.0000000000000000e+00 * t177 + 2.0000000000000000e+00;
  const double t179 = t178;
  const double t180 = t63 * t20;
  const double t181 = t32 * t180;
  const double t182 = t79 * t179 + t181;
  const double t183 = t182;
  const double t184 = t104 * t183;
  const double t185 = t64 * t44;
  const double t186 = 2.0000000000000000e+00 * t85;
  const double t187 = -2.0000000000000000e+00 * t185 + t186;
  const double t188 = 2.0000000000000000e+00 * t148;
  const double t189 = -1.0000000000000000e+00 * t147 + t188;
  const double t190 = t189;
  const double t191 = t28 * e;
  const double t192 = t191 * t190;
  const double t193 = -2.0000000000000000e+00 * t192;
  const double t194 = t28 * t141;
  const double t195 = 2.0000000000000000e+00 * t194;
  const double t196 = -1.0000000000000000e+00 * t147 + t195;
  const double t197 = t196;
  const double t198 = t191 * t197;
  const double t199 = -2.0000000000000000e+00 * t198;
  const kerrflux_eccentric_shape out = {t132, t152, t161, t108, t162, t167, t136, t176, t184, t51, t187, t62, t193, t199};
  return out;
}

typedef struct {
  double theta, prec, r;
} kerrflux_eccentric_motion;

static inline kerrflux_eccentric_motion kerrflux_eccentric_motion_at(double a, double p, double x, double E, double L, double beta, double t_radial, double drag) {
  const double t11 = sqrt(p);
  const double t12 = x + 1.0000000000000000e+00;
  const double t13 = t12;
  const double t14 = -1.0000000000000000e+00 * x + 1.0000000000000000e+00;
  const double t15 = t14;
  const double t16 = 1.0000000000000000e+00 / p;
  const double t17 = t16;
  const double t18 = 1.0000000000000000e+00 / L;
  const double t19 = t18 * t18;
  const double t20 = t19 * beta;
  const double t21 = t20;
  const double t22 = t17 * L;
  const double t23 = t22;
  const double t24 = beta * x;
  const double t25 = t18 * t24;
  const double t26 = 1.0000000000000000e+00 / t11;
  const double t27 = t26;
  const double t28 = t13 * t15;
  const double t29 = t28;
  const double t30 = a * a;
  const double t31 = t17 * t17;
  const double t32 = t31 * E;
  const double t37 = -9.6193976625564337e-01 * t29 + 1.0000000000000000e+00;
  const double t38 = t37;
  const double t39 = t21 * t38 + 1.0000000000000000e+00;
  const double t40 = t39;
  const double t41 = sqrt(t40);
  const double t42 = t41 + 1.0000000000000000e+00;
  const double t43 = t42;
  const double t44 = t43 * t41;
  const double t45 = t44;
  const double t46 = -3.8060233744356624e-02 * t29 + 1.0000000000000000e+00;
  const double t47 = t46;
  const double t48 = t21 * t47 + 1.0000000000000000e+00;
  const double t49 = t48;
  const double t50 = sqrt(t49);
  const double t51 = t50 + 1.0000000000000000e+00;
  const double t52 = t51;
  const double t53 = t52 * t50;
  const double t54 = t53;
  const double t55 = -6.9134171618254492e-01 * t29 + 1.0000000000000000e+00;
  const double t56 = t55;
  const double t57 = t21 * t56 + 1.0000000000000000e+00;
  const double t58 = t57;
  const double t59 = sqrt(t58);
  const double t60 = t59 + 1.0000000000000000e+00;
  const double t61 = t60;
  const double t62 = t61 * t59;
  const double t63 = t62;
  const double t64 = -3.0865828381745514e-01 * t29 + 1.0000000000000000e+00;
  const double t65 = t64;
  const double t66 = t21 * t65 + 1.0000000000000000e+00;
  const double t67 = t66;
  const double t68 = sqrt(t67);
  const double t69 = t68 + 1.0000000000000000e+00;
  const double t70 = t69;
  const double t71 = t70 * t68;
  const double t72 = t71;
  const double t73 = t32 * t38;
  const double t74 = t30 * t73;
  const double t75 = -1.0000000000000000e+00 * t_radial + t74;
  const double t76 = t75;
  const double t77 = t32 * t47;
  const double t78 = t30 * t77;
  const double t79 = -1.0000000000000000e+00 * t_radial + t78;
  const double t80 = t79;
  const double t81 = t32 * t56;
  const double t82 = t30 * t81;
  const double t83 = -1.0000000000000000e+00 * t_radial + t82;
  const double t84 = t83;
  const double t85 = t32 * t65;
  const double t86 = t30 * t85;
  const double t87 = -1.0000000000000000e+00 * t_radial + t86;
  const double t88 = t87;
  const double t89 = 1.0000000000000000e+00 / t45;
  const double t90 = t89 * t76;
  const double t91 = t43 * t90;
  const double t92 = 1.0000000000000000e+00 / t54;
  const double t93 = t92 * t80;
  const double t94 = t52 * t93;
  const double t95 = 1.0000000000000000e+00 / t63;
  const double t96 = t95 * t84;
  const double t97 = t61 * t96;
  const double t98 = 1.0000000000000000e+00 / t72;
  const double t99 = t98 * t88;
  const double t100 = t70 * t99;
  const double t101 = -1.0000000000000000e+00 * t91;
  const double t102 = -1.0000000000000000e+00 * t94 + t101;
  const double t103 = -1.0000000000000000e+00 * t97 + t102;
  const double t104 = -1.0000000000000000e+00 * t100 + t103;
  const double t105 = t104;
  const double t106 = 1.0000000000000000e+00 / t105;
  const double t107 = t17 * t106;
  const double t108 = t107;
  const double t109 = t108 * t23;
  const double t110 = 4.0000000000000000e+00 * t109;
  const double t111 = drag * t43;
  const double t112 = a * t111;
  const double t113 = -1.0000000000000000e+00 * t25 + t112;
  const double t114 = t113;
  const double t115 = drag * t52;
  const double t116 = a * t115;
  const double t117 = -1.0000000000000000e+00 * t25 + t116;
  const double t118 = t117;
  const double t119 = drag * t61;
  const double t120 = a * t119;
  const double t121 = -1.0000000000000000e+00 * t25 + t120;
  const double t122 = t121;
  const double t123 = drag * t70;
  const double t124 = a * t123;
  const double t125 = -1.0000000000000000e+00 * t25 + t124;
  const double t126 = t125;
  const double t127 = t89 * t114;
  const double t128 = t92 * t118 + t127;
  const double t129 = t95 * t122 + t128;
  const double t130 = t98 * t126 + t129;
  const double t131 = t130;
  const double t132 = t17 * t131;
  const double t133 = t132;
  const double t134 = t108 * t133;
  const double t135 = t43 * t89;
  const double t136 = t52 * t92 + t135;
  const double t137 = t61 * t95 + t136;
  const double t138 = t70 * t98 + t137;
  const double t139 = t138;
  const double t140 = t27 * t139;
  const double t141 = t108 * t140;
  const kerrflux_eccentric_motion out = {t110, t134, t141};
  return out;
}


/* Rounding may have given the wrong sign to a stability that is nearer to zero than this. */
static const double kerrflux_eccentric_doubt = 1e-10;

static int kerrflux_eccentric_in_domain(double a, double p, double e, double x) {
  return fabs(a) <= 1 && fabs(x) <= 1 && e >= 0 && e < 1 && p > 0 && p < HUGE_VAL;
}

/* At |a| = 1 the periapsis can be on the horizon. This close, the formulas equal their limits. */
static double kerrflux_eccentric_height(double p, double e) { return fmax(p - 1 - e, 1e-60); }

static kerrflux_eccentric_trial kerrflux_eccentric_try(double a, double p, double e, double x) {
  kerrflux_eccentric_trial trial = kerrflux_eccentric_trial_at(a, p, e, x, kerrflux_eccentric_height(p, e));
  if (p < 1 + e || !(trial.A > 0)) trial.stability = -1;
  return trial;
}

/* The sign of p less the separatrix, given the orbit's stability. */
static int kerrflux_eccentric_side(double a, double p, double e, double x, double stability) {
  if (fabs(stability) > kerrflux_eccentric_doubt) return stability > 0 ? 1 : -1;
  const double least = kerrflux_separatrix(a, e, x);
  return (p > least) - (p < least);
}

/* c0 + c1 X + c2 X^2, where X is tan(psi / 2)^2 and the radius is p / (1 + e cos(psi)). */
typedef struct {
  double c0, c1, c2;
} kerrflux_quadratic;

/* No coefficient of either is negative, so nothing below cancels. */
typedef struct {
  kerrflux_quadratic top, bottom;
} kerrflux_quadratic_ratio;

/* (f0 + f1 X) (g0 + g1 X) */
static kerrflux_quadratic kerrflux_quadratic_of(double f0, double f1, double g0, double g1) {
  const kerrflux_quadratic product = {f0 * g0, f0 * g1 + f1 * g0, f1 * g1};
  return product;
}

/* The mean of f(X) h(g^2 / X) and f(g^2 / X) h(X), times `scale`, in (X - g)^2 / (4 X). */
static inline kerrflux_quadratic kerrflux_quadratic_fold(kerrflux_quadratic f, kerrflux_quadratic h, double g,
                                                 double scale) {
  const double g2 = g * g;
  const double level = f.c0 * h.c0 + g2 * (f.c1 * h.c1 + g2 * f.c2 * h.c2);
  const double once = f.c0 * h.c1 + f.c1 * h.c0 + g2 * (f.c1 * h.c2 + f.c2 * h.c1);
  const double twice = f.c0 * h.c2 + f.c2 * h.c0;
  const kerrflux_quadratic folded = {(level + g * once + g2 * twice) * scale,
                                 (2 * once + 8 * g * twice) * scale, 8 * twice * scale};
  return folded;
}

/* Averages three ratios over sqrt(X) with the weight 1 / sqrt(rate), and returns pi / 2 over the
 * integral of that weight. These are complete elliptic integrals of all three kinds. Gauss's
 * transformation keeps their form while it brings the two roots of `rate` together, as in
 * Bulirsch's cel (1969); with quadratics it needs no partial fractions, which fail at |a| = 1. */
static double kerrflux_eccentric_average(kerrflux_quadratic rate, kerrflux_quadratic_ratio ratios[3],
                                     double means[3]) {
  double product = sqrt(rate.c0 / rate.c2);
  double mean = sqrt(rate.c1 / rate.c2 + 2 * product) / 2;
  for (double gap = 1; gap > 1e-8 * mean;) {
    for (kerrflux_quadratic_ratio* ratio = ratios; ratio < ratios + 3; ++ratio) {
      const double scale = 1 / (ratio->bottom.c0 * ratio->bottom.c2);
      ratio->top = kerrflux_quadratic_fold(ratio->top, ratio->bottom, product, scale);
      ratio->bottom = kerrflux_quadratic_fold(ratio->bottom, ratio->bottom, product, scale);
    }
    const double geometric = sqrt(product);
    gap = mean - geometric;
    product = mean * geometric;
    mean = (mean + geometric) / 2;
  }
  /* The weight is now 1 / (X + mean^2), and the integrals are elementary. */
  for (int i = 0; i < 3; ++i) {
    const kerrflux_quadratic top = ratios[i].top;
    const kerrflux_quadratic bottom = ratios[i].bottom;
    const double times = sqrt(bottom.c0 / bottom.c2);
    const double sum = sqrt(bottom.c1 / bottom.c2 + 2 * times);
    const double mixed = times + mean * sum;
    means[i] = (top.c0 * (sum + mean) / times + mean * (top.c1 + top.c2 * mixed)) /
               (bottom.c2 * sum * (mixed + mean * mean));
  }
  return mean * sqrt(rate.c2);
}

int kerrflux_eccentric_orbit_at(double a, double p, double e, double x, kerrflux_orbit* out) {
  const kerrflux_orbit nothing = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN};
  if (e == 0) return kerrflux_orbit_at(a, p, x, out);
  *out = nothing;
  if (!kerrflux_eccentric_in_domain(a, p, e, x)) return kerrflux_OUTSIDE_DOMAIN;
  const kerrflux_eccentric_shape o = kerrflux_eccentric_shape_at(a, p, e, x, kerrflux_eccentric_height(p, e));
  const int side = p >= 1 + e && o.A > 0 ? kerrflux_eccentric_side(a, p, e, x, o.stability) : -1;
  if (side < 0) return kerrflux_NO_ORBIT;

  /* dt / dlambda has E (r^2 + 2 r + a^2) + 2 r drag, and dphi / dlambda has a drag. Here are
   * (r^2 + 2 r) / p^2, r drag and p drag, where drag is P / Delta - E. */
  const double u = 1 / p;
  const kerrflux_quadratic Delta = {o.Delta_inner, o.Delta_mixed, o.Delta_outer};
  kerrflux_quadratic_ratio ratios[3] = {
      {kerrflux_quadratic_of(1, 1, 1 + 2 * u * (1 + e), 1 + 2 * u * (1 - e)),
       kerrflux_quadratic_of(1 + e, 1 - e, 1 + e, 1 - e)},
      {kerrflux_quadratic_of(o.pull_inner, o.pull_outer, 1, 1), Delta},
      {kerrflux_quadratic_of(o.pull_inner, o.pull_outer, 1 + e, 1 - e), Delta}};
  double means[3];
  double radial = 0;
  if (side == 0) {
    /* The body stays at its periapsis for ever. */
    for (int i = 0; i < 3; ++i) means[i] = ratios[i].top.c0 / ratios[i].bottom.c0;
  } else {
    /* (dpsi / dlambda)^2 (1 + X)^2 / p. Rounding must leave each term above zero. */
    const double least = fmax(o.stability, 1e-17);
    const kerrflux_quadratic rate = {least, 2 * least + fmax(0, o.rise_mixed),
                                 least + fmax(0, o.rise_outer)};
    radial = kerrflux_eccentric_average(rate, ratios, means);
  }
  const double t_radial = o.E * means[0] + u * u * (o.E * a * a + 2 * means[1]);
  const kerrflux_eccentric_motion m =
      kerrflux_eccentric_motion_at(a, p, x, o.E, o.L, o.beta, t_radial, u * means[2]);
  const double theta = side == 0 && p == 1 + e ? 0 : m.theta;
  const double phi = ((x > 0) - (x < 0)) * theta + m.prec;
  const kerrflux_orbit found = {o.E, x * o.L, o.Q, theta, phi, m.prec, x * o.Y_over_x, m.r * radial};
  *out = found;
  return 0;
}

double kerrflux_separatrix(double a, double e, double x) {
  if (e == 0) return kerrflux_last_stable_orbit(a, x);
  if (!kerrflux_eccentric_in_domain(a, 1, e, x)) return NAN;
  if (a == 0) return 6 + 2 * e;
  double unstable = 1 + e;
  double stable = 12;
  for (;;) {
    const volatile double middle = (unstable + stable) / 2;
    if (middle == unstable || middle == stable) break;
    *(kerrflux_eccentric_try(a, middle, e, x).stability >= 0 ? &stable : &unstable) = middle;
  }
  /* Only rounding keeps this periapsis off the horizon. */
  return fabs(a) == 1 && stable - 1 - e < 1e-12 ? 1 + e : stable;
}

int kerrflux_eccentric_is_stable(double a, double p, double e, double x) {
  if (e == 0) return kerrflux_is_stable(a, p, x);
  if (!kerrflux_eccentric_in_domain(a, p, e, x)) return 0;
  return p >= 12 || kerrflux_eccentric_side(a, p, e, x, kerrflux_eccentric_try(a, p, e, x).stability) >= 0;
}

double kerrflux_eccentric_x_from_Y(double a, double p, double e, double Y) {
  if (e == 0) return kerrflux_x_from_Y(a, p, Y);
  if (!kerrflux_eccentric_in_domain(a, p, e, Y)) return NAN;
  if (a == 0 || Y == 0 || fabs(Y) == 1) return kerrflux_eccentric_is_stable(a, p, e, Y) ? Y : NAN;
  /* Bisection on x / Y, which is near 1. Orbits cease to exist on the side where a x is least. */
  double low = 0.5;
  double high = fmin(2, 1 / fabs(Y));
  for (;;) {
    const volatile double middle = (low + high) / 2;
    const double x = fmax(-1, fmin(1, middle * Y));
    const kerrflux_eccentric_trial c = kerrflux_eccentric_try(a, p, e, x);
    const int exists = c.stability > -kerrflux_eccentric_doubt;
    const double excess = exists ? middle * c.Y_over_x - 1 : a * Y > 0 ? -1 : 1;
    if (middle == low || middle == high) return fabs(excess) < 1e-12 ? x : NAN;
    *(excess > 0 ? &high : &low) = middle;
  }
}
