#include "kerrflux/frontend/eccentric/files.h"

#include <fmt/format.h>

#include <algorithm>

#include "kerrflux/frontend/formats/entries.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/files.h"
#include "kerrflux/support/limits.h"
#include "kerrflux/support/parallel.h"

namespace kerrflux::eccentric {
namespace {

constexpr const char* e_order_key = "EOrder";

const Info& info_named(std::string_view name) {
  return *std::ranges::find(infos(), name, &Info::name);
}

}  // namespace

Stored read_stored(std::string_view text, const std::string& file_name) {
  auto [whole, key] = mathematica::read_with(text, file_name, e_order_key);
  if (!key) return {std::move(whole), {}};
  const auto e_order = key->sum().as_number().value_or(-1).to_int();
  if (!e_order || *e_order < 0 || *e_order > limits::e_order) {
    throw InputError(fmt::format("{}: \"{}\" must be an integer from 0 to {}", file_name,
                                 e_order_key, limits::e_order));
  }
  return {std::move(whole), *e_order};
}

Expanded read(std::string_view text, const std::string& file_name, const Info& info) {
  Stored stored = read_stored(text, file_name);
  try {
    if (!stored.e_order) {
      throw InputError(fmt::format(
          "an eccentric series needs the key \"{}\", the highest power of e that it knows",
          e_order_key));
    }
    if (stored.whole.expansion() != Expansion::in_p() || !stored.whole.precision())
      throw InputError("an eccentric series must be a truncated one in 1/p");
    return Expanded::of(
        {std::string(info.name), std::move(stored.whole), info.origin, info.reflection},
        *stored.e_order, info.has_factor);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", file_name, error.what()));
  }
}

SeriesList read_folder(const std::filesystem::path& folder, std::vector<std::string> names) {
  if (names.empty()) names = names_of(fluxes());
  check_names(names, names_of(infos()));
  SeriesList list(names.size());
  parallel_for(names.size(), [&](std::size_t i) {
    const Info& info = info_named(names[i]);
    const std::filesystem::path path = folder / info.file;
    list[i] = read(read_text(path), path.string(), info);
  });
  return list;
}

std::string print(const Expanded& quantity, std::string_view title, Notation notation,
                  std::string_view origin) {
  const std::string sum = print(quantity.series, notation);
  const int missing = quantity.e_order + 2;
  const bool has_factor = quantity.has_factor;
  switch (notation) {
    case Notation::mathematica:
      return mathematica::write_printed({{e_order_key, std::to_string(quantity.e_order)},
                                         {"Series", (has_factor ? "(1 - e^2)^(3/2)*" : "") + sum}},
                                        title, origin);
    case Notation::ginac: return has_factor ? "(1-e^2)^(3/2)*(" + sum + ")\n" : sum + "\n";
    case Notation::latex:
      return equation(
          title,
          fmt::format("{}{} + O(e^{{{}}}){}", has_factor ? "(1 - e^2)^{3/2} \\Bigl[" : "", sum,
                      missing, has_factor ? "\\Bigr]" : ""),
          notation);
    case Notation::text: break;
  }
  return equation(title,
                  fmt::format("{}{} + O(e^{}){}", has_factor ? "(1 - e^2)^(3/2) [" : "", sum,
                              missing, has_factor ? "]" : ""),
                  notation);
}

void write_folder(const std::filesystem::path& folder, const SeriesList& list,
                  std::string_view origin) {
  std::vector<std::pair<std::filesystem::path, std::string>> files;
  for (const Expanded& quantity : list) {
    const Info& info = info_named(quantity.name);
    files.emplace_back(folder / info.file,
                       print(quantity, info.title, Notation::mathematica, origin));
  }
  write_files(files);
}

}  // namespace kerrflux::eccentric
