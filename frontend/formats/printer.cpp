#include "kerrflux/frontend/formats/printer.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>

#include "kerrflux/frontend/algebra/normal_form.h"
#include "kerrflux/frontend/formats/entries.h"
#include "kerrflux/frontend/formats/mathematica_names.h"
#include "kerrflux/support/parallel.h"

namespace kerrflux {
namespace {

/// How one notation spells things. {0} is an argument; {1} and {2} are an atom's order and sigma;
/// {3} is a polygamma's base, and {4} marks one that is not 1.
struct Spelling {
  std::array<std::string_view, 15> atoms;  ///< By AtomKind; a variable is its own name.
  std::string_view times;
  std::string_view line_break;
  std::string_view remainder;
};

const Spelling& spelling_of(Notation notation) {
  static const std::array<Spelling, 4> spellings = {{
      {{"i", "", "kappa", "gamma", "pi", "zeta({1})", "sqrt({0})", "({0})", "sgn({0})", "exp({0})",
        "log({0})", "Psi{4}({1},{2})", "PsiBar{4}({1},{2})", "(2 Re psi({1}, 1 + i ({0})))",
        "(2 Im psi({1}, 1 + i ({0})))"},
       " ",
       "\n    ",
       "O({0})"},
      {{"i", "", "\\kappa", "\\gamma", "\\pi", "\\zeta({1})", "\\sqrt{{{0}}}", "({0})",
        "\\operatorname{{sgn}}({0})", "\\exp({0})", "\\log({0})",
        "\\Psi{4}^{{({1},{2})}}(\\tilde{{a}})", "\\bar{{\\Psi}}{4}^{{({1},{2})}}(\\tilde{{a}})",
        "[2 \\operatorname{{Re}} \\psi^{{({1})}}(1 + i ({0}))]",
        "[2 \\operatorname{{Im}} \\psi^{{({1})}}(1 + i ({0}))]"},
       " ",
       " \\\\\n  &\\quad ",
       "O({0})"},
      {{"I", "", "Sqrt[1 - a^2]", "EulerGamma", "Pi", "Zeta[{1}]", "Sqrt[{0}]", "({0})",
        "Sign[{0}]", "Exp[{0}]", "Log[{0}]", "RePsi{4}[{1}, {2}]", "ImPsi{4}[{1}, {2}]",
        "(2*Re[PolyGamma[{1}, 1 + I*({0})]])", "(2*Im[PolyGamma[{1}, 1 + I*({0})]])"},
       "*",
       "\n     ",
       ""},
      {{"I", "", "sqrt(1-a^2)", "Euler", "Pi", "zeta({1})", "sqrt({0})", "({0})", "csgn({0})",
        "exp({0})", "log({0})",
        "(psi({1},{3}+{2}*I*a/sqrt(1-a^2))+psi({1},{3}-{2}*I*a/sqrt(1-a^2)))",
        "(I*psi({1},{3}-{2}*I*a/sqrt(1-a^2))-I*psi({1},{3}+{2}*I*a/sqrt(1-a^2)))",
        "(psi({1},1+I*({0}))+psi({1},1-I*({0})))", "(I*psi({1},1-I*({0}))-I*psi({1},1+I*({0})))"},
       "*",
       "\n    ",
       ""},
  }};
  return spellings[static_cast<std::size_t>(notation)];
}

/// A piece of a sum, which a line break may come before.
struct Piece {
  bool is_negative;
  std::string text;
};

class Printer {
 public:
  Printer(Notation notation, std::string_view series_variable)
      : notation_(notation), spelling_(spelling_of(notation)), series_variable_(series_variable) {}

