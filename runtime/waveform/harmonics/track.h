#pragma once

#include "kerrflux/runtime/waveform/harmonics/layout.h"

namespace kerrflux::waves {

/// The phases at one time, and their first two derivatives.
struct Motion {
  double place;
  Phases phases, omegas, omega_dots;
};

/// Part of the path, as polynomials in s = (t - middle) * rate, which runs from -1 to 1.
struct Piece {
  static constexpr std::size_t degree = 8;
  /// Either the coefficients, with the constant first, or the values at the "knots": the Chebyshev
  /// nodes of that degree.
  using Numbers = std::array<double, degree + 1>;

  /// No sample lies beyond this |s|, but by the rounding of its time.
  static constexpr double reach = 1.2;
  /// The s of each knot.
  static const Numbers& knots();
  /// What the value at each knot adds to their polynomial at any s.
  static Numbers knot_shares(double s);

  double begin, end;
  double middle, rate;
  std::size_t stretch;
  std::array<Numbers, 3> phases;
  Numbers place;
  /// At the knots.
  Numbers places, source_times;

  double knot_time(std::size_t knot) const;
  Motion motion(double t) const;
};

/// The path in a form that is quick to sample.
class Track {
 public:
  /// The path up to a time. No piece has more of the ruler than `stride`.
  struct Section {
    double end;
    std::size_t stretch;
    double stride, place_tolerance;
  };

  /// No piece is longer than `longest`.
  Track(const Path& path, const Ruler& ruler, std::span<const Section> sections,
        double phase_tolerance, double longest = HUGE_VAL);
  /// On each piece, the amplitudes are polynomials of its degree to well within the mismatch.
  /// `arrival` gives the time on this path of a time at the source.
  static Track on(const Path& path, const Ruler& ruler, const Layout& layout,
                  const std::function<double(double)>& arrival = std::identity(),
                  double longest = HUGE_VAL);

  /// In order of time; never empty.
  const std::vector<Piece>& pieces() const { return pieces_; }
  double begin() const { return pieces_.front().begin; }
  double end() const { return pieces_.back().end; }
  const Piece& piece_at(double t) const;

 private:
  std::vector<Piece> pieces_;
};

/// The piece between two times, however well or badly it fits.
Piece piece_between(const Path& path, const Ruler& ruler, double begin, double end);

}  // namespace kerrflux::waves
