// Reads the formulas out of the paper's own LaTeX, and compares them with ours.

#include <doctest/doctest.h>

#include <regex>
#include <set>

#include "kerrflux/frontend/transform/components.h"
#include "kerrflux/frontend/transform/substitute.h"
#include "kerrflux/support/files.h"
#include "support/environment.h"
#include "support/series.h"

namespace kerrflux::test {
namespace {

Polynomial from_latex(std::string text) {
  static const std::vector<std::pair<std::regex, std::string>> rules = {
      {std::regex(R"(\\\\(\[3pt\])?|\\left|\\right|\\bigg|\\notag|[&$]|\s)"), " "},
      {std::regex(R"(\\Psi\^\{\((\d),(\d)\)\}\(\\tilde\{a\}\))"), " RePsi[$1,$2] "},
      {std::regex(R"(\\tilde\{a\})"), " a "},
      {std::regex(R"(\\log *\(([^)]*)\))"), " Log[$1] "},
      {std::regex(R"(\\frac\{([^}]*)\}\{([^}]*)\})"), " (($1)/($2)) "},
      {std::regex(R"(\^\{([^}]*)\})"), "^($1)"},
      {std::regex(R"(\\gamma)"), " EulerGamma "},
      {std::regex(R"(\\pi)"), " Pi "},
      {std::regex(R"(\\kappa)"), " kappa "},
      {std::regex(R"([,. ]+$)"), ""}};
  for (const auto& [pattern, replacement] : rules)
    text = std::regex_replace(text, pattern, replacement);
  return value(text);
}

TEST_CASE("the paper's tables and leading-spin terms are reproduced, but for two misprints") {
  if (!has_reference()) return;
  const std::string paper = read_file(reference("paper.tex"));
  const std::regex label(R"(\\mathcal\{([AC])\}(_\{[^}]*\}\^\{[^}]*\})(\$ &| =&))");
  std::set<std::string> misprints;
  int compared = 0;
  for (std::sregex_iterator match(paper.begin(), paper.end(), label);
       match != std::sregex_iterator(); ++match, ++compared) {
    const std::size_t start = match->position() + match->length();
    const std::size_t end = std::min({paper.find("\\hline", start), paper.find("\\mathcal", start),
                                      paper.find("\\end{", start)});
    const Component component =
        Component::parse(match->str(1) + match->str(2)).value_or(Component{});
    const Polynomial ours = component_of(fluxes()[component.letter - 'A'].series, component);
    const Polynomial printed = from_latex(paper.substr(start, end - start));
    if (ours == printed) continue;
    misprints.insert(component.name());
    // One has a factor pi too many. The other lacks its factor a, and has one sign wrong.
    CHECK(ours ==
          value(component.half_orders == 10 ? "1/Pi" : "a") *
              (printed +
               value(component.half_orders == 10 ? "0" : "2 1258752377510003 x/157329572400")));
  }
  CHECK(compared == 53);
  CHECK(misprints == std::set<std::string>{"A_5^S3", "A_13/2^S1"});
}

TEST_CASE("the paper's polar flux is reproduced") {
  if (!has_reference()) return;
  const std::string paper = read_file(reference("paper.tex"));
  const std::size_t start = paper.find("\\bigg[", paper.find("\\lim_{x \\to 0}")) + 6;
  const Series printed = Series(from_latex(paper.substr(start, paper.find("+O(", start) - start))) *
                         series("32/5 a p^-5");
  CHECK(substitute(fluxes()[2].through(7).series, "x", 0).sum() == printed.sum());
}

}  // namespace
}  // namespace kerrflux::test