  /// Terms that share their special functions are gathered in brackets, as in the paper.
  std::vector<Piece> pieces(const Polynomial& value) {
    const std::vector<Term> terms = canonical_terms(in_powers_of_spin(value));
    const auto special = [](Monomial monomial) {
      std::erase_if(monomial,
                    [](Factor factor) { return atom_of(factor.atom).kind <= AtomKind::variable; });
      return monomial;
    };
    std::vector<Piece> result;
    for (auto first = terms.begin(); first != terms.end();) {
      const Monomial shared = special(first->monomial);
      auto last = first + 1;
      while (last != terms.end() && special(last->monomial) == shared) ++last;
      const bool is_gathered = last - first > 1 && !shared.empty();
      const std::size_t start = result.size();
      for (; first != last; ++first) {
        Term own = *first;
        if (is_gathered) own.monomial.resize(own.monomial.size() - shared.size());
        result.push_back({own.coefficient.sign() < 0, term(own)});
      }
      if (is_gathered) bracket(result, start, factors(shared));
    }
    return result;
  }

  /// Wraps the pieces from `start` on in brackets, which `factor` multiplies.
  void bracket(std::vector<Piece>& pieces, std::size_t start, const std::string& factor) const {
    Piece& first = pieces[start];
    // \left and \right cannot span a line break.
    const bool is_latex = notation_ == Notation::latex;
    first = {false, fmt::format("{}{}{}{}{}", factor, spelling_.times, is_latex ? "\\Bigl(" : "(",
                                first.is_negative ? "-" : "", first.text)};
    pieces.back().text += is_latex ? "\\Bigr)" : ")";
  }

  std::string join(const std::vector<Piece>& pieces, bool may_break = true) const {
    if (pieces.empty()) return "0";
    const bool is_latex = notation_ == Notation::latex;
    std::string text;
    std::size_t line_start = 0;
    for (const Piece& piece : pieces) {
      const std::string_view sign = piece.is_negative ? "-" : "+";
      if (text.empty()) {
        text = piece.is_negative ? "-" : "";
      } else if (may_break &&
                 text.size() - line_start + piece.text.size() > (is_latex ? 130 : 92)) {
        // Mathematica reads on only if a line ends with its operator.
        text += notation_ == Notation::mathematica
                    ? fmt::format(" {}{}", sign, spelling_.line_break)
                    : fmt::format("{}{} ", spelling_.line_break, sign);
        line_start = text.size();
      } else {
        text += fmt::format(" {} ", sign);
      }
      text += piece.text;
    }
    return text;
  }

  std::string raised(const std::string& base, const Rational& exponent) const {
    if (exponent.is_one()) return base;
    const std::string number = exponent.to_string();
    if (notation_ == Notation::latex) return fmt::format("{}^{{{}}}", base, number);
    return exponent.is_integer() && exponent.sign() > 0 ? fmt::format("{}^{}", base, number)
                                                        : fmt::format("{}^({})", base, number);
  }

  std::string name(const std::string& variable) const {
    if (notation_ == Notation::mathematica) return mathematica::symbol_for(variable);
    if (notation_ != Notation::latex) return variable;
    return variable == "a"        ? "\\tilde{a}"
           : variable.size() == 1 ? variable
                                  : fmt::format("\\mathit{{{}}}", variable);
  }

  std::string remainder(const std::string& power) const {
    return fmt::format(fmt::runtime(spelling_.remainder), power);
  }

  /// Without its sign.
  std::string term(const Term& term) {
    const Rational size = term.coefficient.abs();
    std::string number = size.to_string();
    if (notation_ == Notation::latex && !size.is_integer()) {
      number = fmt::format("\\frac{{{}}}{{{}}}", size.numerator().to_string(),
                           size.denominator().to_string());
    }
    if (term.monomial.empty()) return number;
    return size.is_one() ? factors(term.monomial)
                         : fmt::format("{}{}{}", number, spelling_.times, factors(term.monomial));
  }

