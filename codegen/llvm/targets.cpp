#include "kerrflux/codegen/llvm/targets.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/MC/MCSubtargetInfo.h>
#include <llvm/TargetParser/AArch64TargetParser.h>

#include <algorithm>
#include <array>

#include "kerrflux/codegen/llvm/machine.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/escape.h"
#include "kerrflux/support/text.h"

// The build lists those of our back ends that this LLVM has.
#define KERRFLUX_BACK_END(name)                       \
  extern "C" void LLVMInitialize##name##TargetInfo(); \
  extern "C" void LLVMInitialize##name##Target();     \
  extern "C" void LLVMInitialize##name##TargetMC();   \
  extern "C" void LLVMInitialize##name##AsmPrinter();
#include "back_ends.def"
#undef KERRFLUX_BACK_END

namespace kerrflux::codegen {
namespace {

using llvm::Triple;
using llvm::orc::JITTargetMachineBuilder;

/// The runtime's bitcode and the emitted tables take 64-bit pointers and little-endian doubles.
struct Architecture {
  Triple::ArchType type;
  /// The processor whose code runs on all the others.
  const char* baseline;
  /// A feature that tells its 64-bit processors from the rest, if there are others.
  const char* mark;
  /// What the usual C library takes for granted.
  const char* features;
  const char* abi;
};

constexpr std::array<Architecture, 4> architectures = {{
    {Triple::x86_64, "x86-64", "+64bit", "", ""},
    {Triple::aarch64, "generic", "", "", ""},
    {Triple::ppc64le, "ppc64le", "+power8-vector", "", ""},
    {Triple::riscv64, "generic-rv64", "+64bit", "+m,+a,+f,+d,+c", "lp64d"},
}};

void register_back_ends() {
  [[maybe_unused]] static const bool is_done = [] {
#define KERRFLUX_BACK_END(name)       \
  LLVMInitialize##name##TargetInfo(); \
  LLVMInitialize##name##Target();     \
  LLVMInitialize##name##TargetMC();   \
  LLVMInitialize##name##AsmPrinter();
#include "back_ends.def"
#undef KERRFLUX_BACK_END
    return true;
  }();
}

const Architecture& architecture_of(const Triple& triple, const std::string& given) {
  const auto refusal = [&](std::string_view cause) {
    return InputError(
        message("the target '{}' {}. Give a triple such as aarch64-linux-gnu or arm64-apple-macos, "
                "or emit C, which is for any machine",
                excerpt(given), cause));
  };
  const auto* found = std::ranges::find(architectures, triple.getArch(), &Architecture::type);
  if (found == architectures.end() || triple.isArm64e() || triple.isWindowsArm64EC())
    throw refusal("does not start with x86_64, aarch64, powerpc64le or riscv64");

  const bool is_common = triple.isX86() || triple.isAArch64();
  const bool has_system =
      triple.isOSLinux() || triple.isOSFreeBSD()
          ? triple.isOSBinFormatELF()
          : is_common && (triple.isMacOSX() ? triple.isOSBinFormatMachO()
                                            : triple.isOSWindows() && triple.isOSBinFormatCOFF());
  if (!has_system) {
    throw refusal(is_common ? "does not name linux, freebsd, macos or windows as its system"
                            : "does not name linux or freebsd as its system");
  }
  if (triple.isX32() || triple.getEnvironment() == Triple::GNUILP32)
    throw refusal("has 32-bit pointers");
  const auto is_plain = [](char c) { return llvm::isAlnum(c) || c == '-' || c == '_' || c == '.'; };
  if (!std::ranges::all_of(given, is_plain)) throw refusal("has a character that no triple has");
  return *found;
}

/// Throws unless `cpu` is a processor of the architecture.
void check_processor(JITTargetMachineBuilder baseline, const Architecture& architecture,
                     const std::string& cpu) {
  auto made = baseline.createTargetMachine();
  if (!made) {
    throw InputError(message("this build cannot make code for {}: {}",
                             baseline.getTargetTriple().str(), llvm::toString(made.takeError())));
  }
  const llvm::MCSubtargetInfo& known = *(*made)->getMCSubtargetInfo();
  std::vector<std::string> names;
  for (const auto& processor : known.getAllProcessorDescriptions()) {
    llvm::MCSubtargetInfo each = known;
    each.setDefaultFeatures(processor.Key, processor.Key, "");
    if (*architecture.mark == 0 || each.checkFeatures(architecture.mark))
      names.emplace_back(processor.Key);
  }
  // Some, such as apple-m1 and grace, are listed under another name.
  const std::string listed =
      architecture.type == Triple::aarch64 ? llvm::AArch64::resolveCPUAlias(cpu).str() : cpu;
  if (std::ranges::count(names, listed) != 0) return;
  const std::string near = nearest_name(cpu, names);
  throw InputError(message(
      "there is no processor '{}' for {}; {}", excerpt(cpu), baseline.getTargetTriple().str(),
      near.empty() ? "choose from " + kerrflux::joined(names) : "did you mean " + near + "?"));
}

}  // namespace

JITTargetMachineBuilder choose_target(const std::string& triple, const std::string& cpu) {
  JITTargetMachineBuilder host = checked(JITTargetMachineBuilder::detectHost());
  if (triple.empty() && (cpu.empty() || cpu == "native")) return host;

  register_back_ends();
  const std::string given = triple.empty() ? host.getTargetTriple().str() : triple;
  const Triple full(Triple::normalize(given));
  const Architecture& architecture = architecture_of(full, given);
  if (cpu == "native") {
    if (full.getArch() != host.getTargetTriple().getArch())
      throw InputError(message("this processor is not one for {}; name one that is", full.str()));
    host.getTargetTriple() = full;
    return host;
  }

  JITTargetMachineBuilder chosen(full);
  chosen.setCPU(full.isAArch64() && full.isMacOSX() ? "apple-m1" : architecture.baseline);
  chosen.getFeatures() = llvm::SubtargetFeatures(architecture.features);
  chosen.getOptions().MCOptions.ABIName = architecture.abi;
  check_processor(chosen, architecture, cpu.empty() ? chosen.getCPU() : cpu);
  if (!cpu.empty()) chosen.setCPU(cpu);
  return chosen;
}

}  // namespace kerrflux::codegen
