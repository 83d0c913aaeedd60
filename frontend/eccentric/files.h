#pragma once

#include "kerrflux/frontend/eccentric/series.h"
#include "kerrflux/frontend/formats/printer.h"

/// The files of eccentric series. Each is a series file with one more key, "EOrder".
namespace kerrflux::eccentric {

/// The series of a file as it is written, and its key.
struct Stored {
  Series whole;
  std::optional<int> e_order;
};

/// Throws InputError, as mathematica::read does.
Stored read_stored(std::string_view text, const std::string& file_name);
/// For a file that must have the key.
Expanded read(std::string_view text, const std::string& file_name, const Info& info);
/// The named series of a folder, from infos(). No names means the six fluxes.
SeriesList read_folder(const std::filesystem::path& folder, std::vector<std::string> names = {});

/// A whole file in Mathematica's notation, and otherwise an equation. `origin` says what made it.
std::string print(const Expanded& quantity, std::string_view title, Notation notation,
                  std::string_view origin);
void write_folder(const std::filesystem::path& folder, const SeriesList& list,
                  std::string_view origin);

}  // namespace kerrflux::eccentric
