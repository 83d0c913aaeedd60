#include "kerrflux/frontend/derive/checkpoint.h"

#include <fmt/core.h>

#include <boost/crc.hpp>

#include "kerrflux/frontend/formats/files.h"
#include "kerrflux/frontend/formats/mathematica.h"
#include "kerrflux/frontend/quantity.h"
#include "kerrflux/ir/error.h"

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

Checkpoint::Checkpoint(const std::filesystem::path& folder, const Multipole& multipole,
                       int half_orders)
    : subject_(fmt::format("{}pn-{}", format_order(half_orders), multipole.name())),
      path_(folder / (subject_ + ".txt")) {}

std::optional<FluxPair> Checkpoint::load() const {
  if (!std::filesystem::exists(path_)) return std::nullopt;
  const std::string bytes = read_file(path_);
  const std::size_t trailer = checksum_line("").size();
  if (bytes.size() < trailer) return std::nullopt;
  std::string_view text = std::string_view(bytes).substr(0, bytes.size() - trailer);
  if (!bytes.ends_with(checksum_line(text)) || !text.starts_with(format_name)) return std::nullopt;
  const auto version =
      Rational::parse(text.substr(format_name.size(), text.find('\n') - format_name.size()));
  if (version && *version > format_version) {
    throw InputError(fmt::format(
        "{}: this checkpoint is from a newer kerrflux; use that, or another output folder",
        path_.string()));
  }
  const std::string header =
      fmt::format("{}{}\n{}{}", format_name, format_version, subject_, separator);
  if (!text.starts_with(header)) return std::nullopt;
  text.remove_prefix(header.size());
  const std::size_t middle = text.find(separator);
  if (middle == std::string_view::npos) return std::nullopt;
  return FluxPair{mathematica::read(text.substr(0, middle), path_.string()),
                  mathematica::read(text.substr(middle + separator.size()), path_.string())};
}

void Checkpoint::save(const FluxPair& fluxes) const {
  const std::string text =
      fmt::format("{0}{1}\n{2}{3}{4}{3}{5}", format_name, format_version, subject_, separator,
                  mathematica::write(fluxes.energy, "Energy flux", subject_),
                  mathematica::write(fluxes.angular_momentum, "Angular momentum flux", subject_));
  write_files({{path_, text + checksum_line(text)}});
}

}  // namespace kerrflux::derive
