(* Made by: kerrflux show *)

<|
  "Name" -> "Edot_hor",
  "FormatVersion" -> 1,
  "ExtraFunctions" -> {
    RePsi[q_, s_] :> PolyGamma[q, 1 + I*s*a/Sqrt[1 - a^2]] + PolyGamma[q, 1 - I*s*a/Sqrt[1 - a^2]],
    ImPsi[q_, s_] :> I*PolyGamma[q, 1 - I*s*a/Sqrt[1 - a^2]] - I*PolyGamma[q, 1 + I*s*a/Sqrt[1 - a^2]]},
  "Series" -> SeriesData[p, Infinity, {
    -8/5*a*x - 9/5*a^3*x - 3*a^3*x^3,
    0,
    -32/5*a*x - 81/5*a^3*x + 3*a^3*x^3,
    16/5 - 12/5*a^2 - 123/10*a^4 + 716/15*a^2*x^2 + 96/5*a^4*x^2 + 31/2*a^4*x^4 +
     Sqrt[1 - a^2]*(16/5 - 12/5*a^2 + 6/5*a^4 + 12*a^2*x^2 - 12/5*a^4*x^2 + 6/5*a^4*x^4) +
     ImPsi[0, 1]*(8/5*a - 6/5*a^3 - 8/5*a*x^4 + 6/5*a^3*x^4) + ImPsi[0, 2]*(4/5*a + 12/5*a^3 +
     24/5*a*x^2 + 72/5*a^3*x^2 + 4/5*a*x^4 + 12/5*a^3*x^4)}, 15, 19, 2]
|>
