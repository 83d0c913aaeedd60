#pragma once

#include <llvm/ExecutionEngine/Orc/JITTargetMachineBuilder.h>

#include <string>

namespace kerrflux::codegen {

/// What a user's triple and processor name, as in EmitOptions. LLVM ends the process on a pair that
/// it cannot serve, so this throws InputError for all but those that it is known to.
llvm::orc::JITTargetMachineBuilder choose_target(const std::string& triple, const std::string& cpu);

}  // namespace kerrflux::codegen
