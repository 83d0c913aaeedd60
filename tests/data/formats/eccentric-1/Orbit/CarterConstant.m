(* Made by: kerrflux derive --eccentric --order 0.5 --e-order 2 *)

<|
  "Name" -> "Carter's constant",
  "FormatVersion" -> 1,
  "ExtraFunctions" -> {
    RePsi[q_, s_] :> PolyGamma[q, 1 + I*s*a/Sqrt[1 - a^2]] + PolyGamma[q, 1 - I*s*a/Sqrt[1 - a^2]],
    ImPsi[q_, s_] :> I*PolyGamma[q, 1 - I*s*a/Sqrt[1 - a^2]] - I*PolyGamma[q, 1 + I*s*a/Sqrt[1 - a^2]]},
  "EOrder" -> 2,
  "Series" -> SeriesData[p, Infinity, {
    1 - x^2}, -2, 0, 2]
|>
