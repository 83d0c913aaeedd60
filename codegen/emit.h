#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "kerrflux/ir/program.h"

namespace kerrflux::codegen {

struct EmitOptions {
  /// Names the files, and starts every symbol.
  std::string prefix = "kf";
  /// What made the code; it opens each file as a comment.
  std::string origin = "kerrflux";
  /// In C: the prefix of other emitted code, whose largest spline this links to and does not copy.
  std::string tables_of = {};
  /// What a user of the code must know; it goes into the header.
  std::string caution = {};
  /// For all languages but C: the machine's triple, such as aarch64-linux-gnu, and LLVM's name for
  /// its processor. With neither, the code is for the processor that we run on; with a triple
  /// alone, it runs on every processor of that kind.
  std::string target = {};
  std::string cpu = {};
  /// Lets a large model take its working arrays from malloc, so that a call needs little stack.
  bool heap = false;
};

struct File {
  std::string name;
  std::string bytes;
};

/// "c", "llvm", "asm" and "object". All but the first are for one machine.
std::vector<std::string> languages();

/// The header and the code for an optimised program. Throws InputError for a bad language,
/// prefix or machine.
std::vector<File> emit(const ir::Program& program, std::string_view language,
                       const EmitOptions& options = {});

/// Throws what emit would for these, so that a caller need not optimise a program first.
void check_options(std::string_view language, const EmitOptions& options);

/// PREFIX_orbit.h and PREFIX_orbit.c: exact geodesics, which are the same for every program.
std::vector<File> emit_orbit(const EmitOptions& options = {});

/// The same two files, with eccentric geodesics too.
std::vector<File> emit_eccentric_orbit(const EmitOptions& options = {});

}  // namespace kerrflux::codegen
