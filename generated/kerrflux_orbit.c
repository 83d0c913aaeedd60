/* Made by: kerrflux emit --lang c --prefix kerrflux --series generated/series --orbit */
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
