#include "kerrflux/frontend/modes/table.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "kerrflux/frontend/derive/flux.h"
#include "kerrflux/frontend/formats/mathematica.h"
#include "kerrflux/frontend/modes/label.h"
#include "kerrflux/frontend/modes/symmetry.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/files.h"
#include "kerrflux/support/parallel.h"

namespace kerrflux::modes {
namespace {

namespace fs = std::filesystem;
using derive::Mode;

std::string name_of(const Mode& mode) { return Label{mode.l, mode.m, mode.n, true}.name(); }

fs::path file_of(const fs::path& folder, const std::string& name) {
  return folder / "Modes" / (name + ".m");
}

std::vector<Series> read_parts(const fs::path& path, const std::vector<Part>& wanted) {
  std::vector<std::string> keys;
  keys.reserve(wanted.size());
  for (const Part& part : wanted) keys.emplace_back(part.name);
  return mathematica::read_entries(path, keys);
}

/// Gives zero to the parts that do not reach the order, and returns the rest.
std::vector<Part> clear(Table::value_type& entry, int half_orders) {
  std::vector<Part> reaching;
  for (auto& [name, series] : entry.second) {
    const Part part = parts_named(name).at(0);
    series = Series(Expansion::in_p(), {}, part.precision(half_orders));
    if (reaches(entry.first, part, half_orders)) reaching.push_back(part);
  }
  return reaching;
}

/// What the modes of one task have in common: they share their series in eps.
struct Family {
  int l;
  int m;
  bool is_slow;
  derive::Side side;
  derive::Observable observable;
  auto operator<=>(const Family&) const = default;

  std::vector<Part> own_parts() const {
    std::vector<Part> own = parts();
    std::erase_if(
        own, [&](const Part& part) { return part.side != side || part.observable != observable; });
    return own;
  }

  derive::Task task(const std::vector<Mode>& modes, int half_orders) const {
    std::vector<int> harmonics;
    std::vector<std::string> titles;
    for (const Mode& mode : modes) {
      harmonics.push_back(mode.n);
      for (const Part& part : own_parts())
        titles.push_back(fmt::format("{}_{}", part.name, name_of(mode)));
    }
    return {fmt::format("{}m{}n{}-{}", derive::Multipole{side, l, false}.name(), m,
                        fmt::join(harmonics, ","),
                        observable == derive::Observable::flux ? "fluxes" : "amplitudes"),
            half_orders, titles, derive::relative_cost(side, modes, half_orders, observable),
            [*this, modes, half_orders](int jobs) {
              return derive::each_mode(side, observable, modes, half_orders, jobs);
            }};
  }
};

}  // namespace

void derive_table(Table& table, int half_orders, const derive::Options& options) {
  std::map<Family, std::vector<Mode>> families;
  for (auto& entry : table) {
    const Mode& mode = entry.first;
    for (const Part& part : clear(entry, half_orders)) {
      auto& members = families[{mode.l, mode.m, mode.n == 0, part.side, part.observable}];
      if (members.empty() || members.back() != mode) members.push_back(mode);
    }
  }
  const std::vector<std::pair<Family, std::vector<Mode>>> list(families.begin(), families.end());
  std::vector<derive::Task> tasks;
  tasks.reserve(list.size());
  for (const auto& [family, members] : list) tasks.push_back(family.task(members, half_orders));
  derive::run_tasks(tasks, options, [&](std::size_t task, std::vector<Series> series) {
    const std::vector<Part> own = list[task].first.own_parts();
    for (std::size_t i = 0; i < series.size(); ++i) {
      auto& wanted = table.at(list[task].second[i / 2]);
      if (const auto place = wanted.find(own[i % 2].name); place != wanted.end())
        place->second = std::move(series[i]);
    }
  });
}

void read_table(Table& table, int half_orders, const fs::path& folder) {
  std::vector<Table::value_type*> entries;
  for (auto& entry : table) entries.push_back(&entry);
  parallel_for(entries.size(), [&](std::size_t i) {
    const std::vector<Part> reaching = clear(*entries[i], half_orders);
    if (reaching.empty()) return;
    const fs::path path = file_of(folder, name_of(entries[i]->first));
    const auto fail = [&](std::string_view cause) {
      throw InputError(
          fmt::format("{}: {}; `kerrflux derive --order {} --modes ... -o {}` makes it",
                      path.string(), cause, format_order(half_orders), folder.string()));
    };
    if (!fs::exists(path)) fail("the chosen modes need this file, and it is missing");
    const std::vector<Series> stored = read_parts(path, reaching);
    for (std::size_t k = 0; k < stored.size(); ++k) {
      const int precision = reaching[k].precision(half_orders);
      if (stored[k].expansion() != Expansion::in_p() || stored[k].precision() < precision)
        fail(fmt::format("{} is not a series in p that reaches the order", reaching[k].name));
      entries[i]->second.at(reaching[k].name) = stored[k].truncated(precision);
    }
  });
}

void write_table(const Table& table, const fs::path& folder, std::string_view origin) {
  // One at a time: there may be more of them than a process can hold open.
  for (const auto& [mode, by_name] : table) {
    std::vector<std::pair<std::string, Series>> entries;
    for (const Part& part : parts()) {
      if (by_name.contains(part.name)) entries.emplace_back(part.name, by_name.at(part.name));
    }
    const std::string name = name_of(mode);
    write_files({{file_of(folder, name), mathematica::write(entries, "Mode " + name, origin)}});
  }
}

std::vector<std::string> stored_modes(const fs::path& folder) {
  std::set<std::string> names;
  std::error_code ignored;
  for (const auto& file : fs::directory_iterator(folder / "Modes", ignored)) {
    if (file.path().extension() == ".m") names.insert(file.path().stem());
  }
  return {names.begin(), names.end()};
}

std::vector<Quantity> read_stored_mode(const fs::path& folder, const std::string& name) {
  std::vector<Quantity> quantities;
  for (Series& series : read_parts(file_of(folder, name), parts())) {
    const Part& part = parts()[quantities.size()];
    quantities.push_back({fmt::format("{}_{}", part.name, name), std::move(series), part.origin()});
  }
  return quantities;
}

}  // namespace kerrflux::modes
