#include "kerrflux/frontend/derive/checkpoint.h"

#include <fmt/format.h>

#include <boost/crc.hpp>

#include "kerrflux/frontend/formats/mathematica.h"
#include "kerrflux/frontend/quantity.h"
#include "kerrflux/support/error.h"
#include "kerrflux/support/files.h"

namespace kerrflux::derive {
namespace {

constexpr std::string_view format_name = "kerrflux-checkpoint ";
constexpr std::string_view separator = "\n----\n";

std::string checksum_line(std::string_view text) {
  boost::crc_32_type crc;
  crc.process_bytes(text.data(), text.size());
  return fmt::format("crc32 {:08x}\n", crc.checksum());
}

}  // namespace

Checkpoint::Checkpoint(const std::filesystem::path& folder, const Task& task)
    : subject_(fmt::format("{}pn-{}", format_order(task.half_orders), task.name)),
      titles_(task.titles),
      path_(folder / (subject_ + ".txt")) {}

std::optional<std::vector<Series>> Checkpoint::load() const {
  if (!std::filesystem::exists(path_)) return std::nullopt;
  return from_text(read_file(path_));
}

void Checkpoint::save(const std::vector<Series>& series) const {
  write_files({{path_, to_text(series)}});
}

std::string Checkpoint::header() const {
  return fmt::format("{}{}\n{}", format_name, format_version, subject_);
}

std::optional<std::vector<Series>> Checkpoint::from_text(std::string_view bytes) const {
  const std::size_t trailer = checksum_line("").size();
  if (bytes.size() < trailer) return std::nullopt;
  std::string_view text = bytes.substr(0, bytes.size() - trailer);
  if (!bytes.ends_with(checksum_line(text)) || !text.starts_with(format_name)) return std::nullopt;
  const auto version =
      Rational::parse(text.substr(format_name.size(), text.find('\n') - format_name.size()));
  if (version && *version > format_version) {
    throw InputError(fmt::format(
        "{}: this checkpoint is from a newer kerrflux; use that, or another output folder",
        path_.string()));
  }
  if (!text.starts_with(header())) return std::nullopt;
  text.remove_prefix(header().size());
  std::vector<Series> series;
  while (text.starts_with(separator)) {
    text.remove_prefix(separator.size());
    const std::string_view file = text.substr(0, text.find(separator));
    series.push_back(mathematica::read(file, path_.string()));
    text.remove_prefix(file.size());
  }
  if (series.size() != titles_.size()) return std::nullopt;
  return series;
}

std::string Checkpoint::to_text(const std::vector<Series>& series) const {
  std::string text = header();
  for (std::size_t i = 0; i < series.size(); ++i)
    text.append(separator).append(mathematica::write(series[i], titles_.at(i), subject_));
  return text + checksum_line(text);
}

}  // namespace kerrflux::derive
