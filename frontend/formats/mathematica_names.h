#pragma once

#include <string>
#include <string_view>

/// A symbol such as \[Gamma]1 is the variable Gamma1 in flags, in C and in the IR.
namespace kerrflux::mathematica {

/// Marks a local name that was made unique, as in q#3. No file can spell one.
constexpr char local_mark = '#';
/// The same for the variable of a series that is only summed.
constexpr char dummy_mark = '%';

/// The symbol as its file spells it, without a mark.
std::string_view unmarked(std::string_view symbol);

/// The variable that a symbol stands for: without its context, its mark and its \[ ].
std::string variable_name(std::string_view symbol);

/// Lets symbol_for() give back the named letters of this symbol. Like the table of atoms, what is
/// remembered is shared and thread-safe.
void remember_spelling(std::string_view symbol);

/// The symbol to write for a variable.
std::string symbol_for(const std::string& variable);

}  // namespace kerrflux::mathematica
