#pragma once

#include <optional>
#include <string>
#include <string_view>

/// The names of modes, which the series and the numerical solver share.
namespace kerrflux {

/// What a text such as "l2m-2k1", "l2-4", "l2n" or "l2m2k0r1" says.
class ModePattern {
 public:
  struct Range {
    int first, last;
  };

  /// Throws InputError if it is malformed, names no mode, or has an index above `largest`.
  ModePattern(std::string_view text, int largest);
  /// For an eccentric orbit, whose modes also have the radial harmonic r. The text must give it.
  ModePattern(std::string_view text, int largest, int largest_radial);

  bool is_one_mode() const;
  /// Throws InputError, naming the text.
  [[noreturn]] void fail(std::string_view cause) const;

  Range l;
  /// From -largest to largest, if the text leaves it open.
  Range m;
  /// Of k or n; nothing if the text leaves it open.
  std::optional<Range> harmonic;
  bool is_by_n = false;
  /// Of r; nothing for a spherical orbit.
  std::optional<Range> radial;

 private:
  void read(int largest_radial);
  [[noreturn]] void fail_to_read() const;
  bool skip(char letter);
  int number(int largest);
  Range range(int largest);

  std::string_view text_;
  std::string_view rest_;
  int largest_;
  bool is_eccentric_ = false;
};

/// "l2m2k0", or "l3mm2n1" for m = -2: part of a name in C.
std::string mode_name(int l, int m, int harmonic, bool is_by_n);
/// "l2m2k0r1", or "l2m2k0rm1" for r = -1.
std::string mode_name(int l, int m, int harmonic, bool is_by_n, int r);

/// Throws InputError unless `mode`, which ends the output `name`, is as mode_name gives it.
void check_whole_mode(std::string_view name, std::string_view mode);

}  // namespace kerrflux