 private:
  const std::string& atom(AtomId id) {
    if (const auto found = atoms_.find(id); found != atoms_.end()) return found->second;
    const Atom& atom = atom_of(id);
    const std::string argument = join(pieces(atom.argument), false);
    const std::string mark =
        atom.base == 1 ? ""
                       : fmt::format("{}{}", notation_ == Notation::latex ? "_" : "", atom.base);
    std::string text =
        fmt::format(fmt::runtime(spelling_.atoms[static_cast<std::size_t>(atom.kind)]), argument,
                    atom.order, atom.sigma, atom.base, mark);
    if (atom.kind == AtomKind::variable) text = name(atom.name);
    if (notation_ == Notation::mathematica && atom.kind == AtomKind::log &&
        argument == name(std::string(series_variable_)))
      text = "Log" + argument;
    return atoms_[id] = text;
  }

  std::string factors(const Monomial& monomial) {
    std::string text;
    for (const Factor& factor : monomial) {
      if (!text.empty()) text += spelling_.times;
      const bool is_inverse = atom_of(factor.atom).kind == AtomKind::inverse;
      text += raised(atom(factor.atom), is_inverse ? -factor.exponent : factor.exponent);
    }
    return text;
  }

  Notation notation_;
  const Spelling& spelling_;
  std::string_view series_variable_;
  std::map<AtomId, std::string> atoms_;
};

std::string series_data(const Series& series, int precision) {
  const Expansion& expansion = series.expansion();
  std::vector<std::string> coefficients;
  const int last =
      series.coefficients().empty() ? precision - 1 : series.coefficients().rbegin()->first;
  for (int power = series.leading_power(); power <= last; ++power) {
    coefficients.push_back(
        "\n    " + print(series.coefficient(power), Notation::mathematica, expansion.variable));
  }
  return fmt::format("SeriesData[{}, {}, {{{}}}, {}, {}, 2]",
                     mathematica::symbol_for(expansion.variable),
                     expansion.at_infinity ? "Infinity" : "0", fmt::join(coefficients, ","),
                     series.leading_power(), precision);
}

}  // namespace

std::string print(const Polynomial& coefficient, Notation notation,
                  std::string_view series_variable) {
  return on_deep_stack([&] {
    Printer printer(notation, series_variable);
    return printer.join(printer.pieces(coefficient));
  });
}

std::string print_monomial(const Monomial& monomial) {
  return Printer(Notation::text, "").term(canonical_terms(Polynomial(Term{monomial, 1}))[0]);
}

std::string print(const Series& series, Notation notation) {
  return on_deep_stack([&]() -> std::string {
    const Expansion& expansion = series.expansion();
    const auto precision = series.precision();
    if (notation == Notation::mathematica)
      return precision ? series_data(series, *precision) : print(series.sum(), notation);
    Printer printer(notation, "");
    const auto parameter = [&](int power) {
      return power == 0 ? "1"
                        : printer.raised(printer.name(expansion.variable),
                                         Rational(expansion.at_infinity ? -power : power, 2));
    };
    std::vector<std::string> orders;
    for (const auto& [power, coefficient] : series.coefficients()) {
      std::vector<Piece> pieces = printer.pieces(coefficient);
      if (power != 0 || !orders.empty()) printer.bracket(pieces, 0, parameter(power));
      orders.push_back(printer.join(pieces));
    }
    if (precision && notation != Notation::ginac)
      orders.push_back(printer.remainder(parameter(*precision)));
    if (orders.empty()) return "0";
    return fmt::format("{}",
                       fmt::join(orders, notation == Notation::latex ? " \\\\\n  &+ " : "\n  + "));
  });
}

std::string print_equation(std::string_view name, const Series& series, Notation notation) {
  return equation(name, print(series, notation), notation);
}

std::string equation(std::string_view name, const std::string& value, Notation notation) {
  if (notation == Notation::latex) {
    return fmt::format(
        "{{\\allowdisplaybreaks\n\\begin{{align*}}\n  {} ={{}}& {}\n\\end{{align*}}}}\n", name,
        value);
  }
  return notation == Notation::text ? fmt::format("{} = {}\n", name, value) : value + "\n";
}

}  // namespace kerrflux
